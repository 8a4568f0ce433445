package org.creditkernel.cli.price;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;
import org.creditkernel.pricing.Plan;

/** The plans that were last used, up to a fixed total size. One thread's. */
final class RecentPlans {
  /** The most nodes in one plan, unless a single instrument has more. */
  static final int PLAN_NODES = 20_000;

  private static final int KEPT_NODES = 3 * PLAN_NODES;

  /** What the quadrature of an ordinary instrument adds to its payment dates. */
  private static final int QUADRATURE_NODES = 40;

  private final CreditModel model;
  private final Map<List<Instrument>, Plan> plans = new LinkedHashMap<>(16, 0.75f, true);
  private long nodes;

  RecentPlans(CreditModel model) {
    this.model = model;
  }

  /** Returns about how many values an instrument needs from the model. */
  static int nodes(Instrument instrument) {
    double dates =
        instrument instanceof Bond bond
            ? (bond.coupon() == 0 ? 1 : bond.maturity() * bond.frequency())
            : instrument instanceof Cds cds
                ? cds.maturity() * cds.frequency()
                : instrument.legs().received().payments().size()
                    + instrument.legs().annuity().payments().size();
    return QUADRATURE_NODES + (int) dates;
  }

  Plan of(List<Instrument> book) {
    Plan plan = plans.get(book);
    if (plan == null) {
      plan = Plan.of(model, book);
      plans.put(book, plan);
      nodes += nodes(book);
      for (Iterator<List<Instrument>> oldest = plans.keySet().iterator();
          nodes > KEPT_NODES;
          oldest.remove()) {
        nodes -= nodes(oldest.next());
      }
    }
    return plan;
  }

  private static long nodes(List<Instrument> book) {
    long total = 0;
    for (Instrument instrument : book) {
      total += nodes(instrument);
    }
    return total;
  }
}
