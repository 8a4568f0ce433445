package org.creditkernel.instrument;

/**
 * A credit default swap on a notional of 1, from the protection buyer's side. Protection and the
 * first premium period start today. Immutable and thread-safe.
 *
 * <p>No premium has accrued, so its <b>clean and dirty prices are the same</b>. The first period
 * may be a short one, and pays for its own length only.
 *
 * @param maturity years, above 1e-6 and at most 10,000
 * @param coupon the running spread a year, as a decimal from −100 to 100
 * @param recovery the fraction recovered at default, from 0 to 1
 * @param frequency payments a year, counted back from maturity, from 1 to 366
 * @param accrual whether the premium accrued at default is paid
 */
public record Cds(double maturity, double coupon, double recovery, int frequency, boolean accrual)
    implements Instrument {

  /**
   * Checks the ranges.
   *
   * @throws IllegalArgumentException naming a value that is NaN or out of range, or if there are
   *     more than 200,000 payments
   */
  public Cds {
    Schedule.check(maturity, frequency);
    Schedule.checkCoupon(coupon, true);
    Schedule.checkRecovery(recovery);
  }

  /**
   * Starts a swap on the usual terms.
   *
   * @param maturity years from today, above 1e-6 and at most 10,000
   * @param coupon the running spread a year, as a decimal: 100 basis points are 0.01
   * @param recovery the fraction recovered at default, from 0 to 1
   * @return a swap with quarterly premiums, which pays the accrued premium at default
   * @throws IllegalArgumentException naming a value that is NaN or out of range
   */
  public static Cds of(double maturity, double coupon, double recovery) {
    return new Cds(maturity, coupon, recovery, 4, true);
  }

  /**
   * Sets how often the premium is paid.
   *
   * @param frequency payments a year, from 1 to 366
   * @return a copy with the same yearly spread
   * @throws IllegalArgumentException if the frequency is out of range, or makes more than 200,000
   *     payments
   */
  public Cds withFrequency(int frequency) {
    return new Cds(maturity, coupon, recovery, frequency, accrual);
  }

  /**
   * Sets whether the buyer pays for the part of a period before a default.
   *
   * @param accrual true to pay it at the default, and false to pay nothing for that period
   * @return a copy with the same dates
   */
  public Cds withAccrual(boolean accrual) {
    return new Cds(maturity, coupon, recovery, frequency, accrual);
  }

  @Override
  public Legs legs() {
    Claim.Builder annuity = Claim.builder();
    double start = 0;
    for (double date : Schedule.dates(maturity, frequency)) {
      annuity.onSurvival(date, date - start);
      if (accrual) {
        annuity.atDefault(start, date, 0, date - start);
      }
      start = date;
    }
    Claim protection = Claim.builder().atDefault(0, maturity, 1 - recovery).build();
    return Legs.swap(protection, annuity.build(), coupon);
  }
}
