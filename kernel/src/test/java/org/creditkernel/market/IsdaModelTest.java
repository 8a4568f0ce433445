package org.creditkernel.market;

import static org.creditkernel.market.Markets.CDS;
import static org.creditkernel.market.Markets.DISCOUNT;
import static org.creditkernel.market.Markets.HAZARD;
import static org.creditkernel.market.Markets.QUOTES;
import static org.creditkernel.market.Markets.RATES;
import static org.creditkernel.market.Markets.TODAY;
import static org.creditkernel.market.Markets.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.creditkernel.market.internal.dates.Dates;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;

class IsdaModelTest {
  /** The closed form and the plan's quadrature share the schedule, and nothing else. */
  @Test
  void agreesWithPlansAndInvertsOnSeededTrades() {
    SplittableRandom random = new SplittableRandom(2015);
    for (int trial = 0; trial < 300; trial++) {
      LocalDate trade = TODAY.plusDays(random.nextInt(400));
      LocalDate maturity = trade.plusDays(1 + random.nextInt(trial % 3 == 0 ? 5 : 4000));
      StandardCds cds = StandardCds.of(trade, maturity, 0.05, random.nextDouble(0.8));
      double spread = Math.pow(10, random.nextDouble(-4, 0));
      CdsValue value = IsdaModel.value(cds, DISCOUNT, spread);
      assertEquals(spread, value.parSpread(), 1e-10 * spread);
      assertEquals(spread, IsdaModel.quotedSpread(cds, DISCOUNT, value.cleanUpfront()), 1e-10);
      CurveModel model = CurveModel.of(DISCOUNT, IsdaModel.flatHazard(cds, DISCOUNT, spread));
      assertEquals(value.price(), Pricer.price(model, cds.legs(DISCOUNT)), 1e-11);
      assertEquals(value.price(), Pricer.price(model, cds), 1e-7);
    }
  }

  @Test
  void protectionIsExactWhereRateAndHazardCancel() {
    for (double gap : new double[] {0, 1e-12, 1e-7, 1e-4, 0.3}) {
      double h = 0.01 + gap;
      double years = Dates.time(TODAY, CDS.maturity());
      double exposure = h - 0.01 == 0 ? years : -Math.expm1(-(h - 0.01) * years) / (h - 0.01);
      CdsValue value = IsdaModel.value(CDS, DiscountCurve.flat(-0.01), HazardCurve.flat(h));
      assertEquals(0.6 * h * exposure, value.protection(), 1e-15);
    }
  }

  @Test
  void cs01AtParIsTheAnnuity() {
    CdsValue value = IsdaModel.value(CDS, DISCOUNT, 0.0101);
    assertEquals(
        1e-4 * value.annuity() / value.settlementDiscount(),
        IsdaModel.cs01(CDS, DISCOUNT, 0.01),
        1e-15);
    assertEquals(0, IsdaModel.ir01(CDS, RATES, 0.01), 1e-15);
  }

  @Test
  void risksOnCurvesAreBumpsOfTheQuotes() {
    double upfront = IsdaModel.value(CDS, DISCOUNT, HAZARD).cleanUpfront();
    HazardCurve wider = Markets.quotes(1e-4).bootstrap(DISCOUNT);
    assertEquals(
        IsdaModel.value(CDS, DISCOUNT, wider).cleanUpfront() - upfront,
        IsdaModel.cs01(CDS, DISCOUNT, QUOTES),
        1e-15);
    // An upfront is an annuity, whose duration is about half its life.
    double duration = -IsdaModel.ir01(CDS, RATES, QUOTES) / (1e-4 * upfront);
    assertTrue(duration > 2.2 && duration < 2.7, "duration " + duration);
  }

  @Test
  void jumpToDefaultVanishesAsDefaultNears() {
    assertEquals(0.6, IsdaModel.value(CDS, DISCOUNT, 0.01).jumpToDefault(), 1e-15);
    assertEquals(0, IsdaModel.value(CDS, DISCOUNT, HazardCurve.flat(1e4)).jumpToDefault(), 1e-3);
  }

  @Test
  void refusesUpfrontsBeyondWhatDefaultPays() {
    assertRefused("immediate default", () -> IsdaModel.quotedSpread(CDS, DISCOUNT, 0.7));
    assertRefused("cannot default", () -> IsdaModel.quotedSpread(CDS, DISCOUNT, -0.2));
  }

  @Test
  void valuesTravel() throws IOException, ClassNotFoundException {
    for (Object value :
        List.of(RATES, QUOTES, DISCOUNT, HAZARD, CDS, IsdaModel.value(CDS, DISCOUNT, HAZARD))) {
      Markets.assertTravels(value);
    }
  }
}
