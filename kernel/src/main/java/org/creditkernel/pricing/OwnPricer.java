package org.creditkernel.pricing;

import java.util.Arrays;
import org.creditkernel.model.CreditModel;
import org.jspecify.annotations.Nullable;

/**
 * Prices an {@link OwnLayout}. Where a result is left unresolved, the few instruments around it go
 * to a finer layout. One thread's.
 */
final class OwnPricer {
  private final CreditModel model;
  private final OwnLayout layout;
  private final Nodes nodes;

  /** By part of the layout, whether something was left unresolved in the states priced last. */
  private final boolean[] unresolved;

  private final SoftSlots<OwnPricer> finer;
  private @Nullable OneState oneState;
  private @Nullable ManyStates manyStates;

  OwnPricer(CreditModel model, OwnLayout layout, Nodes nodes) {
    this.model = model;
    this.layout = layout;
    this.nodes = nodes;
    unresolved = new boolean[layout.parts()];
    finer = new SoftSlots<>(layout.parts());
  }

  static OwnPricer of(CreditModel model, OwnLayout layout) {
    return new OwnPricer(model, layout, Nodes.of(model, layout.groups));
  }

  /** Prices in one state: every instrument, or, when refining, those that are unresolved. */
  void book(Request request, boolean refining) {
    if (oneState == null) {
      oneState = new OneState();
    }
    oneState.price(request, refining);
    for (int part = 0; part < unresolved.length; part++) {
      if (unresolved[part]) {
        finer(part).book(request, true);
      }
    }
  }

  /** Prices the first states. */
  void states(Request request, int count) {
    StateBlock block = manyStates().block;
    for (int next = 0; next < count; ) {
      next = block.take(next, count);
      priceBlock(request);
    }
  }

  /** Prices what is unresolved in the states that a coarser rule failed in. */
  void refine(Request request, StateBlock failed) {
    StateBlock block = manyStates().block;
    for (int next = 0; next < failed.count; ) {
      next = block.takeFailed(failed, next);
      for (int member : layout.members) {
        if (block.wantsAny(request.outs[member])) {
          priceBlock(request);
          break;
        }
      }
    }
  }

  private void priceBlock(Request request) {
    ManyStates states = manyStates();
    states.price(request);
    for (int part = 0; part < unresolved.length; part++) {
      if (unresolved[part]) {
        finer(part).refine(request, states.block);
      }
    }
  }

  private OwnPricer finer(int part) {
    OwnPricer pricer = finer.get(part);
    return pricer != null ? pricer : finer.keep(part, of(model, layout.finer(part)));
  }

  private ManyStates manyStates() {
    if (manyStates == null) {
      manyStates = new ManyStates();
    }
    return manyStates;
  }

  private void leaveUnresolved(OwnLegs legs, int instrument, int lane) {
    if (layout.panels.isFinest()) {
      throw legs.refusal(instrument, lane);
    }
    unresolved[instrument / OwnLayout.PART] = true;
  }

  private final class OneState {
    private final TimeSweep sweep = new TimeSweep(nodes);
    private final OwnLegs legs = new OwnLegs(layout, nodes, model, sweep, 1);

    void price(Request request, boolean refining) {
      sweep.run(request.state, request.wantsDeltas);
      Arrays.fill(unresolved, false);
      for (int i = 0; i < layout.members.length; i++) {
        int member = layout.members[i];
        if (refining && request.out[member] != Request.UNRESOLVED) {
          continue;
        }
        boolean applies = layout.kinds[i].has(request.measure);
        boolean failed = applies && legs.evaluate(request, i, 1);
        for (int factor = 0; request.wantsDeltas && factor < nodes.factors; factor++) {
          failed |= applies && legs.differentiate(request, i, factor, 1);
          request.deltas[member][factor] = applies ? legs.delta[0] : Double.NaN;
        }
        request.out[member] = applies ? legs.result[0] : Double.NaN;
        if (failed) {
          leaveUnresolved(legs, i, 0);
        }
      }
    }
  }

  private final class ManyStates {
    private final StateSweep sweep = new StateSweep(nodes);
    private final OwnLegs legs = new OwnLegs(layout, nodes, model, sweep, sweep.width);
    final StateBlock block = new StateBlock(sweep.width);

    void price(Request request) {
      block.run(sweep, request);
      Arrays.fill(unresolved, false);
      for (int i = 0; i < layout.members.length; i++) {
        int member = layout.members[i];
        double[] out = request.outs[member];
        if (!layout.kinds[i].has(request.measure)) {
          block.scatterNaN(request, member, legs.result);
        } else if (block.wantsAny(out)) {
          boolean failed = legs.evaluate(request, i, block.count);
          for (int factor = 0; request.wantsDeltas && factor < nodes.factors; factor++) {
            failed |= legs.differentiate(request, i, factor, block.count);
            block.scatter(legs.delta, out, request.deltaRows[member][factor]);
          }
          if (failed) {
            noteUnresolved(i, out);
          }
          block.scatter(legs.result, out, out);
        }
      }
    }

    private void noteUnresolved(int instrument, double[] out) {
      for (int lane = 0; lane < block.count; lane++) {
        if (legs.result[lane] == Request.UNRESOLVED && block.wants(out, lane)) {
          leaveUnresolved(legs, instrument, lane);
          block.fail(lane);
        }
      }
    }
  }
}
