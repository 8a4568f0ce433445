package org.creditkernel.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Bad input is refused with a message that names it. */
class FactorModelTest {
  private static final Factor X = Factor.cir("x").kappa(0.3).theta(0.04).sigma(0.1).value(0.03);

  @Test
  void badParameters() {
    refused("kappa of factor x is NaN", () -> of(X.kappa(Double.NaN)).build());
    refused("sigma (the volatility) of factor x", () -> of(X.sigma(-0.1)).build());
    refused("value of factor x", () -> of(X.value(-0.1)).build());
    refused("would turn negative", () -> of(X.theta(-0.1)).build());
  }

  @Test
  void badTerms() {
    refused("unknown term \"x^2\"", () -> of(X).hazard("x^2", 1).build());
    refused("weight of x in the hazard", () -> of(X).hazard("x", Double.NaN).build());
    refused("cannot reach zero", () -> of(X.sigma(0.2)).hazard("1/x", 1).build());
    refused(
        "expectation is infinite", () -> Pricer.price(of(X).hazard("1/x", -1).build(), Bond.of(1)));
  }

  @Test
  void badCorrelations() {
    FactorModel.Builder builder = of(X).name("Acme");
    for (String name : List.of("a", "b", "c")) {
      builder.factor(Factor.vasicek(name).kappa(1).theta(0).sigma(0.01).value(0));
    }
    FactorModel model = builder.build();
    refused(
        "two vasicek or two quadratic", () -> model.toBuilder().correlation("a", "x", 0.1).build());
    builder.correlation("a", "c", 0.8).correlation("b", "c", 0.8);
    refused("correlation matrix", builder::build);
    refused("Acme", builder::build);
  }

  @Test
  void badInstruments() {
    refused("recovery", () -> Cds.of(5, 0.01, 40));
    refused("maturity", () -> Bond.of(1e12));
    refused("maturity", () -> Bond.of(Double.NaN));
    refused("frequency", () -> Bond.of(5).withFrequency(0));
  }

  @Test
  void badStates() {
    Plan plan = Plan.of(of(X).build(), Bond.of(5));
    for (double value : new double[] {Double.NaN, -0.01, Double.POSITIVE_INFINITY}) {
      refused("x", () -> plan.evaluator().book(Measure.PRICE, new double[] {value}, new double[1]));
      double[][] states = {{0.03, value}};
      refused("x", () -> plan.evaluator().states(Measure.PRICE, states, 2, new double[1][2]));
    }
  }

  @Test
  void aHazardThatCanGoNegativeIsPricedWithAWarning() {
    assertEquals(List.of(), of(X).hazard("x", 0.1).build().warnings());
    FactorModel model = of(X).hazard("x", -0.1).build();
    assertEquals(1, model.warnings().size());
    assertTrue(Pricer.price(model, Bond.of(5)) > Pricer.price(model, Bond.treasury(5)));
  }

  private static FactorModel.Builder of(Factor factor) {
    return FactorModel.builder().factor(factor).rate("x", 1);
  }

  private static void refused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
