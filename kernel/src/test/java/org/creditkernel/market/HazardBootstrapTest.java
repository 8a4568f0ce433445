package org.creditkernel.market;

import static org.creditkernel.market.Markets.DISCOUNT;
import static org.creditkernel.market.Markets.TODAY;
import static org.creditkernel.market.Markets.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Period;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.creditkernel.instrument.Cds;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;

class HazardBootstrapTest {
  @Test
  void recoversSeededCurvesFromTheirSpreadsAndUpfronts() {
    SplittableRandom random = new SplittableRandom(6);
    for (int trial = 0; trial < 200; trial++) {
      DiscountCurve discount = DiscountCurve.flat(random.nextDouble(-0.02, 0.15));
      double level = Math.pow(10, random.nextDouble(-4, -0.3));
      double[] times = Markets.HAZARD.times();
      HazardCurve truth =
          HazardCurve.of(times, random.doubles(times.length, 0.2 * level, level).toArray());
      CdsQuotes.Builder quotes = CdsQuotes.builder(TODAY, 0.4);
      for (StandardCds cds : Markets.QUOTES.contracts()) {
        CdsValue value = IsdaModel.value(cds, discount, truth);
        if (random.nextBoolean()) {
          quotes.parSpread(cds.maturity(), value.parSpread());
        } else {
          quotes.upfront(cds.maturity(), cds.coupon(), value.cleanUpfront());
        }
      }
      assertArrayEquals(
          truth.hazardRates(), quotes.build().bootstrap(discount).hazardRates(), 1e-13);
    }
  }

  @Test
  void allowsHazardsAboveOne() {
    double[] years = {0.5, 1, 2, 3};
    double[] spreads = {0.1214, 0.1769, 0.2471, 0.2816};
    HazardCurve hazard = HazardCurve.ofParSpreads(years, spreads, 0.6, DISCOUNT);
    CdsQuotes.Builder dated = CdsQuotes.builder(TODAY, 0.6);
    for (int k = 0; k < years.length; k++) {
      double repriced = Pricer.parSpread(CurveModel.of(DISCOUNT, hazard), Cds.of(years[k], 0, 0.6));
      assertEquals(spreads[k], repriced, 1e-12);
      dated.parSpread(Period.ofMonths((int) (12 * years[k])), spreads[k]);
    }
    assertTrue(hazard.hazardRate(3) > 1);
    assertTrue(Arrays.stream(dated.build().bootstrap(DISCOUNT).hazardRates()).anyMatch(h -> h > 1));
  }

  @Test
  void sortsTenorsGivenAlphabetically() {
    CdsQuotes alphabetical =
        CdsQuotes.builder(TODAY, 0.4)
            .parSpread(Period.ofYears(10), 0.017)
            .parSpread(Period.ofYears(1), 0.008)
            .parSpread(Period.ofYears(3), 0.011)
            .parSpread(Period.ofYears(5), 0.014)
            .build();
    assertEquals(Markets.HAZARD, alphabetical.bootstrap(DISCOUNT));
  }

  @Test
  void namesTheQuoteThatHasNoSolution() {
    assertRefused("3Y quote (par spread 0.01", () -> afterOneYearAt(0.1, 0.01));
    assertRefused("too low", () -> afterOneYearAt(0.1, 0.01));
    assertRefused("too high", () -> afterOneYearAt(0.01, 0.9));
  }

  @Test
  void zeroSpreadsMeanNoDefault() {
    assertEquals(1, afterOneYearAt(0, 0).survivalProbability(10));
  }

  private static HazardCurve afterOneYearAt(double first, double second) {
    return CdsQuotes.builder(TODAY, 0.4)
        .parSpread(Period.ofYears(1), first)
        .parSpread(Period.ofYears(3), second)
        .build()
        .bootstrap(DISCOUNT);
  }

  @Test
  void refusesBadQuotes() {
    assertRefused("below 1", () -> CdsQuotes.builder(TODAY, 1));
    assertRefused("0.01 for 100 bp", () -> afterOneYearAt(120, 130));
    assertRefused("NaN", () -> afterOneYearAt(0.01, Double.NaN));
    assertRefused("from 0 to 10000", () -> HazardCurve.flat(-0.01));
    assertRefused(
        "same maturity",
        () ->
            CdsQuotes.builder(TODAY, 0.4)
                .parSpread(Period.ofYears(5), 0.01)
                .parSpread(Markets.CDS.maturity(), 0.01)
                .build());
  }
}
