package org.creditkernel.reference.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
  private static final Factor X = Factor.cir("x").kappa(0.1).theta(0.04).sigma(0.2).value(0.03);

  private static void assertRefused(String pattern, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.matches(".*" + pattern + ".*"), message);
  }

  private static FactorModel rate(Factor factor, String term) {
    return FactorModel.builder().factor(factor).rate(term, 1).build();
  }

  @Test
  void aBadModelIsRefusedByName() {
    assertRefused("kappa.*", () -> rate(X.kappa(Double.NaN), "x"));
    assertRefused("sigma.*-0.2", () -> rate(X.sigma(-0.2), "x"));
    assertRefused("unknown term \"y\"", () -> rate(X, "y"));
    assertRefused("1/x", () -> rate(X, "1/x"));
  }

  @Test
  void aBadInstrumentIsRefusedByName() {
    assertRefused("recovery.*40", () -> Cds.of(5, 0.01, 40));
    assertRefused("maturity", () -> Bond.of(1e12));
    assertRefused("coupon.*NaN", () -> Bond.of(5).withCoupon(Double.NaN));
  }

  @Test
  void aBadStateIsRefusedAndTheEvaluatorStillWorks() {
    FactorModel model = rate(X, "x");
    Evaluator evaluator = Plan.of(model, Bond.of(5)).evaluator();
    double[] out = new double[1];
    assertRefused(
        "factor x.*NaN", () -> evaluator.book(Measure.PRICE, new double[] {Double.NaN}, out));
    assertRefused("factor x.*-1", () -> evaluator.book(Measure.PRICE, new double[] {-1}, out));
    evaluator.book(Measure.PRICE, model.state(), out);
    assertEquals(Pricer.price(model, Bond.of(5)), out[0]);
  }

  /** Past its first pole the trigonometric form is finite again, and means nothing. */
  @ParameterizedTest
  @ValueSource(strings = {"negative-weights/trigonometric", "quadratic-corners/trigonometric"})
  void everyMaturityPastAPoleIsRefused(String scenario) {
    FactorModel model = KernelTerms.models(scenario).get(0);
    for (int years = 15; years <= 120; years++) {
      Bond bond = Bond.treasury(years);
      assertRefused("infinite", () -> Pricer.price(model, bond));
    }
  }
}
