package org.creditkernel.instrument;

import java.util.Objects;

/**
 * A bond of face value 1, with a fixed coupon or none. Its price is dirty. Immutable.
 *
 * <pre>{@code
 * Bond.of(10).withCoupon(0.05).withRecovery(0.4, RecoveryOf.FACE)
 * }</pre>
 *
 * @param maturity years, above 1e-6 and at most 10,000
 * @param coupon the yearly rate, as a decimal
 * @param frequency payments a year, counted back from maturity, from 1 to 366
 * @param recovery the fraction recovered at default, from 0 to 1
 * @param recoveryOf what that is a fraction of
 */
public record Bond(
    double maturity, double coupon, int frequency, double recovery, RecoveryOf recoveryOf)
    implements Instrument {

  /** Checks the ranges, and throws {@link IllegalArgumentException} naming the one that fails. */
  public Bond {
    Schedule.check(maturity, frequency);
    Schedule.checkCoupon(coupon, false);
    Schedule.checkRecovery(recovery);
    Objects.requireNonNull(recoveryOf, "recoveryOf");
  }

  /** Returns a zero-coupon bond that recovers nothing at default. */
  public static Bond of(double maturity) {
    return new Bond(maturity, 0, 2, 0, RecoveryOf.FACE);
  }

  /** Returns a zero-coupon bond that cannot default: one that recovers all of a Treasury. */
  public static Bond treasury(double maturity) {
    return new Bond(maturity, 0, 2, 1, RecoveryOf.TREASURY);
  }

  /** Returns a copy with this yearly coupon. */
  public Bond withCoupon(double coupon) {
    return new Bond(maturity, coupon, frequency, recovery, recoveryOf);
  }

  /** Returns a copy with this many payments a year, in place of 2. */
  public Bond withFrequency(int frequency) {
    return new Bond(maturity, coupon, frequency, recovery, recoveryOf);
  }

  /** Returns a copy with this recovery. */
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
