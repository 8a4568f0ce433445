package org.creditkernel.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a {@link Plan}. A result whose quadrature is too coarse is left as {@link #UNRESOLVED},
 * and the evaluator of the next finer plan then fills in those results and no others.
 */
final class PlanEvaluator extends Evaluator {
  /** Never a result, since a value that overflows is refused. */
  static final double UNRESOLVED = Double.NEGATIVE_INFINITY;

  private final Plan plan;
  private final Layout layout;
  private final int factors;
  private final boolean refining;
  private @Nullable Book book;
  private @Nullable States states;
  private @Nullable PlanEvaluator finer;
  private @Nullable PlanEvaluator withRiskless;

  PlanEvaluator(Plan plan) {
    super(plan.model(), plan.size());
    this.plan = plan;
    layout = plan.layout();
    factors = plan.nodes().factors;
    refining = layout.panels().level() > 0;
  }

  @Override
  void evaluateBook(Measure measure, double[] state, double[] out, double @Nullable [][] deltas) {
    able(measure).book().evaluate(measure, state, out, deltas);
  }

  @Override
  void evaluateStates(
      Measure measure,
      double[][] values,
      int count,
      double[][] out,
      double @Nullable [][][] deltas) {
    States block = able(measure).states();
    for (int from = 0; from < count; from += block.count) {
      block.count = Math.min(block.positions.length, count - from);
      for (int lane = 0; lane < block.count; lane++) {
        block.positions[lane] = from + lane;
      }
      block.evaluate(measure, values, out, deltas);
    }
  }

  /** Only spreads need a bond's value without default, so only they pay for it. */
  private PlanEvaluator able(Measure measure) {
    if (measure != Measure.SPREAD) {
      return this;
    }
    if (withRiskless == null) {
      withRiskless = new PlanEvaluator(plan.withRiskless());
    }
    return withRiskless;
  }

  private PlanEvaluator finer() {
    if (layout.panels().level() == Panels.FINEST) {
      throw new IllegalArgumentException(
          "the default density is too steep to integrate in this state: the hazard is beyond a million, the maturity is at the edge of an infinite expectation, or the model omits a breakpoint");
    }
    if (finer == null) {
      finer = new PlanEvaluator(plan.finer());
    }
    return finer;
  }

  private Book book() {
    if (book == null) {
      book = new Book();
    }
    return book;
  }

  private States states() {
    if (states == null) {
      states = new States();
    }
    return states;
  }

  /** Every instrument in one state. */
  private final class Book {
    private final TimeSweep sweep = new TimeSweep(plan.nodes());
    private final LegValues legs = new LegValues(plan, sweep, 1);

    void evaluate(Measure measure, double[] state, double[] out, double @Nullable [][] deltas) {
      sweep.run(state, deltas != null);
      boolean unresolved = false;
      for (int instrument = 0; instrument < layout.size(); instrument++) {
        if (refining && out[instrument] != UNRESOLVED) {
          continue;
        }
        boolean applies = legs.applies(measure, instrument);
        unresolved |= applies && legs.evaluate(measure, instrument, 1, deltas != null);
        out[instrument] = applies ? legs.result[0] : Double.NaN;
        for (int factor = 0; deltas != null && factor < factors; factor++) {
          deltas[instrument][factor] = applies ? legs.delta(instrument, factor, 1)[0] : Double.NaN;
        }
      }
      if (unresolved) {
        finer().book().evaluate(measure, state, out, deltas);
      }
    }
  }

  /** Every instrument in a block of states, which stand at these positions of the caller's rows. */
  private final class States {
    private final StateSweep sweep = new StateSweep(plan.nodes());
    private final LegValues legs = new LegValues(plan, sweep, sweep.width);
    private final boolean[] unresolved = new boolean[sweep.width];
    final int[] positions = new int[sweep.width];
    int count;

    void evaluate(
        Measure measure, double[][] values, double[][] out, double @Nullable [][][] deltas) {
      for (int factor = 0; factor < factors; factor++) {
        gather(values[factor], sweep.state(factor));
      }
      sweep.run(count, deltas != null);
      Arrays.fill(unresolved, false);
      boolean any = false;
      for (int instrument = 0; instrument < layout.size(); instrument++) {
        boolean applies = legs.applies(measure, instrument);
        if (!applies) {
          Arrays.fill(legs.result, Double.NaN);
        } else if (legs.evaluate(measure, instrument, count, deltas != null)) {
          any |= noteUnresolved(out[instrument]);
        }
        for (int factor = 0; deltas != null && factor < factors; factor++) {
          double[] delta = applies ? legs.delta(instrument, factor, count) : legs.result;
          scatter(delta, out[instrument], deltas[instrument][factor]);
        }
        scatter(legs.result, out[instrument], out[instrument]);
      }
      if (any) {
        refine(measure, values, out, deltas);
      }
    }

    private boolean noteUnresolved(double[] results) {
      boolean any = false;
      for (int lane = 0; lane < count; lane++) {
        if (legs.result[lane] == UNRESOLVED
            && (!refining || results[positions[lane]] == UNRESOLVED)) {
          unresolved[lane] = true;
          any = true;
        }
      }
      return any;
    }

    private void refine(
        Measure measure, double[][] values, double[][] out, double @Nullable [][][] deltas) {
      States next = finer().states();
      int lane = 0;
      while (lane < count) {
        next.count = 0;
        for (; lane < count && next.count < next.positions.length; lane++) {
          if (unresolved[lane]) {
            next.positions[next.count++] = positions[lane];
          }
        }
        if (next.count > 0) {
          next.evaluate(measure, values, out, deltas);
        }
      }
    }

    private void gather(double[] from, double[] row) {
      if (!refining) {
        System.arraycopy(from, positions[0], row, 0, count);
        return;
      }
      for (int lane = 0; lane < count; lane++) {
        row[lane] = from[positions[lane]];
      }
    }

    private void scatter(double[] row, double[] results, double[] to) {
      if (!refining) {
        System.arraycopy(row, 0, to, positions[0], count);
        return;
      }
      for (int lane = 0; lane < count; lane++) {
        if (results[positions[lane]] == UNRESOLVED) {
          to[positions[lane]] = row[lane];
        }
      }
    }
  }
}
