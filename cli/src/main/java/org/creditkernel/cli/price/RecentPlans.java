package org.creditkernel.cli.price;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.pricing.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The plans of books that came more than once and lately, up to a fixed total size. One thread's.
 */
final class RecentPlans {
  /** The most nodes in one plan, unless a single instrument has more. */
  static final int PLAN_NODES = 20_000;

  private static final int KEPT_NODES = 3 * PLAN_NODES;

  /** What the quadrature of an ordinary instrument adds to its payment dates. */
  private static final int QUADRATURE_NODES = 40;

  /** On nodes that it shares, an instrument takes this many times less memory. */
  private static final int SHARING = 6;

  private record Kept(@Nullable Plan plan, int nodes) {}

  private record PlanKey(Issuer issuer, List<Instrument> instruments) {}

  private final Map<PlanKey, Kept> plans = new LinkedHashMap<>(16, 0.75f, true);
  private long keptNodes;

  /** Returns about how many values an instrument needs from the model. */
  static int nodes(Issuer issuer, Instrument instrument) {
    return 1 + ownNodes(instrument) / (issuer.model.allowsInterpolation() ? SHARING : 1);
  }

  private static int ownNodes(Instrument instrument) {
    if (instrument instanceof Bond bond) {
      return QUADRATURE_NODES
          + (bond.coupon() == 0 ? 1 : (int) (bond.maturity() * bond.frequency()));
    }
    if (instrument instanceof Cds cds) {
      return QUADRATURE_NODES + (int) (cds.maturity() * cds.frequency());
    }
    Legs legs = instrument.legs();
    return QUADRATURE_NODES + legs.received().payments().size() + legs.annuity().payments().size();
  }

  /** Returns the plan of a book that has this many {@link #nodes} in all. */
  Plan of(Issuer issuer, List<Instrument> instruments, int nodes) {
    PlanKey book = new PlanKey(issuer, instruments);
    Kept kept = plans.get(book);
    if (kept != null && kept.plan() != null) {
      return kept.plan();
    }
    // Most large books never come again, and keeping their plans would only tax the collector.
    Plan plan = Plan.of(issuer.model, instruments);
    plans.put(book, new Kept(kept == null ? null : plan, nodes));
    keptNodes += kept == null ? nodes : 0;
    for (Iterator<Kept> oldest = plans.values().iterator();
        keptNodes > KEPT_NODES;
        oldest.remove()) {
      keptNodes -= oldest.next().nodes();
    }
    return plan;
  }
}
