package org.creditkernel.market.internal.dates;

import java.time.LocalDate;

/**
 * The 20th of March, June, September and December, on which CDS mature and, after a move to the
 * following business day, pay. They are numbered 4·year + (0 for March, up to 3 for December).
 */
public final class ImmDates {
  /** Days from 20 March to each IMM date of the year. No leap day lies between them. */
  private static final int[] AFTER_MARCH = {0, 92, 184, 275};

  private static final long MARCH_OF_YEAR_0 = LocalDate.of(0, 3, 20).toEpochDay();

  private ImmDates() {}

  public static LocalDate date(int quarter) {
    return LocalDate.of(quarter / 4, 3 * (quarter % 4) + 3, 20);
  }

  public static int quarterOnOrBefore(LocalDate date) {
    int month = date.getMonthValue() - (date.getDayOfMonth() < 20 ? 1 : 0);
    return 4 * date.getYear() + month / 3 - 1;
  }

  /** Returns the epoch day on which a quarter's coupon is paid. */
  public static long couponDay(int quarter, BusinessDays days) {
    int year = quarter >> 2;
    int leapDays = year / 4 - year / 100 + year / 400;
    return days.following(MARCH_OF_YEAR_0 + 365L * year + leapDays + AFTER_MARCH[quarter & 3]);
  }

  /** Returns the quarter whose coupon opens the period that holds the day after the trade. */
  public static int firstQuarter(LocalDate tradeDate, LocalDate maturity, BusinessDays days) {
    return Math.min(lastCouponBy(tradeDate.plusDays(1), days), lastQuarter(maturity, days));
  }

  /** Returns the quarter whose coupon opens the last period. */
  public static int lastQuarter(LocalDate maturity, BusinessDays days) {
    return lastCouponBy(maturity.minusDays(1), days);
  }

  private static int lastCouponBy(LocalDate date, BusinessDays days) {
    int quarter = quarterOnOrBefore(date);
    long day = date.toEpochDay();
    while (couponDay(quarter, days) > day) {
      quarter--;
    }
    return quarter;
  }
}
