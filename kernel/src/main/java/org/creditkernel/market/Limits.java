package org.creditkernel.market;

/** The ranges of market inputs. Each check refuses NaN, and returns what it accepts. */
final class Limits {
  static final double LONGEST_TIME = 1000;

  /** A default expected within the hour. */
  static final double HIGHEST_HAZARD = 10_000;

  static final double HIGHEST_FORWARD = 10;

  private static final double HIGHEST_SPREAD = 10;

  private Limits() {}

  static double time(double time) {
    if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("a time must be finite and at least 0, not " + time);
    }
    return time;
  }

  /** A quote above 1 is nearly always a percentage. */
  static double rate(String name, double rate) {
    if (!(Math.abs(rate) <= 1)) {
      throw new IllegalArgumentException(
          "the " + name + " must be a decimal from -1 to 1 (0.05 for 5%), not " + rate);
    }
    return rate;
  }

  static double spread(String name, double spread) {
    if (!(spread >= 0 && spread <= HIGHEST_SPREAD)) {
      throw new IllegalArgumentException(
          "the " + name + " must be a decimal from 0 to 10 (0.01 for 100 bp), not " + spread);
    }
    return spread;
  }

  static double upfront(double upfront) {
    if (!(Math.abs(upfront) <= HIGHEST_SPREAD)) {
      throw new IllegalArgumentException(
          "the upfront must be a fraction of notional (0.05 for 5 points), not " + upfront);
    }
    return upfront;
  }

  /** With full recovery there is nothing to protect, and a spread says nothing of the hazard. */
  static double cdsRecovery(double recovery) {
    if (!(recovery >= 0 && recovery < 1)) {
      throw new IllegalArgumentException(
          "the recovery must be at least 0 and below 1 (0.4 for 40%), not " + recovery);
    }
    return recovery;
  }
}
