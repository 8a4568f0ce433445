package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.Objects;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.RecoveryOf;

/**
 * A bond whose price is followed through time. On each date it is a {@link Bond} with the life that
 * remains, in years of 365.25 days. Immutable.
 *
 * @param name what reports call it
 * @param maturity the day of its last payment
 * @param coupon the yearly rate, as a decimal from 0 to 100
 * @param frequency payments a year, from 1 to 366
 * @param recovery the fraction recovered at default, from 0 to 1; at 1 the bond cannot default,
 *     unless that is a fraction of face
 * @param recoveryOf what that is a fraction of
 */
public record QuotedBond(
    String name,
    LocalDate maturity,
    double coupon,
    int frequency,
    double recovery,
    RecoveryOf recoveryOf) {
  /**
   * Checks the terms, as {@link Bond} does.
   *
   * @throws IllegalArgumentException naming the term that is out of range
   */
  public QuotedBond {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(maturity, "maturity");
    Bond checked = new Bond(1, coupon, frequency, recovery, recoveryOf);
    coupon = checked.coupon();
  }

  Bond on(LocalDate date) {
    return new Bond(Years.between(date, maturity), coupon, frequency, recovery, recoveryOf);
  }

  /** The interest accrued on the schedule of {@link #on}, so that the clean price has no jumps. */
  double accrued(LocalDate date) {
    double life = Years.between(date, maturity);
    return coupon * (Math.ceil((life - 1e-6) * frequency) / frequency - life);
  }

  boolean canDefault() {
    return recovery < 1 || recoveryOf == RecoveryOf.FACE;
  }
}
