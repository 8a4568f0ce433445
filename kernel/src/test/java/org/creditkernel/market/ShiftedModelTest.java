package org.creditkernel.market;

import static org.creditkernel.market.Markets.CDS;
import static org.creditkernel.market.Markets.DISCOUNT;
import static org.creditkernel.market.Markets.HAZARD;
import static org.creditkernel.market.Markets.QUOTES;
import static org.creditkernel.market.Markets.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShiftedModelTest {
  private static final Factor RATE =
      Factor.vasicek("r").kappa(0.2).theta(0.04).sigma(0.01).value(0.03);
  private static final FactorModel INDEPENDENT =
      FactorModel.builder()
          .factor(RATE)
          .factor(Factor.cir("h").kappa(0.4).theta(0.01).sigma(0.07).value(0.005))
          .rate("r", 1)
          .hazard("h", 1)
          .build();
  private static final FactorModel GAUSSIAN =
      FactorModel.builder()
          .factor(RATE)
          .factor(Factor.vasicek("h").kappa(0.5).theta(0.01).sigma(0.02).value(0.02))
          .rate("r", 1)
          .hazard("h", 1)
          .correlation("r", "h", -0.6)
          .build();

  static List<FactorModel> models() {
    return List.of(
        INDEPENDENT,
        GAUSSIAN,
        FactorModel.builder().rate("constant", 0.01).hazard("constant", 0.3).build(),
        FactorModel.builder()
            .factor(Factor.cir("x").kappa(0.13).theta(23.77).sigma(1.3).value(18))
            .rate("1/x", 1)
            .hazard("x", 0.0001)
            .hazard("1/x", 0.002)
            .build(),
        FactorModel.builder()
            .factor(Factor.quadratic("y").kappa(0.26).theta(0.056).sigma(0.25).value(0.2))
            .factor(Factor.quadratic("z").kappa(1.6).theta(0.023).sigma(0.2).value(0.12))
            .rate("y^2", 1)
            .hazard("z^2", 1)
            .correlation("y", "z", 0.4)
            .build());
  }

  @ParameterizedTest
  @MethodSource("models")
  void repricesBothCurves(FactorModel base) {
    ShiftedModel model = ShiftedModel.of(base, DISCOUNT, HAZARD);
    for (double t : new double[] {0.01, 1, HAZARD.times()[1], 7.3, 40}) {
      double p = DISCOUNT.discountFactor(t);
      double q = HAZARD.survivalProbability(t);
      assertEquals(p, Pricer.price(model, Bond.treasury(t)), 1e-14);
      assertEquals(p * q, Pricer.price(model, Bond.of(t)), 1e-14);
      double ownP = Pricer.price(base, Bond.treasury(t));
      double ownQ = Pricer.price(base, Bond.of(t)) / ownP;
      assertEquals(p * ownQ, Pricer.price(ShiftedModel.of(base, DISCOUNT), Bond.of(t)), 1e-14);
      assertEquals(ownP * q, Pricer.price(ShiftedModel.of(base, HAZARD), Bond.of(t)), 1e-14);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void repricesCdsQuotes(FactorModel base) {
    ShiftedModel model = ShiftedModel.of(base, DISCOUNT, QUOTES);
    for (StandardCds cds : QUOTES.contracts()) {
      assertEquals(cds.coupon(), Pricer.parSpread(model, cds.legs(DISCOUNT)), 1e-12);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void shiftsAreTheSlopesOfTheLogRatios(FactorModel base) {
    ShiftedModel model = ShiftedModel.of(base, DISCOUNT, HAZARD);
    double t = 3.7;
    double rate = logRatioSlope(model, t, 0);
    assertEquals(rate, model.rateShift(t)[0], 1e-8);
    assertEquals(logRatioSlope(model, t, 1) - rate, model.hazardShift(t)[0], 1e-8);
  }

  private static double logRatioSlope(ShiftedModel model, double t, double loss) {
    double slope = 0;
    for (int side : new int[] {-1, 1}) {
      Claim zero = Claim.builder().payment(t + side * 1e-4, 1, loss).build();
      slope += side * Math.log(Pricer.price(model.base(), zero) / Pricer.price(model, zero)) / 2e-4;
    }
    return slope;
  }

  @ParameterizedTest
  @MethodSource("models")
  void deltasAreExact(FactorModel base) {
    Markets.assertDeltas(
        ShiftedModel.of(base, DISCOUNT, HAZARD),
        List.of(CDS, Bond.of(6).withRecovery(0.4, RecoveryOf.MARKET), Bond.treasury(3)));
  }

  @Test
  void independentFactorsKeepTheIsdaValue() {
    ShiftedModel model = ShiftedModel.of(INDEPENDENT, DISCOUNT, HAZARD);
    assertEquals(
        IsdaModel.value(CDS, DISCOUNT, HAZARD).price(),
        Pricer.price(model, CDS.legs(DISCOUNT)),
        1e-13);
    ShiftedModel riskless = ShiftedModel.of(INDEPENDENT, DISCOUNT, HazardCurve.flat(0));
    assertEquals(0, Pricer.parSpread(riskless, Cds.of(5, 0.01, 0.4)), 0);
  }

  @Test
  void hullWhiteRespondsToTheShortRate() {
    ShiftedModel model = ShiftedModel.of(INDEPENDENT, DISCOUNT);
    double[] price = new double[1];
    Plan.of(model, Bond.treasury(10))
        .evaluator()
        .book(Measure.PRICE, new double[] {0.05, 0.005}, price);
    assertEquals(DISCOUNT.discountFactor(10) * Math.exp(-0.02 * b(0.2, 10)), price[0], 1e-14);
  }

  /**
   * For Gaussian factors, D/V = λ + ρ·σ_r·σ_h·∫ exp(−κ_r·s)·B_h(s) ds, from the joint normal law.
   */
  @Test
  void correlationMovesTheDensityByTheCovariance() {
    double t = 4;
    double covariance = -0.6 * 0.01 * 0.02 * (b(0.2, t) - b(0.7, t)) / 0.5;
    double v = DISCOUNT.discountFactor(t) * HAZARD.survivalProbability(t);
    Claim instant = Claim.builder().atDefault(t - 1e-4, t + 1e-4, 1 / 2e-4).build();
    assertEquals(
        v * (HAZARD.hazardRate(t) + covariance),
        Pricer.price(ShiftedModel.of(GAUSSIAN, DISCOUNT, HAZARD), instant),
        1e-11);
  }

  private static double b(double kappa, double t) {
    return -Math.expm1(-kappa * t) / kappa;
  }

  @Test
  void recoveryOfMarketValueTakesItsShareOfTheShift() {
    FactorModel constant = models().get(2);
    Bond bond = Bond.of(8).withRecovery(0.3, RecoveryOf.MARKET);
    assertEquals(
        Pricer.price(CurveModel.of(DISCOUNT, HAZARD), bond),
        Pricer.price(ShiftedModel.of(constant, DISCOUNT, HAZARD), bond),
        1e-14);
  }

  @Test
  void warnsOnlyWhereTheShiftMakesTheHazardNegative() {
    assertEquals(List.of(), ShiftedModel.of(INDEPENDENT, DISCOUNT, HAZARD).warnings());
    assertEquals(List.of(), ShiftedModel.of(models().get(2), HazardCurve.flat(0)).warnings());
    List<String> warnings = ShiftedModel.of(INDEPENDENT, HazardCurve.flat(0.006)).warnings();
    assertTrue(warnings.get(0).contains("can go negative"), warnings::toString);
  }

  @Test
  void refusesTimesAtWhichTheBaseHasUnderflowed() {
    ShiftedModel model = ShiftedModel.of(models().get(2), DISCOUNT, HAZARD);
    assertRefused("cannot be shifted", () -> Pricer.price(model, Bond.of(5000)));
  }

  @Test
  void travels() throws IOException, ClassNotFoundException {
    Markets.assertTravels(ShiftedModel.of(GAUSSIAN, DISCOUNT));
  }
}
