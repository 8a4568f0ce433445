package org.creditkernel.market;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.market.internal.cds.HazardBootstrap;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.dates.Dates;
import org.creditkernel.market.internal.dates.ImmDates;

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
    Limits.spread("the coupon", coupon);
    Limits.cdsRecovery(recovery);
    Objects.requireNonNull(calendar, "calendar");
  }

  /**
   * {@return a contract whose only holidays are weekends}
   *
   * @param tradeDate the day of the trade or valuation, in the years 1900 to 2300
   * @param maturity a later day, within 150 years
   * @param coupon the running spread, a decimal from 0 to 10
   * @param recovery the fraction recovered at default, from 0 to below 1
   * @throws IllegalArgumentException naming a value that is out of range
   */
  public static StandardCds of(
      LocalDate tradeDate, LocalDate maturity, double coupon, double recovery) {
    return new StandardCds(tradeDate, maturity, coupon, recovery, BusinessCalendar.weekends());
  }

  /**
   * {@return the contract of a tenor under {@link CdsRoll#SEMIANNUAL}, with weekends alone}
   *
   * @param tradeDate the day of the trade or valuation, in the years 1900 to 2300
   * @param tenor a positive multiple of three months, up to 150 years
   * @param coupon the running spread, a decimal from 0 to 10
   * @param recovery the fraction recovered at default, from 0 to below 1
   * @throws IllegalArgumentException naming a value that is out of range
   */
  public static StandardCds of(LocalDate tradeDate, Period tenor, double coupon, double recovery) {
    return of(tradeDate, CdsRoll.SEMIANNUAL.maturity(tradeDate, tenor), coupon, recovery);
  }

  /**
   * {@return a copy with other business days}
   *
   * @param calendar the days on which coupons and the upfront are paid
   */
  public StandardCds withCalendar(BusinessCalendar calendar) {
    return new StandardCds(tradeDate, maturity, coupon, recovery, calendar);
  }

  /**
   * {@return a copy with another running spread}
   *
   * @param coupon a decimal from 0 to 10
   * @throws IllegalArgumentException if it is out of range
   */
  public StandardCds withCoupon(double coupon) {
    return new StandardCds(tradeDate, maturity, coupon, recovery, calendar);
  }

  /** {@return the first day of protection: the calendar day after the trade} */
  public LocalDate stepInDate() {
    return tradeDate.plusDays(1);
  }

  /** {@return the day on which the upfront is paid: three business days after the trade} */
  public LocalDate cashSettlementDate() {
    return calendar.plusBusinessDays(tradeDate, SETTLEMENT_DAYS);
  }

  /** {@return the last coupon date on or before the step-in date} */
  public LocalDate accrualStartDate() {
    return couponDate(ImmDates.firstQuarter(tradeDate, maturity, calendar.days));
  }

  /** {@return the days on which the remaining premiums are paid} */
  public List<LocalDate> paymentDates() {
    List<LocalDate> dates = new ArrayList<>();
    int last = ImmDates.lastQuarter(maturity, calendar.days);
    int first = ImmDates.firstQuarter(tradeDate, maturity, calendar.days);
    for (int quarter = first + 1; quarter <= last; quarter++) {
      dates.add(couponDate(quarter));
    }
    dates.add(calendar.following(maturity));
    return List.copyOf(dates);
  }

  /** {@return the premium accrued up to the step-in date, per unit of notional} */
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
   * Resolves the contract like {@link #legs()}, but discounts a premium over its last day on a
   * curve.
   *
   * @param discount the curve on the trade date
   * @return legs whose clean price, on a {@link CurveModel} with the same curve, is the ISDA
   *     model's
   */
  public Legs legs(DiscountCurve discount) {
    return schedule().legs(discount.steps(), settlementTime(), coupon, recovery);
  }

  PremiumSchedule schedule() {
    return PremiumSchedule.standard(tradeDate, maturity, calendar.days);
  }

  /** The time of the {@link #cashSettlementDate}. */
  double settlementTime() {
    long today = tradeDate.toEpochDay();
    return (double) (calendar.days.after(today, SETTLEMENT_DAYS) - today) / Dates.DAYS_A_YEAR;
  }

  /** Starts a curve of so many quotes of this contract's day and recovery. */
  HazardBootstrap bootstrap(DiscountCurve discount, int quotes) {
    return new HazardBootstrap(discount.steps(), settlementTime(), recovery, quotes);
  }

  private LocalDate couponDate(int quarter) {
    return LocalDate.ofEpochDay(ImmDates.couponDay(quarter, calendar.days));
  }
}
