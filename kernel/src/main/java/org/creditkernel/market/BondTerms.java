package org.creditkernel.market;

import java.io.Serializable;
import java.time.LocalDate;
import org.creditkernel.internal.Checks;
import org.creditkernel.market.internal.dates.Dates;
import org.jspecify.annotations.Nullable;

/**
 * What a bond promises, whenever it is valued. Its coupons are numbered back from maturity, which
 * is number 0; their dates are unadjusted, and interest accrues between them. Regular dates lie
 * whole periods from the last coupon date if there is one, and otherwise from maturity.
 *
 * @param issue the start of interest, or null if the first period is regular
 * @param firstCoupon the end of the first period, or null for the first regular date after issue
 * @param lastCoupon the start of the last period, or null if that is regular
 */
record BondTerms(
    LocalDate maturity,
    double coupon,
    int frequency,
    DayCount dayCount,
    boolean endOfMonth,
    @Nullable LocalDate issue,
    @Nullable LocalDate firstCoupon,
    @Nullable LocalDate lastCoupon)
    implements Serializable {

  /** Refuses terms that contradict each other. */
  void check() {
    Checks.that(
        coupon >= 0 && coupon <= 1, "the coupon", "a decimal from 0 to 1 (0.05 for 5%)", coupon);
    if (frequency < 1 || 12 % frequency != 0) {
      throw new IllegalArgumentException(
          "a dated bond pays 1, 2, 3, 4, 6 or 12 times a year, not " + frequency);
    }
    if (issue != null) {
      Dates.requireLife("issue date", issue, maturity);
    }
    if (lastCoupon != null) {
      checkLast(lastCoupon);
    }
    if (firstCoupon != null) {
      checkFirst(firstCoupon);
    }
  }

  private void checkLast(LocalDate last) {
    Dates.requireLife("last coupon date", last, maturity);
    if (maturity.isAfter(regularDate(-2)) || (issue != null && !last.isAfter(issue))) {
      throw new IllegalArgumentException(
          "the last coupon date "
              + last
              + " must be within two periods of maturity, and after any issue date");
    }
  }

  private void checkFirst(LocalDate first) {
    if (issue == null || !first.isAfter(issue) || first.isAfter(anchor())) {
      throw new IllegalArgumentException(
          "the first coupon date "
              + first
              + " needs an issue date before it, and a "
              + anchorName()
              + " no earlier");
    }
    LocalDate regular = regularDate(regularAfter(first.minusDays(1)));
    if (!regular.equals(first)) {
      throw new IllegalArgumentException(
          "the first coupon date "
              + first
              + " must be whole periods before "
              + anchorName()
              + ", as "
              + regular
              + " is");
    }
  }

  private LocalDate anchor() {
    return lastCoupon == null ? maturity : lastCoupon;
  }

  private String anchorName() {
    return lastCoupon == null ? "maturity" : "last coupon date";
  }

  /** The date that is so many periods before the anchor. */
  private LocalDate regularDate(int periods) {
    LocalDate anchor = anchor();
    LocalDate date = anchor.minusMonths((long) periods * (12 / frequency));
    return endOfMonth && anchor.getDayOfMonth() == anchor.lengthOfMonth()
        ? date.withDayOfMonth(date.lengthOfMonth())
        : date;
  }

  /** The periods before the anchor of the first regular date after a day. */
  private int regularAfter(LocalDate day) {
    LocalDate anchor = anchor();
    int months =
        12 * (anchor.getYear() - day.getYear()) + anchor.getMonthValue() - day.getMonthValue();
    int periods = Math.floorDiv(months, 12 / frequency);
    return regularDate(periods).isAfter(day) ? periods : periods - 1;
  }

  LocalDate couponDate(int number) {
    return number == 0 ? maturity : regularDate(lastCoupon == null ? number : number - 1);
  }

  /** The number of the first coupon after a day from issue to before maturity. */
  int nextCoupon(LocalDate day) {
    int periods =
        regularAfter(
            firstCoupon != null && day.isBefore(firstCoupon) ? firstCoupon.minusDays(1) : day);
    return lastCoupon == null ? periods : Math.max(0, periods + 1);
  }

  /** The years of interest in a coupon's period, up to a day in it. */
  double accrual(int number, LocalDate day) {
    LocalDate start = issue != null && number == nextCoupon(issue) ? issue : couponDate(number + 1);
    if (dayCount != DayCount.ACT_ACT_ICMA) {
      return dayCount.yearFraction(start, day);
    }
    // A long period spans several regular ones, each with its own length of day.
    double years = 0;
    for (int k = regularAfter(start); start.isBefore(day); k--) {
      LocalDate periodEnd = regularDate(k);
      LocalDate end = day.isBefore(periodEnd) ? day : periodEnd;
      years += dayCount.yearFraction(start, end, regularDate(k + 1), periodEnd, frequency);
      start = end;
    }
    return years;
  }
}
