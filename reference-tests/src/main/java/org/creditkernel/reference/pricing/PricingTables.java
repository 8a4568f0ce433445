package org.creditkernel.reference.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.reference.Real;

/** The pricing tables: one for each region, with a row for each scenario, state and contract. */
public final class PricingTables {
  private static final String HEADER =
      "scenario,state,type,maturity,coupon,frequency,recovery,price_or_protection,annuity";

  private PricingTables() {}

  /** Returns the names of the regions. */
  public static List<String> regions() {
    return ScenarioCatalogue.all().stream().map(Scenario::region).distinct().toList();
  }

  /** Returns the lines of one region's table. */
  public static List<String> lines(String region) {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    for (Scenario scenario : ScenarioCatalogue.all()) {
      if (scenario.region().equals(region)) {
        lines.addAll(rows(scenario));
      }
    }
    return lines;
  }

  static List<String> rows(Scenario scenario) {
    Map<Double, ScenarioCurves> byLoss = new HashMap<>();
    List<String> rows = new ArrayList<>();
    for (int state = 0; state < scenario.states().size(); state++) {
      Valuation valuation =
          new Valuation(
              loss -> byLoss.computeIfAbsent(loss, key -> new ScenarioCurves(scenario, key)),
              scenario.states().get(state),
              scenario.horizon());
      for (TabulatedContract contract : TabulatedContract.book(scenario.horizon())) {
        List<Real> legs = valuation.legs(contract);
        List<Object> cells =
            List.of(
                scenario.name(),
                state,
                contract.type(),
                contract.maturity(),
                contract.coupon(),
                contract.frequency(),
                contract.recovery(),
                legs.get(0),
                legs.size() > 1 ? legs.get(1) : "");
        rows.add(String.join(",", cells.stream().map(Object::toString).toList()));
      }
    }
    return rows;
  }
}
