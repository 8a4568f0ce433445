package org.creditkernel.market;

import static org.creditkernel.market.Markets.CDS;
import static org.creditkernel.market.Markets.DISCOUNT;
import static org.creditkernel.market.Markets.HAZARD;
import static org.creditkernel.market.Markets.TODAY;
import static org.creditkernel.market.Markets.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;

class CurveModelTest {
  private static final CurveModel MODEL = CurveModel.of(DISCOUNT, HAZARD);

  @Test
  void scenariosMatchTheClosedFormFromCalmToDistress() {
    int count = 301;
    SplittableRandom random = new SplittableRandom(3);
    double[][] states = new double[MODEL.state().length][count];
    double[] bounds = new double[count];
    double[] expected = new double[count];
    for (int i = 0; i < count; i++) {
      double level = Math.pow(10, random.nextDouble(-5, 2));
      HazardCurve hazard = HazardCurve.of(HAZARD.times(), random.doubles(4, 0, level).toArray());
      double shift = random.nextDouble(-0.06, 0.1);
      DiscountCurve discount = Markets.RATES.shifted(shift).bootstrap(TODAY);
      // The legs discount a premium's last day on today's curve: see StandardCds.legs().
      bounds[i] = 1e-11 + 0.05 * Math.abs(shift) * level / (2 * 365 * 365);
      double[] state = MODEL.stateOf(discount, hazard);
      for (int factor = 0; factor < state.length; factor++) {
        states[factor][i] = state[factor];
      }
      expected[i] = IsdaModel.value(CDS, discount, hazard).price();
    }
    double[][] prices = new double[1][count];
    Plan.of(MODEL, CDS.legs(DISCOUNT)).evaluator().states(Measure.PRICE, states, count, prices);
    for (int i = 0; i < count; i++) {
      assertEquals(expected[i], prices[0][i], bounds[i]);
    }
  }

  @Test
  void hazardScenariosOnFixedRatesAreExact() {
    CurveModel model = CurveModel.of(DISCOUNT, HazardCurve.flat(0.02)).withFixedDiscount();
    double[][] hazards = {{0, 1e-9, 0.01, 0.3, 5, 2000}};
    double[][] prices = new double[1][6];
    Plan.of(model, CDS.legs(DISCOUNT)).evaluator().states(Measure.PRICE, hazards, 6, prices);
    for (int i = 0; i < 6; i++) {
      CdsValue value = IsdaModel.value(CDS, DISCOUNT, HazardCurve.flat(hazards[0][i]));
      assertEquals(value.price(), prices[0][i], 1e-11);
    }
  }

  @Test
  void recoveryOfMarketValueScalesTheHazard() {
    assertEquals(
        DISCOUNT.discountFactor(40) * Math.pow(HAZARD.survivalProbability(40), 0.7),
        Pricer.price(MODEL, Bond.of(40).withRecovery(0.3, RecoveryOf.MARKET)),
        1e-15);
  }

  @Test
  void deltasAreExact() {
    List<Instrument> book =
        List.of(
            CDS,
            Bond.of(12).withCoupon(0.05).withRecovery(0.4, RecoveryOf.FACE),
            Bond.of(7).withRecovery(0.4, RecoveryOf.MARKET),
            Bond.treasury(3));
    Markets.assertDeltas(MODEL, book);
    Markets.assertDeltas(MODEL.withFixedDiscount(), book);
  }

  @Test
  void refusesScenariosThatItCannotHold() {
    HazardCurve other = HazardCurve.of(new double[] {2, 4}, new double[] {0.01, 0.02});
    assertRefused("same pillars", () -> MODEL.stateOf(DISCOUNT, other));
    assertRefused("fixed", () -> MODEL.withFixedDiscount().stateOf(DiscountCurve.flat(0), HAZARD));
    double[] state = MODEL.state();
    state[1] = -0.01;
    assertRefused(
        "hazard2", () -> Plan.of(MODEL, CDS).evaluator().book(Measure.PRICE, state, new double[1]));
  }

  @Test
  void travels() throws IOException, ClassNotFoundException {
    Markets.assertTravels(MODEL.withFixedDiscount());
  }
}
