package org.creditkernel.reference.pricing;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Iterator;
import java.util.List;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.reference.ErrorTally;
import org.creditkernel.reference.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each scenario is planned once, in its own state, and that plan prices the stressed states too.
 */
class PricingAccuracyTest {
  static List<String> regions() {
    return PricingTables.regions();
  }

  @ParameterizedTest
  @MethodSource("regions")
  void pricesAreWithinTheStatedBounds(String region) {
    ErrorTally closedForms = new ErrorTally(region + ", closed forms");
    ErrorTally legs = new ErrorTally(region + ", legs");
    Iterator<String> rows = Tables.lines("pricing", region).iterator();
    for (Scenario scenario : ScenarioCatalogue.all()) {
      if (scenario.region().equals(region)) {
        score(scenario, rows, closedForms, legs);
      }
    }
    assertFalse(rows.hasNext(), "the table has rows that no scenario has");
    assertAll(() -> closedForms.assertWithin(1e-12, 1e-13), () -> legs.assertWithin(1e-10, 1e-11));
  }

  private static void score(
      Scenario scenario, Iterator<String> rows, ErrorTally closedForms, ErrorTally legs) {
    List<TabulatedContract> book = TabulatedContract.book(scenario.horizon());
    Evaluator evaluator =
        Plan.of(KernelTerms.model(scenario, 0), book.stream().map(KernelTerms::instrument).toList())
            .evaluator();
    double[] price = new double[book.size()];
    double[] protection = new double[book.size()];
    double[] annuity = new double[book.size()];
    for (int state = 0; state < scenario.states().size(); state++) {
      evaluator.book(Measure.PRICE, scenario.states().get(state), price);
      evaluator.book(Measure.PROTECTION, scenario.states().get(state), protection);
      evaluator.book(Measure.ANNUITY, scenario.states().get(state), annuity);
      for (int i = 0; i < book.size(); i++) {
        TabulatedContract contract = book.get(i);
        List<String> cells = List.of(rows.next().split(",", -1));
        assertEquals(
            List.of(scenario.name(), "" + state, "" + contract.type(), "" + contract.maturity()),
            cells.subList(0, 4),
            "the table is out of date");
        String where = scenario.name() + " in state " + state + ", " + contract;
        switch (contract.type()) {
          case RISKLESS, OF_TREASURY, OF_MARKET -> closedForms.add(price[i], cells.get(7), where);
          case OF_FACE -> legs.add(price[i], cells.get(7), where);
          case CDS, CDS_WITHOUT_ACCRUAL -> {
            legs.add(protection[i], cells.get(7), where + ", protection");
            legs.add(annuity[i], cells.get(8), where + ", annuity");
          }
        }
      }
    }
  }

  @Test
  void aTableIsWhatTheGeneratorWrites() {
    Scenario flat =
        ScenarioCatalogue.all().stream()
            .filter(each -> each.name().equals("flat"))
            .findAny()
            .orElseThrow();
    assertEquals(
        PricingTables.rows(flat),
        Tables.lines("pricing", flat.region()).stream()
            .filter(row -> row.startsWith("flat,"))
            .toList());
  }
}
