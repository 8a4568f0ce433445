package org.creditkernel.instrument;

import java.util.Objects;

/**
 * A bond of face value 1, with a fixed coupon or none. Immutable and thread-safe.
 *
 * <p>Its price is <b>dirty</b>: the value of every payment still to come. The next coupon is a
 * whole one however soon it is due, and accrued interest is not taken off. Recovery of face covers
 * no accrued interest.
 *
 * <pre>{@code
 * Bond.of(10).withCoupon(0.05).withRecovery(0.4, RecoveryOf.FACE)
 * }</pre>
 *
 * @param maturity years, above 1e-6 and at most 10,000
 * @param coupon the yearly rate, as a decimal from 0 to 100
 * @param frequency payments a year, counted back from maturity, from 1 to 366
 * @param recovery the fraction recovered at default, from 0 to 1
 * @param recoveryOf what that is a fraction of
 */
public record Bond(
    double maturity, double coupon, int frequency, double recovery, RecoveryOf recoveryOf)
    implements Instrument {

  /**
   * Checks the ranges.
   *
   * @throws IllegalArgumentException naming a value that is NaN or out of range, or if there are
   *     more than 200,000 payments
   * @throws NullPointerException if {@code recoveryOf} is null
   */
  public Bond {
    Schedule.check(maturity, frequency);
    Schedule.checkCoupon(coupon, false);
    Schedule.checkRecovery(recovery);
    Objects.requireNonNull(recoveryOf, "recoveryOf");
  }

  /**
   * Starts a risky bond.
   *
   * @param maturity years from today, above 1e-6 and at most 10,000
   * @return a zero-coupon bond that recovers nothing at default
   * @throws IllegalArgumentException if the maturity is out of range
   */
  public static Bond of(double maturity) {
    return new Bond(maturity, 0, 2, 0, RecoveryOf.FACE);
  }

  /**
   * Starts a bond that cannot default: one that recovers all of a Treasury.
   *
   * @param maturity years from today, above 1e-6 and at most 10,000
   * @return a zero-coupon bond that is worth P at its maturity
   * @throws IllegalArgumentException if the maturity is out of range
   */
  public static Bond treasury(double maturity) {
    return new Bond(maturity, 0, 2, 1, RecoveryOf.TREASURY);
  }

  /**
   * Sets the coupon.
   *
   * @param coupon the yearly rate as a decimal from 0 to 100, so that 5% is 0.05
   * @return a copy that pays coupon/frequency on each date
   * @throws IllegalArgumentException if the coupon is out of range
   */
  public Bond withCoupon(double coupon) {
    return new Bond(maturity, coupon, frequency, recovery, recoveryOf);
  }

  /**
   * Sets how often the coupon is paid, which is twice a year at first.
   *
   * @param frequency payments a year, from 1 to 366
   * @return a copy with the same yearly coupon
   * @throws IllegalArgumentException if the frequency is out of range, or makes more than 200,000
   *     payments
   */
  public Bond withFrequency(int frequency) {
    return new Bond(maturity, coupon, frequency, recovery, recoveryOf);
  }

  /**
   * Sets what the holder gets at default.
   *
   * @param recovery the fraction recovered at default, from 0 to 1
   * @param recoveryOf what that is a fraction of
   * @return a copy with the same promised payments
   * @throws IllegalArgumentException if the recovery is out of range
   */
  public Bond withRecovery(double recovery, RecoveryOf recoveryOf) {
    return new Bond(maturity, coupon, frequency, recovery, recoveryOf);
  }

  @Override
  public Legs legs() {
    Claim.Builder promised = Claim.builder();
    for (double date :
        coupon == 0 ? new double[] {maturity} : Schedule.dates(maturity, frequency)) {
      promised.riskless(date, coupon / frequency + (date == maturity ? 1 : 0));
    }
    return recoveryOf.legs(promised.build(), recovery);
  }
}
