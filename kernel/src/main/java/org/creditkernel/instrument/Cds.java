package org.creditkernel.instrument;

/**
 * A credit default swap on a notional of 1, from the protection buyer's side. Protection and the
 * first premium period start today. Immutable.
 *
 * @param maturity years, above 1e-6 and at most 10,000
 * @param coupon the running spread, as a decimal
 * @param recovery the fraction recovered at default, from 0 to 1
 * @param frequency payments a year, counted back from maturity, from 1 to 366
 * @param accrual whether the premium accrued at default is paid
 */
public record Cds(double maturity, double coupon, double recovery, int frequency, boolean accrual)
    implements Instrument {

  /** Checks the ranges, and throws {@link IllegalArgumentException} naming the one that fails. */
  public Cds {
    Schedule.check(maturity, frequency);
    Schedule.checkCoupon(coupon, true);
    Schedule.checkRecovery(recovery);
  }

  /** Returns a CDS with quarterly premiums, and accrued premium paid at default. */
  public static Cds of(double maturity, double coupon, double recovery) {
    return new Cds(maturity, coupon, recovery, 4, true);
  }

  /** Returns a copy with this many payments a year. */
  public Cds withFrequency(int frequency) {
    return new Cds(maturity, coupon, recovery, frequency, accrual);
  }

  /** Returns a copy that does or does not pay the premium accrued at default. */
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
