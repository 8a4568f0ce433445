package org.creditkernel.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.market.CurveModel;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Legs and deltas beside a {@link SlowQuadrature}, with parameters drawn over many decades. */
class QuadratureTest {
  private static final int TRIALS = Integer.getInteger("random.models", 300);

  private final Random random = new Random(13);
  private final double[] worst = new double[3];

  @Test
  void factorModelsKeepTheirPromises() {
    for (int trial = 0; trial < TRIALS; trial++) {
      check(factorModel());
    }
    report();
  }

  @Test
  void curvesKeepTheirPromises() {
    double[] pillars = {0.1, 0.52, 1, 2.03, 3, 5, 7.01, 10, 30};
    for (int trial = 0; trial < TRIALS / 3; trial++) {
      double level = spread(1e-4, 50);
      double[] hazards = random.doubles(pillars.length, 0.2 * level, level).toArray();
      double[] times = {0.25, 1.5, 4, 20};
      double[] forwards = random.doubles(times.length, -0.01, 0.1).toArray();
      check(
          CurveModel.of(
              DiscountCurve.ofForwardRates(times, forwards), HazardCurve.of(pillars, hazards)));
    }
    report();
  }

  /** Tiny at today and at the rung, and large between: its rounding error is the hump's. */
  @Test
  void aNarrowRampOnAHumpedDensityKeepsItsDigits() {
    Factor x = Factor.vasicek("x").kappa(1.27).theta(0.69).sigma(1e-4).value(6e-6);
    FactorModel model = FactorModel.builder().factor(x).rate("x", 0.83).hazard("x", 0.08).build();
    for (double start = 14.1; start < 20; start += 0.7) {
      Claim ramp = Claim.builder().atDefault(start, start + 0.3, 0, 1).build();
      assertEquals(1, Pricer.price(model, ramp) / new SlowQuadrature(model, ramp).sums[0], 1e-10);
    }
  }

  /** The density changes within the millionth of a year that the drift takes to double x. */
  @ParameterizedTest
  @CsvSource({"8, 400, 1.2, 0.002", "60, 350, 2.5, 0.001", "100, 1000, 3, 1e-4"})
  void aFactorMayStartFarFromItsMeanAndRevertFast(
      double kappa, double theta, double sigma, double x) {
    Factor factor = Factor.cir("x").kappa(kappa).theta(theta).sigma(sigma).value(x);
    check(FactorModel.builder().factor(factor).rate("1/x", 1).hazard("1/x", 0.3).build());
  }

  private void check(CreditModel model) {
    double maturity = spread(0.05, 40);
    double start = maturity * random.nextDouble();
    double end = start + (maturity - start) * spread(1e-3, 1);
    Bond bond = Bond.of(maturity).withCoupon(spread(0.001, 0.2));
    List<Claim> claims =
        List.of(
            bond.legs().received(),
            bond.withRecovery(0.4, RecoveryOf.FACE).legs().received(),
            bond.withRecovery(0.3, RecoveryOf.TREASURY).legs().received(),
            bond.withRecovery(0.6, RecoveryOf.MARKET).legs().received(),
            Cds.of(maturity, 0, 0.4).legs().received(),
            Cds.of(maturity, 0, 0.4).legs().annuity(),
            Claim.builder().atDefault(start, end, 0, 1).build(),
            Claim.builder()
                .flowUntilDefault(start, maturity, 1, 0.5)
                .onSurvival(start, 0.1)
                .build());
    double[] prices = new double[claims.size()];
    double[][] deltas = new double[claims.size()][model.state().length];
    Plan.of(model, claims).evaluator().book(Measure.PRICE, model.state(), prices, deltas);
    for (int i = 0; i < prices.length; i++) {
      Claim claim = claims.get(i);
      SlowQuadrature slow = new SlowQuadrature(model, claim);
      boolean integrates = !(claim.flows().isEmpty() && claim.atDefault().isEmpty());
      double floor = integrates ? 1e-18 : 1e-300;
      String where = "claim " + i + " to " + maturity + " under " + model;
      compare(integrates ? 1 : 0, slow.sums[0], prices[i], slow.sizes[0], floor, where);
      for (int factor = 0; factor < deltas[i].length && slow.sizes[0] > 1e8 * floor; factor++) {
        compare(
            2,
            slow.sums[1 + factor],
            deltas[i][factor],
            slow.sizes[1 + factor],
            floor,
            "delta of " + where);
      }
    }
  }

  private void compare(
      int kind, double wanted, double got, double size, double floor, String where) {
    double[] promises = {1e-12, 1e-10, 1e-8};
    assertEquals(wanted, got, promises[kind] * size + floor, where);
    worst[kind] = Math.max(worst[kind], Math.abs(got - wanted) / (size + floor / promises[kind]));
  }

  private void report() {
    System.out.printf("payments %.1e, integrals %.1e, deltas %.1e%n", worst[0], worst[1], worst[2]);
    assertTrue(worst[1] > 0);
  }

  private FactorModel factorModel() {
    FactorModel.Builder builder = FactorModel.builder().rate("constant", 0.01);
    for (int i = random.nextInt(3); i >= 0; i--) {
      String name = "x" + i;
      double kappa = spread(1e-3, 100);
      double theta = spread(1e-4, 1);
      double value = spread(1e-6, i == 0 ? 1000 : 1);
      String term = name;
      switch (random.nextInt(4)) {
        case 0 ->
            builder.factor(
                Factor.cir(name).kappa(kappa).theta(theta).sigma(spread(1e-3, 3)).value(value));
        case 1 ->
            builder.factor(
                Factor.vasicek(name)
                    .kappa(kappa)
                    .theta(theta)
                    .sigma(spread(1e-5, 0.01))
                    .value(value));
        case 2 -> {
          term = name + "^2";
          builder.factor(
              Factor.quadratic(name)
                  .kappa(kappa)
                  .theta(theta)
                  .sigma(spread(1e-3, 1))
                  .value(Math.sqrt(value)));
        }
        default -> {
          term = "1/" + name;
          double sigma = Math.sqrt(2 * kappa / theta) * spread(1e-3, 0.9);
          builder.factor(
              Factor.cir(name).kappa(kappa).theta(1 / theta).sigma(sigma).value(1 / value));
        }
      }
      builder.rate(term, random.nextDouble()).hazard(term, spread(1e-3, 1));
    }
    return builder.build();
  }

  private double spread(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }
}
