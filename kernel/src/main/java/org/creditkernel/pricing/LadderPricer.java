package org.creditkernel.pricing;

import org.creditkernel.model.CreditModel;
import org.jspecify.annotations.Nullable;

/**
 * Prices a layout's bundles at one level of the ladder. Those that it leaves unresolved go to the
 * next level, and after the last to nodes of their own. One thread's.
 */
final class LadderPricer {
  private final CreditModel model;
  private final Layout layout;
  private final LadderNodes nodes;

  /** By bundle, whether this level left something unresolved in the states that it priced last. */
  private final boolean[] unresolved;

  private final @Nullable LadderPricer coarser;
  private @Nullable LadderPricer finer;
  private @Nullable BundleInOneState inOneState;
  private @Nullable BundleInManyStates inManyStates;

  private @Nullable SoftSlots<OwnPricer> own;

  LadderPricer(
      CreditModel model, Layout layout, LadderNodes nodes, @Nullable LadderPricer coarser) {
    this.model = model;
    this.layout = layout;
    this.nodes = nodes;
    this.coarser = coarser;
    unresolved = new boolean[layout.bundles.length];
  }

  void book(Request request) {
    if (inOneState == null) {
      inOneState = new BundleInOneState(layout, nodes);
    }
    inOneState.load(request);
    boolean any = false;
    for (int b = 0; b < unresolved.length; b++) {
      unresolved[b] = isDue(b) && inOneState.price(layout.bundles[b], request);
      any |= unresolved[b];
    }
    if (any && nodes.level + 1 < Ladder.LEVELS) {
      finer().book(request);
    } else if (any) {
      for (int b = 0; b < unresolved.length; b++) {
        if (unresolved[b]) {
          own(b).book(request, true);
        }
      }
    }
  }

  /** Prices the first states. */
  void states(Request request, int count) {
    StateBlock block = inManyStates().block;
    for (int next = 0; next < count; ) {
      next = block.take(next, count);
      priceBlock(request);
    }
  }

  private void refine(Request request, StateBlock failed) {
    StateBlock block = inManyStates().block;
    for (int next = 0; next < failed.count; ) {
      next = block.takeFailed(failed, next);
      if (block.count > 0) {
        priceBlock(request);
      }
    }
  }

  private void priceBlock(Request request) {
    BundleInManyStates states = inManyStates();
    states.load(request);
    boolean any = false;
    for (int b = 0; b < unresolved.length; b++) {
      unresolved[b] = isDue(b) && states.price(layout.bundles[b], request);
      any |= unresolved[b];
    }
    if (any && nodes.level + 1 < Ladder.LEVELS) {
      finer().refine(request, states.block);
    } else if (any) {
      for (int b = 0; b < unresolved.length; b++) {
        if (unresolved[b]) {
          own(b).refine(request, states.block);
        }
      }
    }
  }

  private boolean isDue(int bundle) {
    return coarser == null || coarser.unresolved[bundle];
  }

  private BundleInManyStates inManyStates() {
    if (inManyStates == null) {
      inManyStates = new BundleInManyStates(layout, nodes);
    }
    return inManyStates;
  }

  private LadderPricer finer() {
    if (finer == null) {
      finer =
          new LadderPricer(model, layout, new LadderNodes(model, layout, nodes.level + 1), this);
    }
    return finer;
  }

  private OwnPricer own(int bundle) {
    if (own == null) {
      own = new SoftSlots<>(unresolved.length);
    }
    OwnPricer pricer = own.get(bundle);
    return pricer != null
        ? pricer
        : own.keep(
            bundle, OwnPricer.of(model, layout.bundles[bundle].withOwnNodes(Panels.of(model))));
  }
}
