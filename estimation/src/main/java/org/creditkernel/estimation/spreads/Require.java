package org.creditkernel.estimation.spreads;

/** Range checks that name the argument and refuse NaN. */
final class Require {
  private Require() {}

  static void within(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new IllegalArgumentException(
          name + " must be from " + plain(low) + " to " + plain(high) + ", not " + plain(value));
    }
  }

  /** Checks a spread in percent, or a parameter that has no narrower range. */
  static void moderate(String name, double value) {
    within(name, value, -SpreadSeries.MAX_SPREAD, SpreadSeries.MAX_SPREAD);
  }

  static void notNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be finite and at least 0, not " + value);
    }
  }

  private static String plain(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }
}
