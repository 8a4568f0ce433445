package org.creditkernel.market;

import java.io.Serializable;
import java.time.LocalDate;
import org.creditkernel.simd.internal.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * What a bond promises, whenever it is valued. Its regular coupon dates are counted back from
 * maturity, which is number 0; they are unadjusted, and interest accrues between them.
 *
 * @param issue the start of interest, or null if every period is regular
 * @param firstCoupon the end of the first period, or null for the first regular date after issue
 */
record BondTerms(
    LocalDate maturity,
    double coupon,
    int frequency,
    DayCount dayCount,
    boolean endOfMonth,
    @Nullable LocalDate issue,
    @Nullable LocalDate firstCoupon)
    implements Serializable {

  /** Refuses terms that contradict each other. */
  void check() {
    if (!(coupon >= 0 && coupon <= 1)) {
      throw new IllegalArgumentException(
          "the coupon must be a decimal from 0 to 1 (0.05 for 5%), not " + coupon);
    }
    if (frequency < 1 || 12 % frequency != 0) {
      throw new IllegalArgumentException(
          "a dated bond pays 1, 2, 3, 4, 6 or 12 times a year, not " + frequency);
    }
    if (issue != null) {
      Dates.requireLife("issue date", issue, maturity);
    }
    if (firstCoupon == null) {
      return;
    }
    if (issue == null || !firstCoupon.isAfter(issue) || firstCoupon.isAfter(maturity)) {
      throw new IllegalArgumentException(
          "the first coupon date "
              + firstCoupon
              + " needs an issue date before it, and a maturity no earlier");
    }
    LocalDate regular = regularDate(nextAfter(firstCoupon.minusDays(1)));
    if (!regular.equals(firstCoupon)) {
      throw new IllegalArgumentException(
          "the first coupon date "
              + firstCoupon
              + " must be whole periods before maturity, as "
              + regular
              + " is");
    }
  }

  /** The continuously compounded rate of a yield that compounds with the coupons. */
  double continuous(double quotedYield) {
    if (!(quotedYield > -frequency && quotedYield <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "the yield must be finite and above -" + frequency + ", not " + quotedYield);
    }
    return frequency * Elementary.log1p(quotedYield / frequency);
  }

  /** The inverse of {@link #continuous}. */
  double quoted(double rate) {
    return frequency * Elementary.expm1(rate / frequency);
  }

  LocalDate regularDate(int number) {
    LocalDate date = maturity.minusMonths((long) number * (12 / frequency));
    return endOfMonth && maturity.getDayOfMonth() == maturity.lengthOfMonth()
        ? date.withDayOfMonth(date.lengthOfMonth())
        : date;
  }

  /** The number of the first regular date after a day before maturity. */
  private int nextAfter(LocalDate day) {
    int months =
        12 * (maturity.getYear() - day.getYear()) + maturity.getMonthValue() - day.getMonthValue();
    int number = months / (12 / frequency);
    return regularDate(number).isAfter(day) ? number : number - 1;
  }

  /** The number of the first coupon after a day from issue to before maturity. */
  int nextCoupon(LocalDate day) {
    return nextAfter(
        firstCoupon != null && day.isBefore(firstCoupon) ? firstCoupon.minusDays(1) : day);
  }

  LocalDate accrualStart(int number) {
    return issue != null && number == nextCoupon(issue) ? issue : regularDate(number + 1);
  }

  /** The years of interest in a coupon's period, up to a day in it. */
  double accrual(int number, LocalDate day) {
    LocalDate start = accrualStart(number);
    if (dayCount != DayCount.ACT_ACT_ICMA) {
      return dayCount.yearFraction(start, day);
    }
    // A long first period spans several regular ones, each with its own length of day.
    double years = 0;
    for (int k = nextAfter(start); start.isBefore(day); k--) {
      LocalDate periodEnd = regularDate(k);
      LocalDate end = day.isBefore(periodEnd) ? day : periodEnd;
      years += dayCount.yearFraction(start, end, regularDate(k + 1), periodEnd, frequency);
      start = end;
    }
    return years;
  }
}
