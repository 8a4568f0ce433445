package org.creditkernel.model.moments;

import static org.creditkernel.model.moments.MomentsTest.BASE;
import static org.creditkernel.model.moments.MomentsTest.assertRefused;
import static org.creditkernel.model.moments.ProbabilityMeasure.PRICING;
import static org.creditkernel.model.moments.ProbabilityMeasure.REAL_WORLD;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.creditkernel.model.Correlation;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;

class FirmsTest {
  private static FactorModel brownian(String name, double sigma) {
    Factor h = Factor.vasicek(name).kappa(0).theta(0).sigma(sigma).value(0.05);
    return FactorModel.builder().factor(h).rate("constant", 0.03).hazard(name, 1).build();
  }

  /** Section 8 of Hurd and Yi. */
  @Test
  void twoFirmsCanMoveAgainstTheRateAndAgainstEachOther() {
    FactorModel common =
        BASE.toBuilder()
            .factor(Factor.cir("H").kappa(0.5).theta(4).sigma(1).value(4))
            .hazard("1/x", 0)
            .hazard("firm", 0)
            .build();
    FactorModel i = common.toBuilder().hazard("1/H", 0.03).build();
    FactorModel j = common.toBuilder().hazard("H", 0.002).build();
    Firms firms = Firms.of(i, j);
    Moments limit = Moments.stationary(firms.economy(), REAL_WORLD);
    for (Moments moments : List.of(Moments.at(firms.economy(), REAL_WORLD, 2), limit)) {
      assertTrue(moments.correlation(i.rate(), i.hazard()) < 0);
      assertTrue(moments.correlation(j.rate(), j.hazard()) < 0);
      assertTrue(moments.correlation(i.hazard(), j.hazard()) < 0);
    }
    // Cov[H, 1/H] = −c²/(2a − c²) = −1/3
    double expected = 1e-8 * 3.09 * 1.69 / (2 * 0.0169) - 0.03 * 0.002 / 3;
    assertEquals(expected, limit.covariance(i.hazard(), j.hazard()), 1e-19);
    assertTrue(firms.defaultCorrelation(REAL_WORLD, 5, 0, 1) < 0);
  }

  /** The integrals of two Brownian hazards are jointly normal, with covariance ρσσ′t³/3. */
  @Test
  void jointSurvivalOfBrownianHazards() {
    List<FactorModel> models = List.of(brownian("a", 0.01), brownian("b", 0.02));
    Firms firms = Firms.of(models, List.of(new Correlation("a", "b", -0.5)));
    double first = Math.exp(-0.15 + 1e-4 * 4.5);
    double second = Math.exp(-0.15 + 4e-4 * 4.5);
    double both = first * second * Math.exp(-1e-4 * 9);
    assertEquals(first, firms.survival(PRICING, 3, 0), 1e-15);
    assertEquals(both, firms.survival(PRICING, 3, 0, 1), 1e-15);
    assertEquals(
        (both - first * second) / Math.sqrt(first * (1 - first) * second * (1 - second)),
        firms.defaultCorrelation(PRICING, 3, 0, 1),
        1e-14);
    assertEquals(0, Firms.of(models, List.of()).defaultCorrelation(PRICING, 3, 0, 1), 1e-14);
    assertEquals(Double.NaN, firms.defaultCorrelation(PRICING, 0, 0, 1));
  }

  @Test
  void modelsThatDisagreeAreRefused() {
    FactorModel a = brownian("a", 0.01);
    assertRefused("rename one", () -> Firms.of(a, brownian("a", 0.02)));
    assertRefused("one rate", () -> Firms.of(a, BASE));
    FactorModel both = a.toBuilder().factor(brownian("b", 0.01).factors().get(0)).build();
    assertRefused(
        "both", () -> Firms.of(both, both.toBuilder().correlation("a", "b", 0.3).build()));
    assertRefused("twice", () -> Firms.of(a, a).survival(PRICING, 1, 0, 0));
  }
}
