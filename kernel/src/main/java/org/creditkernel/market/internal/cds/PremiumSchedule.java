package org.creditkernel.market.internal.cds;

import java.time.LocalDate;
import java.util.List;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Legs;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.market.internal.dates.BusinessDays;
import org.creditkernel.market.internal.dates.Dates;
import org.creditkernel.market.internal.dates.ImmDates;

/**
 * A CDS's premium leg as times and weights, per unit of coupon: some {@link Coupons}, and a last
 * period of its own. A name that defaults at u within period j pays {@code accrualRate·(u −
 * accruesFrom(j))} at once. A bond's payments are such a leg with no accrual. Immutable.
 *
 * <p>Dates follow the ISDA standard model. A date's time is the end of that day, so a period of
 * whole days from S up to but excluding E spans the times of S − 1 and E − 1.
 */
public final class PremiumSchedule {
  private static final double ACCRUAL_DAYS = 360;
  private static final double ACCRUAL_RATE = Dates.DAYS_A_YEAR / ACCRUAL_DAYS;

  /** The day of default accrues in full: half a day more, on average, than the time elapsed. */
  private static final double HALF_A_DAY = 0.5 / Dates.DAYS_A_YEAR;

  final Coupons coupons;

  /** The number of the last period. */
  final int last;

  private final double maturity;
  private final double lastPaid;
  private final double lastAmount;

  private PremiumSchedule(
      Coupons coupons, int last, double maturity, double lastPaid, double lastAmount) {
    this.coupons = coupons;
    this.last = last;
    this.maturity = maturity;
    this.lastPaid = lastPaid;
    this.lastAmount = lastAmount;
  }

  /** The standard contract, whose premium has accrued since the last coupon date. */
  public static PremiumSchedule standard(LocalDate today, LocalDate maturity, BusinessDays days) {
    int first = ImmDates.firstQuarter(today, maturity, days);
    return dated(today, ImmDates.couponDay(first, days), first, maturity, days);
  }

  /** The contract whose protection and premium both begin on a day after the step-in date. */
  public static PremiumSchedule forward(
      LocalDate today, LocalDate start, LocalDate maturity, BusinessDays days) {
    return dated(today, start.toEpochDay(), ImmDates.quarterOnOrBefore(start), maturity, days);
  }

  private static PremiumSchedule dated(
      LocalDate date, long firstDay, int firstQuarter, LocalDate maturity, BusinessDays days) {
    long today = date.toEpochDay();
    int count = Math.max(0, ImmDates.lastQuarter(maturity, days) - firstQuarter);
    double from = time(firstDay - 1 - today);
    Coupons coupons = new Coupons(count, Math.max(0, from), from, ACCRUAL_RATE, HALF_A_DAY);
    long start = firstDay;
    for (int j = 0; j < count; j++) {
      long next = ImmDates.couponDay(firstQuarter + j + 1, days);
      coupons.end[j] = time(next - 1 - today);
      coupons.paid[j] = time(next - today);
      coupons.amount[j] = (double) (next - start) / ACCRUAL_DAYS;
      start = next;
    }
    return ending(coupons, count, today, maturity.toEpochDay(), days);
  }

  /** The last period includes the maturity date, which is never adjusted. */
  private static PremiumSchedule ending(
      Coupons coupons, int last, long today, long maturity, BusinessDays days) {
    double opens = last == 0 ? coupons.accruesFrom : coupons.end[last - 1];
    double accruedDays = (double) (maturity - today) - Math.rint(opens * Dates.DAYS_A_YEAR);
    return new PremiumSchedule(
        coupons,
        last,
        time(maturity - today),
        time(days.following(maturity) - today),
        accruedDays / ACCRUAL_DAYS);
  }

  /** Returns the standard contract to a maturity that is no later than this standard one's. */
  public PremiumSchedule shortened(LocalDate today, LocalDate maturity, BusinessDays days) {
    long day = today.toEpochDay();
    long lastDay = maturity.toEpochDay();
    if (lastDay == day + 1) {
      // If tomorrow is a coupon date, this contract alone is still in the period before it.
      return standard(today, maturity, days);
    }
    return ending(
        coupons, Steps.countBelow(coupons.paid, last, time(lastDay - day)), day, lastDay, days);
  }

  /** Payments at rising times, each for the time since the one before if they accrue. */
  public static PremiumSchedule of(List<Claim.Payment> payments, boolean accrue) {
    int last = payments.size() - 1;
    Coupons coupons = new Coupons(last, 0, 0, accrue ? 1 : 0, 0);
    for (int j = 0; j < last; j++) {
      coupons.end[j] = payments.get(j).time();
      coupons.paid[j] = coupons.end[j];
      coupons.amount[j] = payments.get(j).amount();
    }
    Claim.Payment end = payments.get(last);
    return new PremiumSchedule(coupons, last, end.time(), end.time(), end.amount());
  }

  private static double time(long days) {
    return (double) days / Dates.DAYS_A_YEAR;
  }

  public double maturity() {
    return maturity;
  }

  /** The premium accrued before protection began, which the seller refunds at settlement. */
  public double rebate() {
    return Math.rint((coupons.start - coupons.accruesFrom) * Dates.DAYS_A_YEAR) / ACCRUAL_DAYS;
  }

  /** Returns whether the two pay the same before the shorter one's last period. */
  boolean sharesCouponsWith(PremiumSchedule other) {
    return coupons == other.coupons;
  }

  /** The first period that has not ended before the time. */
  int periodAt(double time) {
    return Steps.countBelow(coupons.end, last, time);
  }

  double end(int period) {
    return period < last ? coupons.end[period] : maturity;
  }

  double paid(int period) {
    return period < last ? coupons.paid[period] : lastPaid;
  }

  double amount(int period) {
    return period < last ? coupons.amount[period] : lastAmount;
  }

  double accruesFrom(int period) {
    return (period == 0 ? coupons.accruesFrom : coupons.end[period - 1]) - coupons.lead;
  }

  /**
   * Returns the legs of a swap as weights on P, V and D, with a clean annuity. A premium is earned
   * at the end of its period but paid a little later, so it is due both on survival to the payment
   * and on a default in between. The curve serves only to discount over that gap.
   */
  public Legs legs(Steps forwards, double settlement, double coupon, double recovery) {
    Claim.Builder annuity = Claim.builder();
    double start = coupons.start;
    for (int j = 0; j <= last; j++) {
      double end = end(j);
      annuity.atDefault(
          start,
          end,
          coupons.accrualRate * (start - accruesFrom(j)),
          coupons.accrualRate * (end - accruesFrom(j)));
      annuity.onSurvival(paid(j), amount(j));
      if (paid(j) > end) {
        annuity.atDefault(end, paid(j), amount(j) * forwards.factor(end, paid(j)), amount(j));
      }
      start = end;
    }
    Claim protection = Claim.builder().atDefault(coupons.start, maturity, 1 - recovery).build();
    return Legs.swap(protection, annuity.riskless(settlement, -rebate()).build(), coupon);
  }
}
