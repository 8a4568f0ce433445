package org.creditkernel.pricing.pde;

import static org.creditkernel.model.rating.Generators.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erfc;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.rating.Generators;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PricingPdeTest {
  private static final Factor R = Factor.cir("x").kappa(0.3).theta(0.04).sigma(0.1).value(0.03);
  private static final FactorModel RATES = FactorModel.builder().factor(R).rate("x", 1).build();
  private static final FactorModel CIR = RATES.toBuilder().hazard("x", 0.5).build();

  static Stream<Named<CreditModel>> models() {
    Factor x = Factor.cir("x").kappa(0.13).theta(23.77).sigma(1.3).value(18);
    Factor y = Factor.quadratic("x").kappa(0.3).theta(0.04).sigma(0.1).value(0.15).lambda(-0.1);
    Factor z = Factor.vasicek("x").kappa(0.2).theta(0.05).sigma(0.02).value(0.01);
    Map<String, Double> scale = Map.of("x", 20.0, "constant", 0.2);
    FactorModel.Builder inverse = FactorModel.builder().factor(x).rate("1/x", 1);
    return Stream.of(
        Named.of("CIR", CIR),
        Named.of("CIR without Feller", CIR.toBuilder().factor(R.kappa(0.1).sigma(0.3)).build()),
        Named.of("inverse CIR", inverse.hazard("x", 0.0001).hazard("1/x", 0.002).build()),
        Named.of("Vasicek", CIR.toBuilder().factor(z).build()),
        Named.of(
            "quadratic", FactorModel.builder().factor(y).rate("x^2", 1).hazard("x^2", 0.5).build()),
        Named.of("JLT", RatingModel.of(RATES, Generators.ordinary(), "R1")),
        Named.of("Lando", RatingModel.of(RATES, Generators.ordinary(), "R1").withScale(scale)),
        Named.of(
            "a cycle", RatingModel.of(RATES, Generators.cycle(3, 1, 0.3), "R1").withScale(scale)));
  }

  /** Asserts that the error falls about fourfold at each of two doublings. */
  private static void assertSecondOrder(
      double exact, IntToDoubleFunction valueAtSize, double slack) {
    double before = valueAtSize.applyAsDouble(80) - exact;
    for (int size = 160; size <= 320; size *= 2) {
      double error = valueAtSize.applyAsDouble(size) - exact;
      assertEquals(2, Math.log(before / error) / Math.log(2), slack, before + " then " + error);
      before = error;
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void convergesAtSecondOrderToTheClosedForms(CreditModel model) {
    double x = model.state()[0];
    for (Instrument instrument :
        List.of(
            Bond.of(10),
            Bond.of(10).withCoupon(0.05).withRecovery(0.4, RecoveryOf.MARKET),
            Cds.of(10, 0.01, 0.4))) {
      double exact = Pricer.price(model, instrument);
      assertSecondOrder(
          exact,
          size -> {
            PdeSolution solution =
                PricingPde.builder(model, 10, size).steps(size).build().solve(instrument);
            assertTrue(Math.abs(solution.value(x) - exact) < 1.5 * solution.error(x));
            assertTrue(solution.error(x) < 5.0 / size / size);
            return solution.value(x);
          },
          0.25);
    }
  }

  private static double phi(double z) {
    return Erfc.value(-z / Math.sqrt(2)) / 2;
  }

  /** A lognormal asset whose variance and rate change with time, and whose hazard jumps. */
  private static PricingPde lognormal(int size) {
    return PricingPde.builder()
        .drift((t, x) -> 0.04 * t * x)
        .volatility((t, x) -> 0.2 * Math.sqrt(1 + t) * x)
        .rate((t, x) -> 0.04 * t)
        .hazard((t, x) -> t < 0.5 ? 0.01 : 0.05)
        .breakpoints(0.5)
        .grid(Grid.logarithmic(2, 5000, size))
        .steps(size)
        .build();
  }

  @Test
  void kinksJumpsAndTimeDependenceKeepTheOrder() {
    double deviation = 0.2 * Math.sqrt(2 + 2);
    double d1 = (Math.log(100 / 107.3) + 0.08) / deviation + deviation / 2;
    double survival = Math.exp(-0.08);
    double digital = survival * Math.exp(-0.08) * phi(d1 - deviation);
    PdeClaim call = PdeClaim.builder().onSurvival(2, (t, x) -> Math.max(x - 107.3, 0)).build();
    PdeClaim bet = PdeClaim.builder().onSurvival(2, (t, x) -> x > 107.3 ? 1 : 0).build();
    double exact = survival * 100 * phi(d1) - 107.3 * digital;
    for (int size : new int[] {100, 200, 400, 800}) {
      assertEquals(exact, lognormal(size).solve(call).value(100), 400.0 / size / size);
      assertEquals(digital, lognormal(size).solve(bet).value(100), 15.0 / size / size);
    }
    assertEquals(survival * phi(d1), lognormal(800).solve(call).delta(100), 2e-5);
  }

  /** With a Gaussian hazard and no rate, the spread is linear in it, and the put is Bachelier's. */
  @Test
  void aSpreadOptionAgreesWithItsGaussianFormula() {
    double sigma = 0.005;
    PricingPde pde =
        PricingPde.builder()
            .volatility((t, x) -> sigma)
            .hazard((t, x) -> x)
            .grid(Grid.uniform(-0.1, 0.14, 800))
            .build();
    PdeClaim call = PdeClaim.builder().onSpread(1, 6, 0, s -> Math.max(s - 0.021, 0)).build();
    double mean = 0.02 - sigma * sigma / 2 - sigma * sigma * 25 / 6 - 0.021;
    double z = mean / sigma;
    double expected =
        Math.exp(-0.02 + sigma * sigma / 6)
            * (mean * phi(z) + sigma * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI));
    assertEquals(expected, pde.solve(call).value(0.02), 3e-7);
  }

  @Test
  void aFloaterThatPaysItsOwnDiscountRateIsWorthPar() {
    RatingModel model = RatingModel.of(RATES, Generators.ordinary(), "R0");
    RatingFunction scale = (rating, t, x) -> (1 + rating) * Math.sqrt(x) * (2 + Math.sin(t));
    RatingFunction coupon =
        (rating, t, x) -> x + 0.6 * scale.at(rating, t, x) * model.generator().intensity(rating, 3);
    PdeClaim floater =
        PdeClaim.builder()
            .flowUntilDefault(0, 5, coupon)
            .atDefault(0, 5, (t, x) -> 0.4)
            .onSurvival(5, (t, x) -> 1)
            .build();
    PdeSolution solution = PricingPde.builder(model, 5, 40).scale(scale).build().solve(floater);
    for (int rating = 0; rating < 3; rating++) {
      assertEquals(1, solution.value(rating, 0.05), 1e-12);
    }
  }

  @Test
  void aLaterValueRollsBackToTodays() {
    PricingPde pde = PricingPde.builder(CIR, 5, 400).build();
    PdeSolution later = pde.solve(PdeClaim.builder().onSurvival(5, (t, x) -> 1).build(), 2);
    PdeClaim forward = PdeClaim.builder().onSurvival(2, (t, x) -> later.value(x)).build();
    assertEquals(Pricer.price(CIR, Bond.of(5)), pde.solve(forward).value(0.03), 2e-6);
  }

  @Test
  void theErrorEstimateSeesAGridThatIsTooNarrow() {
    PdeSolution narrow =
        PricingPde.builder(CIR, 10, 400)
            .grid(Grid.uniform(0, 0.06, 400))
            .build()
            .solve(Bond.of(10));
    double error = Math.abs(narrow.value(0.03) - Pricer.price(CIR, Bond.of(10)));
    assertTrue(error > 1e-4 && narrow.error(0.03) > error / 2, error + " " + narrow.error(0.03));
    assertEquals(Double.POSITIVE_INFINITY, narrow.error(0.059));
    assertRefused("off the grid", () -> narrow.value(0.07));
  }

  @Test
  void refusesBadInput() {
    Grid grid = Grid.uniform(0, 1, 20);
    Bond bond = Bond.of(1);
    assertRefused(
        "rate is Infinity",
        () -> PricingPde.builder().grid(grid).rate((t, x) -> 1 / x).build().solve(bond));
    assertRefused(
        "too negative",
        () -> PricingPde.builder().grid(grid).rate((t, x) -> -1e4).build().solve(bond));
    assertRefused("needs a grid", () -> PricingPde.builder().build());
    assertRefused(
        "needs ratings", () -> PricingPde.builder().grid(grid).scale((t, x) -> 1).build());
    assertRefused("even", () -> Grid.uniform(0, 1, 21));
    assertRefused("no room", () -> Grid.uniform(1, 0, 20));
    assertRefused("above 0", () -> Grid.logarithmic(0, 1, 20));
    assertRefused(
        "not both",
        () -> PdeClaim.builder().atDefault(0, 1, (t, x) -> 1).recoveryOfMarketValue(0.4).build());
    assertRefused(
        "limit of work",
        () -> PricingPde.builder(CIR, 1, 100_000).steps(1_000_000).build().solve(bond));
  }
}
