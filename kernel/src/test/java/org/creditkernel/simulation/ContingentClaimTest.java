package org.creditkernel.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.pricing.pde.PdeClaim;
import org.creditkernel.pricing.pde.PricingPde;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class ContingentClaimTest {
  private static final Factor RATE =
      Factor.cir("r").kappa(0.3).theta(0.04).sigma(0.1).lambda(-0.1).value(0.03);
  private static final FactorModel RATES = FactorModel.builder().factor(RATE).rate("r", 1).build();
  private static final FactorModel GAUSSIAN =
      FactorModel.builder()
          .factor(Factor.vasicek("r").kappa(0.2).theta(0.04).sigma(0.01).value(0.03))
          .factor(Factor.vasicek("h").kappa(0.5).theta(0.03).sigma(0.008).value(0.02))
          .correlation("r", "h", -0.4)
          .rate("r", 1)
          .hazard("h", 1)
          .build();

  private static void assertNear(double exact, MonteCarloEstimate estimate, double relativeError) {
    assertEquals(exact, estimate.value(), 4 * estimate.standardError() + 2 * estimate.stepError());
    assertTrue(
        estimate.standardError() + estimate.stepError() < relativeError * exact,
        estimate::toString);
  }

  @Test
  void claimsOnTheRatingAndOnItsSpreadAgreeWithThePde() {
    RatingGenerator generator =
        RatingGenerator.of(
            List.of("A", "B"),
            new DMatrixRMaj(new double[][] {{-0.21, 0.2, 0.01}, {0.1, -0.18, 0.08}, {0, 0, 0}}));
    RatingModel model =
        RatingModel.of(RATES, generator, "A").withScale(Map.of("constant", 0.5, "r", 20.0));
    PricingPde pde = PricingPde.builder(model, 5, 200).steps(100).build();
    PdeClaim steppedUp =
        PdeClaim.builder()
            .onSurvival(2, (rating, t, r) -> 1 - 0.1 * rating)
            .flowUntilDefault(0, 2, (rating, t, r) -> r + 0.02 * rating)
            .atDefault(0, 2, (rating, t, r) -> 0.5 - 0.2 * rating - r)
            .build();
    ContingentClaim same =
        ContingentClaim.maturingIn(2)
            .onSurvival((rating, t, x) -> 1 - 0.1 * rating)
            .flowUntilDefault((rating, t, x) -> x[0] + 0.02 * rating)
            .atDefault((rating, t, x) -> 0.5 - 0.2 * rating - x[0]);
    assertNear(pde.solve(steppedUp).value(0.03), same.price(model, 10_000, 12, 1), 5e-4);
    DoubleUnaryOperator call = spread -> Math.max(spread - 0.02, 0);
    assertNear(
        pde.solve(PdeClaim.builder().onSpread(2, 5, 0.4, call).build()).value(0.03),
        ContingentClaim.maturingIn(2).onSpread(3, 0.4, call).price(model, 10_000, 12, 1),
        0.02);
  }

  /** Under the risky forward measure the bond's price is lognormal (Jamshidian, 1989). */
  @Test
  void aCallOnARiskyBondInTwoFactorsHasBlacksPrice() {
    double[] speeds = {0.2, 0.5};
    double[] sigmas = {0.01, 0.008};
    double variance = 0;
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        double loadings =
            StrictMath.expm1(-4 * speeds[i])
                * StrictMath.expm1(-4 * speeds[j])
                / (speeds[i] * speeds[j]);
        double speed = speeds[i] + speeds[j];
        variance -=
            (i == j ? 1 : -0.4)
                * sigmas[i]
                * sigmas[j]
                * loadings
                * StrictMath.expm1(-speed)
                / speed;
      }
    }
    double near = Pricer.price(GAUSSIAN, Bond.of(1));
    double far = Pricer.price(GAUSSIAN, Bond.of(5));
    // Struck at the forward price, N(d1) − N(d2) is erf(√(variance/8)), of which two terms are
    // enough.
    double z = Math.sqrt(variance / 8);
    double exact = far * 2 / Math.sqrt(Math.PI) * (z - z * z * z / 3);
    ContingentClaim call =
        ContingentClaim.maturingIn(1).onPrice(Bond.of(4), price -> Math.max(price - far / near, 0));
    assertNear(exact, call.price(GAUSSIAN, 10_000, 12, 2), 0.01);
  }

  @Test
  void controlsRemoveMostOfTheErrorOfABond() {
    ContingentClaim bond =
        ContingentClaim.maturingIn(5)
            .onSurvival((rating, t, x) -> 1)
            .atDefault((rating, t, x) -> 0.4);
    Bond same = Bond.of(5).withRecovery(0.4, RecoveryOf.FACE);
    MonteCarloEstimate estimate = bond.price(GAUSSIAN, 2000, 12, 3);
    assertNear(Pricer.price(GAUSSIAN, same), estimate, 1e-3);
    assertTrue(
        estimate.standardError()
            < MonteCarlo.of(GAUSSIAN, List.of(same), 12, 3).sample(2000).price(0).standardError()
                / 3);
    assertThrows(
        IllegalArgumentException.class,
        () -> bond.onSurvival((rating, t, x) -> Double.NaN).price(GAUSSIAN, 200, 1, 1));
  }
}
