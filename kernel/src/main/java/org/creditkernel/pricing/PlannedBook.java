package org.creditkernel.pricing;

import org.creditkernel.model.CreditModel;
import org.jspecify.annotations.Nullable;

/** A book's layout with one model's coefficients at its nodes. Safe to share among threads. */
final class PlannedBook {
  final CreditModel model;
  final Layout layout;
  private final LadderNodes ladderNodes;
  private final @Nullable OwnLayout own;
  private final @Nullable Nodes ownNodes;
  private volatile @Nullable PlannedBook withRiskless;

  PlannedBook(CreditModel model, Layout layout) {
    this.model = model;
    this.layout = layout;
    Panels panels = Panels.of(model);
    own = layout.own(panels);
    ownNodes = own == null ? null : Nodes.of(model, own.groups);
    ladderNodes = new LadderNodes(model, layout, 0);
    for (Bundle bundle : layout.bundles) {
      if (!ladderNodes.serves(bundle)) {
        // The model refused the rung. If it refuses these instruments too, it should do so now.
        Nodes.of(model, bundle.withOwnNodes(panels).groups);
      }
    }
  }

  @Nullable LadderPricer ladderPricer() {
    return layout.bundles.length == 0 ? null : new LadderPricer(model, layout, ladderNodes, null);
  }

  @Nullable OwnPricer ownPricer() {
    return own == null || ownNodes == null ? null : new OwnPricer(model, own, ownNodes);
  }

  /** Two threads may both build it; theirs are equal, and either may be kept. */
  PlannedBook withRiskless() {
    PlannedBook plan = withRiskless;
    if (plan == null) {
      plan = new PlannedBook(model, layout.withRiskless());
      withRiskless = plan;
    }
    return plan;
  }
}
