package org.creditkernel.market.internal.curves;

import org.creditkernel.internal.Checks;

/** The ranges of market inputs. Each check refuses NaN, and returns what it accepts. */
public final class Limits {
  public static final double LONGEST_TIME = 1000;

  /** A default expected within the hour. */
  public static final double HIGHEST_HAZARD = 10_000;

  public static final double HIGHEST_FORWARD = 10;

  /** Of spreads, coupons and upfronts. */
  public static final double HIGHEST_SPREAD = 10;

  public static final String CDS_RECOVERIES = "at least 0 and below 1 (0.4 for 40%)";

  private Limits() {}

  public static double time(double time) {
    return Checks.notNegative("a time", time);
  }

  /** A quote above 1 is nearly always a percentage. */
  public static double rate(String name, double rate) {
    return Checks.that(Math.abs(rate) <= 1, name, "a decimal from -1 to 1 (0.05 for 5%)", rate);
  }

  public static double hazard(double rate) {
    return Checks.between("a hazard rate", rate, 0, HIGHEST_HAZARD);
  }

  public static double spread(String name, double spread) {
    return Checks.that(isSpread(spread), name, "a decimal from 0 to 10 (0.01 for 100 bp)", spread);
  }

  public static boolean isSpread(double spread) {
    return spread >= 0 && spread <= HIGHEST_SPREAD;
  }

  public static double upfront(double upfront) {
    return Checks.that(
        isUpfront(upfront), "the upfront", "a fraction of notional (0.05 for 5 points)", upfront);
  }

  public static boolean isUpfront(double upfront) {
    return Math.abs(upfront) <= HIGHEST_SPREAD;
  }

  public static double cdsRecovery(double recovery) {
    return Checks.that(isCdsRecovery(recovery), "the recovery", CDS_RECOVERIES, recovery);
  }

  /** With full recovery there is nothing to protect, and a spread says nothing of the hazard. */
  public static boolean isCdsRecovery(double recovery) {
    return recovery >= 0 && recovery < 1;
  }
}
