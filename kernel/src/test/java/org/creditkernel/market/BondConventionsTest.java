package org.creditkernel.market;

import static org.creditkernel.market.Markets.assertRefused;
import static org.creditkernel.market.Markets.day;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BondConventionsTest {
  private static FixedRateBond gilt(String settlement) {
    return FixedRateBond.builder(day(settlement), day("2015-12-07"), 0.08)
        .dayCount(DayCount.ACT_ACT_ICMA)
        .exDividendDays(7)
        .build();
  }

  /** The worked example of the UK Debt Management Office's formulae for gilt prices from yields. */
  @ParameterizedTest
  @CsvSource({
    "1999-05-24, 145.012268",
    "1999-05-26, 145.047301",
    "1999-05-27, 141.070132",
    "1999-06-07, 141.257676"
  })
  void aGiltDropsItsCouponAfterTheExDividendDate(String settlement, double dirty) {
    // 31 May 1999 was a bank holiday.
    FixedRateBond gilt =
        FixedRateBond.builder(day(settlement), day("2015-12-07"), 0.08)
            .dayCount(DayCount.ACT_ACT_ICMA)
            .exDividendDays(7)
            .calendar(BusinessCalendar.weekends().withHolidays(List.of(day("1999-05-31"))))
            .build();
    double clean = gilt.cleanPriceAtYield(0.04445);
    assertEquals(dirty, 100 * (clean + gilt.accruedInterest()), 5e-7);
    assertEquals(0.04445, gilt.quotedYield(clean), 1e-14);
  }

  @Test
  void inItsLastExDividendPeriodABondPaysItsFaceAlone() {
    FixedRateBond gilt = gilt("2015-12-01");
    assertArrayEquals(new double[] {1}, gilt.payments());
    assertEquals(-0.04 * 6 / 183, gilt.accruedInterest(), 1e-16);
    assertEquals(List.of(day("2015-12-07")), gilt("2015-06-01").paymentDates());
  }

  @Test
  void aStreetYieldIsSimpleInTheLastPeriodAlone() {
    FixedRateBond.Builder last =
        FixedRateBond.builder(day("2024-06-14"), day("2024-10-15"), 0.05).streetYield(true);
    double years = 121.0 / 360;
    assertEquals(
        1.025 / (1 + 0.06 * years) - 0.05 * 59 / 360, last.build().cleanPriceAtYield(0.06), 1e-15);
    assertEquals(0.06, last.build().quotedYield(last.build().cleanPriceAtYield(0.06)), 1e-14);
    FixedRateBond.Builder earlier =
        FixedRateBond.builder(day("2024-06-14"), day("2025-04-15"), 0.05);
    assertEquals(
        earlier.build().quotedYield(0.99), earlier.streetYield(true).build().quotedYield(0.99));
  }

  @Test
  void anOddLastPeriodAccruesOverNotionalPeriods() {
    FixedRateBond.Builder bond =
        FixedRateBond.builder(day("2024-06-14"), day("2025-10-01"), 0.05)
            .dayCount(DayCount.ACT_ACT_ICMA);
    FixedRateBond isLong = bond.lastCouponDate(day("2025-01-15")).build();
    assertEquals(
        List.of(day("2024-07-15"), day("2025-01-15"), day("2025-10-01")), isLong.paymentDates());
    assertArrayEquals(
        new double[] {0.025, 0.025, 1.025 + 0.025 * 78 / 184}, isLong.payments(), 1e-15);
    assertArrayEquals(
        new double[] {0.025, 0.025, 0.025, 1 + 0.025 * 78 / 184},
        bond.lastCouponDate(day("2025-07-15")).build().payments(),
        1e-15);
    FixedRateBond late =
        FixedRateBond.builder(day("2025-08-14"), day("2025-10-01"), 0.05)
            .dayCount(DayCount.ACT_ACT_ICMA)
            .lastCouponDate(day("2025-01-15"))
            .build();
    assertEquals(0.025 + 0.025 * 30 / 184, late.accruedInterest(), 1e-16);
    assertRefused("within two periods", () -> bond.lastCouponDate(day("2024-07-15")).build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-10-15", "2054-02-28"})
  void durationAndConvexityAreThePricesDerivatives(String maturity) {
    FixedRateBond bond =
        FixedRateBond.builder(day("2024-06-14"), day(maturity), 0.05).streetYield(true).build();
    double h = 1e-5;
    double up = bond.cleanPriceAtYield(0.04 + h);
    double at = bond.cleanPriceAtYield(0.04);
    double down = bond.cleanPriceAtYield(0.04 - h);
    double dirty = at + bond.accruedInterest();
    assertEquals((down - up) / (2 * h * dirty), bond.modifiedDuration(0.04), 1e-6);
    assertEquals((up - 2 * at + down) / (h * h * dirty), bond.convexity(0.04), 1e-4);
  }
}
