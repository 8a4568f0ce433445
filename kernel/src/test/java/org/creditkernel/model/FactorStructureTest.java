package org.creditkernel.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The term structures against identities, and against each other where two kinds meet. */
class FactorStructureTest {
  @ParameterizedTest
  @EnumSource
  void withNoRateTheDensityIntegratesToTheDefaultProbability(RandomModels.Kind kind) {
    RandomModels models = new RandomModels(3);
    for (int i = 0; i < 200; i++) {
      assertDensityIntegrates(models.next(kind, false), 0.05 * (i + 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0, 0.3, -0.3, 0",
    "0.5, 0, 0.3, -3, 0",
    "0.5, -0.5, 0.3, 1, 0",
    "0.5, -0.9, 0.1, -0.2, 0",
    "0.5, -0.5, 0, 1, 0",
    "9, 0, 0.3, 0, -0.1",
    "9, 0, 0.3, 1, -0.55",
    "90, 0, 0.1, -1, -100",
    "9, -10, 0, 1, 0.01",
    "0.5, 0, 0.223, 1, 1e-4"
  })
  void soItDoesInTheCornersOfCir(
      double kappa, double lambda, double sigma, double weight, double inverse) {
    Factor x = Factor.cir("x").kappa(kappa).theta(0.05).lambda(lambda).sigma(sigma).value(0.04);
    FactorModel model =
        FactorModel.builder().factor(x).hazard("x", weight).hazard("1/x", inverse).build();
    for (double years : new double[] {1e-3, 0.03, 0.2}) {
      assertDensityIntegrates(model, inverse == 0 ? 15 * years : years);
    }
  }

  private static void assertDensityIntegrates(FactorModel model, double years) {
    double survival = Pricer.price(model, Bond.of(years));
    double protection = Pricer.measure(Measure.PROTECTION, model, Cds.of(years, 0, 0));
    assertEquals(1 - survival, protection, 1e-11 * Math.abs(protection) + 1e-14, model::toString);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 1", "-0.2, 1", "2, -1", "0, 3"})
  void theRiccatiSolverAgreesWithTheClosedFormOfUncorrelatedFactors(double speed, double weight) {
    FactorModel apart =
        FactorModel.builder()
            .factor(Factor.quadratic("y").kappa(2.6).theta(0.01).sigma(0.98).value(0.1))
            .factor(Factor.quadratic("z").kappa(speed).theta(0.02).sigma(0.2).value(-0.12))
            .rate("y^2", 1)
            .hazard("z^2", weight)
            .build();
    FactorModel joined = apart.toBuilder().correlation("y", "z", 1e-100).build();
    for (double years : new double[] {0.01, 1, 20, 50, 200}) {
      double price = Pricer.price(apart, Bond.of(years));
      assertEquals(price, Pricer.price(joined, Bond.of(years)), 1e-12 * price);
      double spread = Pricer.parSpread(apart, Cds.of(years, 0, 0.4));
      assertEquals(
          spread, Pricer.parSpread(joined, Cds.of(years, 0, 0.4)), 1e-11 * Math.abs(spread));
    }
  }

  /** With no volatility x(t) is known, and ∫1/x = log(1 + θ·(exp(κt) − 1)/x)/(κθ). */
  @ParameterizedTest
  @CsvSource({"3e-4, 0.002, 0.01", "3e-4, 0.002, 30", "0.13, 500, 10000"})
  void anInverseTermKeepsItsDigitsWhenThePowerIsHugeOrTheTimeLong(
      double kappa, double theta, double years) {
    Factor x = Factor.cir("x").kappa(kappa).theta(theta).sigma(0).value(40);
    double price =
        Pricer.price(FactorModel.builder().factor(x).rate("1/x", 1).build(), Bond.treasury(years));
    double log =
        years < 100
            ? Math.log1p(theta / 40 * Math.expm1(kappa * years))
            : kappa * years + Math.log(theta / 40);
    assertEquals(Math.exp(-log / (kappa * theta)), price, 1e-14 * price);
  }

  @Test
  void vasicekWithoutReversionIsTheModelOfHoAndLee() {
    Factor r = Factor.vasicek("r").kappa(0).theta(0).lambda0(-0.001).sigma(0.01).value(0.03);
    double price =
        Pricer.price(FactorModel.builder().factor(r).rate("r", 1).build(), Bond.treasury(20));
    assertEquals(Math.exp(-0.03 * 20 - 0.001 * 400 / 2 + 1e-4 * 8000 / 6), price, 1e-15);
  }

  @Test
  void anExplosiveCirYieldTendsToItsLimitWithoutOverflow() {
    Factor r = Factor.cir("r").kappa(0.1).theta(0.001).lambda(-1.1).sigma(0.5).value(0.03);
    FactorModel model = FactorModel.builder().factor(r).rate("r", 1).build();
    double forward =
        Math.log(
            Pricer.price(model, Bond.treasury(100)) / Pricer.price(model, Bond.treasury(1100)));
    assertEquals(1e-4 * 2 / (Math.sqrt(1.5) - 1), forward / 1000, 1e-15);
  }

  /** With no reversion, the slope is a tangent whose pole is at π/(c·√(−2l)). */
  @ParameterizedTest
  @CsvSource({"CIR, x, 0", "QUADRATIC, x^2, 0", "QUADRATIC, x^2, 1e-100"})
  void anInfiniteExpectationIsNamedWithItsTime(Diffusion process, String term, double correlation) {
    FactorModel.Builder builder =
        FactorModel.builder()
            .factor(Factor.of("x", process).kappa(0).theta(0).sigma(0.5).value(0.01))
            .rate(term, -2);
    if (correlation != 0) {
      builder.factor(Factor.quadratic("y").kappa(1).theta(0).sigma(0.1).value(0));
      builder.rate("y^2", 1).correlation("x", "y", correlation);
    }
    FactorModel model = builder.build();
    assertTrue(Pricer.price(model, Bond.treasury(3.1)) > 1);
    for (double years : new double[] {3.2, 13}) {
      String message =
          assertThrows(
                  IllegalArgumentException.class, () -> Pricer.price(model, Bond.treasury(years)))
              .getMessage();
      assertTrue(message.contains("infinite from 3.14159"), message);
    }
  }
}
