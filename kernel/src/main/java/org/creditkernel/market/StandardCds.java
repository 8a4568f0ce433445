package org.creditkernel.market;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;

/**
 * The standard single-name CDS on a notional of 1, from the protection buyer's side. Premiums
 * accrue on ACT/360 from the last coupon date, and are paid on IMM dates, moved to the following
 * business day. Protection runs from the day after the trade to the end of the maturity date. The
 * seller refunds the accrued premium at cash settlement. Immutable and thread-safe.
 *
 * <p>As an instrument, its time 0 is the trade date, its price is the clean value on that date, and
 * its annuity is net of the refund, so that its par spread is the market's. {@link IsdaModel} gives
 * the amounts that change hands at settlement.
 *
 * @param tradeDate the day of the trade or valuation, in the years 1900 to 2300
 * @param maturity a later day, within 150 years; if it is no IMM date, the last period is short
 * @param coupon the running spread, a decimal from 0 to 10
 * @param recovery the fraction recovered at default, from 0 to below 1
 * @param calendar the business days
 */
public record StandardCds(
    LocalDate tradeDate,
    LocalDate maturity,
    double coupon,
    double recovery,
    BusinessCalendar calendar)
    implements Instrument {
  private static final int SETTLEMENT_DAYS = 3;

  /** Checks the ranges, and throws {@link IllegalArgumentException} naming the one that fails. */
  public StandardCds {
    Dates.requireLife("trade date", tradeDate, maturity);
    Limits.spread("coupon", coupon);
    Limits.cdsRecovery(recovery);
    Objects.requireNonNull(calendar, "calendar");
  }

  /** Returns a contract whose only holidays are weekends. */
  public static StandardCds of(
      LocalDate tradeDate, LocalDate maturity, double coupon, double recovery) {
    return new StandardCds(tradeDate, maturity, coupon, recovery, BusinessCalendar.weekends());
  }

  /** Returns the contract of a tenor under {@link CdsRoll#SEMIANNUAL}, with weekends alone. */
  public static StandardCds of(LocalDate tradeDate, Period tenor, double coupon, double recovery) {
    return of(tradeDate, CdsRoll.SEMIANNUAL.maturity(tradeDate, tenor), coupon, recovery);
  }

  /** Returns a copy with these business days. */
  public StandardCds withCalendar(BusinessCalendar calendar) {
    return new StandardCds(tradeDate, maturity, coupon, recovery, calendar);
  }

  /** Returns a copy with this running spread. */
  public StandardCds withCoupon(double coupon) {
    return new StandardCds(tradeDate, maturity, coupon, recovery, calendar);
  }

  /** Returns the first day of protection: the calendar day after the trade. */
  public LocalDate stepInDate() {
    return tradeDate.plusDays(1);
  }

  /** Returns the day on which the upfront is paid: three business days after the trade. */
  public LocalDate cashSettlementDate() {
    return calendar.plusBusinessDays(tradeDate, SETTLEMENT_DAYS);
  }

  /** Returns the last coupon date on or before the step-in date. */
  public LocalDate accrualStartDate() {
    return LocalDate.ofEpochDay(couponDay(firstQuarter()));
  }

  /** Returns the days on which the remaining premiums are paid. */
  public List<LocalDate> paymentDates() {
    List<LocalDate> dates = new ArrayList<>();
    int last = lastQuarter();
    for (int quarter = firstQuarter() + 1; quarter <= last; quarter++) {
      dates.add(LocalDate.ofEpochDay(couponDay(quarter)));
    }
    dates.add(calendar.following(maturity));
    return List.copyOf(dates);
  }

  /** Returns the premium accrued up to the step-in date, per unit of notional. */
  public double accruedPremium() {
    return coupon * DayCount.ACT_360.yearFraction(accrualStartDate(), stepInDate());
  }

  /**
   * Resolves the contract for any model. A premium is earned a day before it is paid; if the name
   * defaults within that day, these legs pay it at once. That overstates the premium leg by about
   * r·h/(2·365²) of itself, 4e-9 for a rate of 5% and a hazard of 2%.
   */
  @Override
  public Legs legs() {
    return legs(DiscountCurve.flat(0));
  }

  /**
   * Resolves the contract like {@link #legs()}, but discounts that premium over the rest of the day
   * on the curve. On a {@link CurveModel} with the same curve, the price is then the ISDA model's.
   */
  public Legs legs(DiscountCurve discount) {
    PremiumSchedule premiums = PremiumSchedule.of(this);
    Claim protection = Claim.builder().atDefault(0, premiums.maturity(), 1 - recovery).build();
    return Legs.swap(protection, premiums.annuity(discount.steps()), coupon);
  }

  /** The epoch day of a quarter's coupon. */
  long couponDay(int quarter) {
    return calendar.following(CdsRoll.immDate(quarter).toEpochDay());
  }

  /** The quarter whose coupon date opens the current period. */
  int firstQuarter() {
    return Math.min(lastCouponBy(stepInDate()), lastQuarter());
  }

  /** The quarter whose coupon date opens the last period. */
  int lastQuarter() {
    return lastCouponBy(maturity.minusDays(1));
  }

  private int lastCouponBy(LocalDate date) {
    int quarter = CdsRoll.quarterOnOrBefore(date);
    while (couponDay(quarter) > date.toEpochDay()) {
      quarter--;
    }
    return quarter;
  }
}
