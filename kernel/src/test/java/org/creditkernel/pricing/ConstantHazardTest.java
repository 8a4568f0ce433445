package org.creditkernel.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Instruments against their closed forms under a constant rate and hazard. */
class ConstantHazardTest {
  private static final double RATE = 0.03;

  private static FactorModel model(double hazard) {
    return FactorModel.builder().rate("constant", RATE).hazard("constant", hazard).build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.02, 5, 1000})
  void landosBuildingBlocks(double hazard) {
    double decay = RATE + hazard;
    double annuity = (Math.exp(-0.01 * decay) - Math.exp(-6 * decay)) / decay;
    check(2 * Math.exp(-0.5 * decay), hazard, Claim.builder().onSurvival(0.5, 2));
    check(3 * annuity, hazard, Claim.builder().flowUntilDefault(0.01, 6, 3));
    check(4 * hazard * annuity, hazard, Claim.builder().atDefault(0.01, 6, 4));
  }

  private static void check(double expected, double hazard, Claim.Builder claim) {
    assertEquals(expected, Pricer.price(model(hazard), claim.build()), 1e-11 * expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.02, 5, 1000})
  void aSwapWithWholePeriods(double hazard) {
    double decay = RATE + hazard;
    double survival = Math.exp(-decay / 4);
    double protection = 0.6 * hazard * (1 - survival) / decay;
    double accrual = hazard * (1 - survival * (1 + decay / 4)) / (decay * decay);
    double spread = protection / (survival / 4 + accrual);
    assertEquals(spread, Pricer.parSpread(model(hazard), Cds.of(5, 0.01, 0.4)), 1e-10 * spread);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.02, 5})
  void recoveryOfMarketValueGivesTheLossRateAsSpread(double hazard) {
    Bond bond = Bond.of(12.3).withCoupon(0.05).withRecovery(0.4, RecoveryOf.MARKET);
    assertEquals(RATE + 0.6 * hazard, Pricer.measure(Measure.YIELD, model(hazard), bond), 1e-14);
    assertEquals(0.6 * hazard, Pricer.measure(Measure.SPREAD, model(hazard), bond), 1e-14);
  }

  /** Default comes at once, so the premium is the accrual over 1/hazard years. */
  @ParameterizedTest
  @ValueSource(doubles = {1e7, 3e8, 1e9})
  void anEnormousHazardIsPriced(double hazard) {
    assertEquals(
        0.6 * (hazard + RATE),
        Pricer.parSpread(model(hazard), Cds.of(5, 0.01, 0.4)),
        1e-10 * hazard);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-7, 1e-17})
  void aNarrowPeriodKeepsItsDigitsBesideALongOne(double width) {
    Claim claim =
        Claim.builder().flowUntilDefault(0, width, 1).flowUntilDefault(width, 30, 1e-9).build();
    double decay = RATE + 0.02;
    double wanted =
        (-Math.expm1(-decay * width) + 1e-9 * (Math.exp(-decay * width) - Math.exp(-decay * 30)))
            / decay;
    assertEquals(wanted, Pricer.price(model(0.02), claim), 1e-10 * wanted);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e305})
  void amountsMayOffsetOrBeHuge(double amount) {
    Claim.Builder claim = Claim.builder().atDefault(0, 5, amount);
    double wanted = amount * 0.02 / (RATE + 0.02) * -Math.expm1(-5 * (RATE + 0.02));
    assertEquals(wanted, Pricer.price(model(0.02), claim.build()), 1e-10 * wanted);
    assertEquals(
        0, Pricer.price(model(0.02), claim.atDefault(0, 5, -amount).build()), 1e-10 * wanted);
  }
}
