package org.creditkernel.model.moments;

import static org.creditkernel.model.moments.ProbabilityMeasure.PRICING;
import static org.creditkernel.model.moments.ProbabilityMeasure.REAL_WORLD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentsTest {
  private static final double A = 3.09;
  private static final double B = 0.13;
  private static final double C = 1.3;
  private static final Map<String, Double> X = Map.of("x", 1.0);
  private static final Map<String, Double> INVERSE = Map.of("1/x", 1.0);
  private static final MathContext WIDE = new MathContext(60);

  /** Table 1 of Hurd and Yi. */
  static final FactorModel BASE =
      FactorModel.builder()
          .factor(Factor.cir("x").kappa(B).theta(A / B).sigma(C).value(18))
          .factor(Factor.cir("firm").kappa(3).theta(0.002).sigma(0.002).value(0.001))
          .rate("1/x", 1)
          .hazard("x", 0.0001)
          .hazard("1/x", 0.002)
          .hazard("firm", 1)
          .build();

  @Test
  void correctedVarianceOfTheInverse() {
    assertEquals(7.84492641885976e-4, Moments.at(BASE, REAL_WORLD, 2).variance(INVERSE), 1e-17);
  }

  @Test
  void stationaryMomentsAreThePapers() {
    Moments limit = Moments.stationary(BASE, REAL_WORLD);
    double c2 = C * C;
    assertEquals(A / B, limit.mean(X), 1e-13);
    assertEquals(A * c2 / (2 * B * B), limit.variance(X), 1e-12);
    assertEquals(2 * B / (2 * A - c2), limit.mean(INVERSE), 1e-16);
    double d2 = -limit.variance(INVERSE) / limit.covariance(X, INVERSE);
    assertEquals(1.0754e-5, d2 * 0.002, 5e-10);
    assertEquals(2 * B * B / ((A - c2) * (2 * A - c2)), d2, 1e-16);
    assertEquals(
        c2 / (2 * A - c2) * (d2 * 0.002 - 0.0001),
        limit.covariance(BASE.rate(), BASE.hazard()),
        1e-19);
  }

  @Test
  void negativeCorrelationFadesToItsLimit() {
    double limit = Moments.stationary(BASE, REAL_WORLD).correlation(BASE.rate(), BASE.hazard());
    double previous = -1;
    for (double t : new double[] {0.01, 0.5, 1, 2, 5}) {
      double rho = Moments.at(BASE, REAL_WORLD, t).correlation(BASE.rate(), BASE.hazard());
      assertTrue(previous < rho && rho < 0, "at " + t + ": " + rho);
      previous = rho;
    }
    assertEquals(
        limit, Moments.at(BASE, REAL_WORLD, 400).correlation(BASE.rate(), BASE.hazard()), 1e-14);
  }

  /** The paper's formulas, by Kummer's series or its expansion for large u, in 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "1.001, 0",
    "1.5, 0.001",
    "2.66, 0.7",
    "2.66, 9",
    "1.0001, 60",
    "3000, 2500",
    "1e7, 40",
    "2.66, 999999",
    "2.66, 1000001",
    "900, 1000001",
    "900, 1e13"
  })
  void inverseMomentsAgreeWithKummersFunction(double shape, double u) {
    double inflow = shape + 1;
    BigDecimal q = new BigDecimal(inflow).subtract(BigDecimal.ONE);
    BigDecimal mean = inverseMoment(q, u, 1);
    BigDecimal variance = inverseMoment(q, u, 2).subtract(mean.multiply(mean));
    BigDecimal covariance =
        BigDecimal.ONE.subtract(mean.multiply(new BigDecimal(inflow).add(new BigDecimal(u))));
    InverseMoments actual = InverseMoments.of(u, inflow, 1);
    assertEquals(1, actual.mean() / mean.doubleValue(), 1e-14);
    assertEquals(1, actual.variance() / variance.doubleValue(), 2e-14);
    assertEquals(1, actual.covariance() / covariance.doubleValue(), 2e-14);
  }

  /** E[X^−k] = Γ(q + 1 − k)/Γ(q + 1)·exp(−u)·M(q + 1 − k, q + 1, u), for s = 1. */
  private static BigDecimal inverseMoment(BigDecimal q, double u, int k) {
    BigDecimal z = new BigDecimal(u);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    if (u > 1e5) {
      for (int n = 0; n < 40; n++) {
        sum = sum.add(term, WIDE);
        BigDecimal rising = BigDecimal.valueOf((long) k + n);
        BigDecimal divisor = z.multiply(BigDecimal.valueOf(n + 1L));
        term = term.multiply(rising).multiply(rising.subtract(q)).divide(divisor, WIDE);
      }
      return sum.divide(z.pow(k), WIDE);
    }
    BigDecimal exp = BigDecimal.ZERO;
    for (int n = 0; n < 2 * u + 200; n++) {
      BigDecimal shifted = q.add(BigDecimal.valueOf(n));
      BigDecimal falling = k == 1 ? shifted : shifted.multiply(shifted.subtract(BigDecimal.ONE));
      sum = sum.add(term.divide(falling, WIDE), WIDE);
      exp = exp.add(term, WIDE);
      term = term.multiply(z).divide(BigDecimal.valueOf(n + 1L), WIDE);
    }
    return sum.divide(exp, WIDE);
  }

  @Test
  void pricingMeasureChangesTheDrift() {
    Factor x = Factor.cir("x").kappa(0.5).theta(4).sigma(0.4).value(3).lambda(-0.25).lambda0(0.5);
    FactorModel model = FactorModel.builder().factor(x).build();
    assertEquals(4, Moments.stationary(model, REAL_WORLD).mean(X), 1e-15);
    assertEquals(6, Moments.stationary(model, PRICING).mean(X), 1e-15);
    assertEquals(x.variance(3, 2), Moments.at(model, REAL_WORLD, 2).variance(X), 1e-15);
  }

  @Test
  void todayNothingVaries() {
    Moments today = Moments.at(BASE, PRICING, 0);
    assertEquals(1.0 / 18, today.mean(INVERSE));
    assertEquals(0, today.variance(BASE.hazard()));
    assertEquals(Double.NaN, today.correlation(BASE.rate(), BASE.hazard()));
  }

  @Test
  void momentsThatDoNotExistAreRefused() {
    Factor x = Factor.cir("x").kappa(1).theta(0.75).sigma(1).value(1).lambda(-2);
    FactorModel model = FactorModel.builder().factor(x).rate("1/x", 1).build();
    Moments moments = Moments.at(model, REAL_WORLD, 1);
    assertTrue(moments.mean(INVERSE) > 1 / moments.mean(X));
    assertRefused("no finite variance", () -> moments.variance(INVERSE));
    assertRefused("no stationary law", () -> Moments.stationary(model, PRICING).mean(X));
    assertRefused("too large", () -> Moments.at(model, PRICING, 1000).mean(X));
    assertRefused("horizon", () -> Moments.at(model, PRICING, Double.NaN));
    assertRefused("unknown term", () -> moments.mean(Map.of("y", 1.0)));
  }

  static void assertRefused(String cause, Executable call) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, call).getMessage());
    assertTrue(message.contains(cause), message);
  }
}
