package org.creditkernel.market;

import static org.creditkernel.market.Markets.DISCOUNT;
import static org.creditkernel.market.Markets.TODAY;
import static org.creditkernel.market.Markets.assertRefused;
import static org.creditkernel.market.Markets.day;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.creditkernel.instrument.RecoveryOf;
import org.junit.jupiter.api.Test;

class FixedRateBondTest {
  private static FixedRateBond.Builder bond(String maturity, double coupon) {
    return FixedRateBond.builder(TODAY, day(maturity), coupon);
  }

  @Test
  void yieldsItsCouponAtParOnCouponDates() {
    FixedRateBond bond = bond("2034-06-14", 0.06).build();
    assertEquals(0, bond.accruedInterest());
    assertEquals(0.06, bond.quotedYield(1), 1e-15);
    assertEquals((1 - Math.pow(1.03, -20)) / 0.06, bond.modifiedDuration(0.06), 1e-13);
  }

  @Test
  void treasuryAccruesActualDaysToSettlement() {
    FixedRateBond bond =
        bond("2025-11-15", 0.04).dayCount(DayCount.ACT_ACT_ICMA).settlementDays(1).build();
    assertEquals(day("2024-06-17"), bond.settlementDate());
    assertEquals(0.02 * 33 / 184, bond.accruedInterest(), 1e-17);
    assertEquals(
        List.of(day("2024-11-15"), day("2025-05-15"), day("2025-11-17")), bond.paymentDates());
    double v = 1 / 1.025;
    double dirty = Math.pow(v, 151.0 / 184) * (0.02 + 0.02 * v + 1.02 * v * v);
    assertEquals(dirty - bond.accruedInterest(), bond.cleanPriceAtYield(0.05), 1e-15);
  }

  @Test
  void oddFirstPeriodsArePaidProRata() {
    FixedRateBond.Builder terms =
        bond("2025-07-15", 0.04).dayCount(DayCount.ACT_ACT_ICMA).issueDate(day("2024-06-05"));
    double stub = 0.02 * 40 / 182;
    assertArrayEquals(new double[] {stub, 0.02, 1.02}, terms.build().payments(), 1e-16);
    FixedRateBond longFirst = terms.firstCouponDate(day("2025-01-15")).build();
    assertArrayEquals(new double[] {stub + 0.02, 1.02}, longFirst.payments(), 1e-16);
    assertEquals(0.02 * 9 / 182, longFirst.accruedInterest(), 1e-17);
  }

  @Test
  void monthEndMaturityPutsCouponsAtMonthEnds() {
    assertEquals(day("2024-10-31"), bond("2025-04-30", 0.04).build().paymentDates().get(0));
    assertEquals(
        day("2024-10-30"),
        bond("2025-04-30", 0.04).endOfMonth(false).build().paymentDates().get(0));
  }

  @Test
  void yieldsAndSpreadsInvertOnSeededBonds() {
    SplittableRandom random = new SplittableRandom(8);
    for (int trial = 0; trial < 500; trial++) {
      FixedRateBond bond =
          FixedRateBond.builder(TODAY, TODAY.plusDays(random.nextInt(9, 11000)), trial % 5 * 0.03)
              .dayCount(DayCount.values()[trial % 7])
              .frequency(new int[] {1, 2, 4, 12}[trial % 4])
              .settlementDays(trial % 3)
              .build();
      double rate = random.nextDouble(-0.01, trial % 2 == 0 ? 0.1 : 0.6);
      assertEquals(rate, bond.quotedYield(bond.cleanPriceAtYield(rate)), 1e-11);
      assertEquals(rate, bond.zSpread(DISCOUNT, bond.cleanPriceAtSpread(DISCOUNT, rate)), 1e-11);
    }
  }

  @Test
  void zSpreadIsTheLossRateUnderRecoveryOfMarketValue() {
    FixedRateBond bond = bond("2031-03-01", 0.055).recovery(0.4, RecoveryOf.MARKET).build();
    double clean = bond.cleanPrice(CurveModel.of(DISCOUNT, HazardCurve.flat(0.03)));
    assertEquals(0.018, bond.zSpread(DISCOUNT, clean), 1e-14);
  }

  @Test
  void faceIsRecoveredAtDefault() {
    FixedRateBond zero = bond("2029-06-13", 0).recovery(0.4, RecoveryOf.FACE).build();
    double v = Math.exp(-0.08 * 5);
    assertEquals(
        v + 0.4 * 0.03 / 0.08 * (1 - v),
        zero.dirtyPrice(CurveModel.of(DiscountCurve.flat(0.05), HazardCurve.flat(0.03))),
        1e-13);
  }

  @Test
  void refusesBadTermsAndPrices() {
    FixedRateBond bond = bond("2030-01-15", 0.05).build();
    assertRefused("0.985 for 98.5", () -> bond.quotedYield(98.5));
    assertRefused("NaN", () -> bond.zSpread(DISCOUNT, Double.NaN));
    assertRefused("NaN", () -> bond.cleanPriceAtSpread(DISCOUNT, Double.NaN));
    assertRefused("above -2", () -> bond.cleanPriceAtYield(-2));
    assertRefused("0.05 for 5%", () -> bond("2030-01-15", 5).build());
    assertRefused("times a year", () -> bond("2030-01-15", 0.05).frequency(5).build());
    assertRefused("settlement date", () -> bond("2024-06-17", 0.05).settlementDays(1).build());
    assertRefused(
        "as 2024-07-15 is",
        () -> bond("2030-01-15", 0.05).issueDate(TODAY).firstCouponDate(day("2024-07-01")).build());
    FixedRateBond due = FixedRateBond.builder(day("2024-07-30"), day("2024-07-31"), 0.05).build();
    assertRefused("no yield", () -> due.quotedYield(0.99));
  }

  @Test
  void travels() throws IOException, ClassNotFoundException {
    Markets.assertTravels(bond("2030-01-15", 0.05).issueDate(day("2020-02-03")).build());
  }
}
