package org.creditkernel.market;

import java.time.LocalDate;
import java.time.Month;
import org.creditkernel.market.internal.dates.Dates;

/** How the days between two dates become a fraction of a year's interest. */
public enum DayCount {
  /** Actual days over 360: money markets and CDS premiums. */
  ACT_360,
  /** Actual days over 365. */
  ACT_365F,
  /** Days in leap years over 366, plus the other days over 365. */
  ACT_ACT_ISDA,
  /** Actual days over the days of the coupon period, times its length: government bonds. */
  ACT_ACT_ICMA,
  /** Bond basis: a 31st counts as the 30th, but at the end only if the start is a 30th or 31st. */
  THIRTY_360,
  /** Bond basis in which the end of February also counts as the 30th: US corporate bonds. */
  THIRTY_360_US,
  /** Eurobond basis: every 31st counts as the 30th. */
  THIRTY_E_360;

  /**
   * {@return the years of interest between two dates}
   *
   * @param start the first day of interest
   * @param end the day after the last, no earlier than the start
   * @throws IllegalArgumentException if the end is before the start, or for {@link #ACT_ACT_ICMA},
   *     which needs the coupon period
   */
  public double yearFraction(LocalDate start, LocalDate end) {
    requireOrder(start, end);
    int first = Math.min(start.getDayOfMonth(), 30);
    int last = end.getDayOfMonth();
    return switch (this) {
      case ACT_360 -> Dates.days(start, end) / 360;
      case ACT_365F -> Dates.days(start, end) / 365;
      case ACT_ACT_ISDA -> end.getYear() - start.getYear() + (partOfYear(end) - partOfYear(start));
      case ACT_ACT_ICMA ->
          throw new IllegalArgumentException("ACT/ACT ICMA needs the coupon period of the dates");
      case THIRTY_360 -> bondBasis(start, first, end, last);
      case THIRTY_360_US ->
          endsFebruary(start)
              ? bondBasis(start, 30, end, endsFebruary(end) ? 30 : last)
              : bondBasis(start, first, end, last);
      case THIRTY_E_360 -> bondBasis(start, first, end, Math.min(last, 30));
    };
  }

  /**
   * {@return the years of interest between two dates within a regular coupon period}
   *
   * @param start the first day of interest, within the period
   * @param end the day after the last, from the start up to the period's end
   * @param periodStart the regular coupon date that opens the period
   * @param periodEnd the one that closes it
   * @param frequency the regular periods in a year, at least 1
   * @throws IllegalArgumentException if the dates are out of order, the period is empty, or the
   *     frequency is not positive
   */
  public double yearFraction(
      LocalDate start, LocalDate end, LocalDate periodStart, LocalDate periodEnd, int frequency) {
    requireOrder(periodStart, start);
    requireOrder(start, end);
    requireOrder(end, periodEnd);
    if (frequency < 1 || periodStart.equals(periodEnd)) {
      throw new IllegalArgumentException("a coupon period needs a positive length and frequency");
    }
    return this == ACT_ACT_ICMA
        ? Dates.days(start, end) / (frequency * Dates.days(periodStart, periodEnd))
        : yearFraction(start, end);
  }

  private static void requireOrder(LocalDate start, LocalDate end) {
    if (end.isBefore(start)) {
      throw new IllegalArgumentException("the date " + end + " must not be before " + start);
    }
  }

  private static double bondBasis(LocalDate start, int first, LocalDate end, int last) {
    double months =
        12.0 * (end.getYear() - start.getYear()) + end.getMonthValue() - start.getMonthValue();
    return (30 * months + (first == 30 ? Math.min(last, 30) : last) - first) / 360;
  }

  private static boolean endsFebruary(LocalDate date) {
    return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == date.lengthOfMonth();
  }

  private static double partOfYear(LocalDate date) {
    return (date.getDayOfYear() - 1.0) / date.lengthOfYear();
  }
}
