package org.creditkernel.instrument;

import org.creditkernel.internal.Checks;

/** Payment dates counted back from maturity, and the limits that bonds and CDS share. */
final class Schedule {
  /** An earlier date counts as past. */
  private static final double EARLIEST = 1e-6;

  private static final int MAX_FREQUENCY = 366;
  private static final int MAX_DATES = 200_000;
  private static final double MAX_COUPON = 100;

  private Schedule() {}

  static void check(double maturity, int frequency) {
    if (!(maturity > EARLIEST && maturity <= Claim.MAX_YEARS)) {
      throw new IllegalArgumentException(
          "maturity must be above 1e-6 and at most "
              + Checks.text(Claim.MAX_YEARS)
              + " years, not "
              + Checks.text(maturity));
    }
    Checks.between("frequency (payments a year)", frequency, 1, MAX_FREQUENCY);
    Checks.between("maturity times frequency", maturity * frequency, 0, MAX_DATES);
  }

  static void checkCoupon(double coupon, boolean signed) {
    Checks.between("coupon (a decimal: 5% is 0.05)", coupon, signed ? -MAX_COUPON : 0, MAX_COUPON);
  }

  static void checkRecovery(double recovery) {
    Checks.between("recovery (a fraction: 40% is 0.4)", recovery, 0, 1);
  }

  /** Returns T, T − 1/f, … while after today, in ascending order. */
  static double[] dates(double maturity, int frequency) {
    int count = (int) (maturity * frequency) + 1;
    if (maturity - (count - 1.0) / frequency <= EARLIEST) {
      count--;
    }
    double[] dates = new double[count];
    for (int j = 0; j < count; j++) {
      dates[j] = maturity - (count - 1.0 - j) / frequency;
    }
    return dates;
  }
}
