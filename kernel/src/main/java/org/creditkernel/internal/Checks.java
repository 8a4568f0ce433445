package org.creditkernel.internal;

/** Range checks that name what failed, and do not let NaN through. */
public final class Checks {
  private Checks() {}

  /** Returns the value if it is finite. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be a finite number, not " + text(value));
    }
    return value;
  }

  /** Returns the value if it is finite and at least 0. */
  public static double notNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(name + " must be finite and at least 0, not " + value);
    }
    return value;
  }

  /** Returns the value if it lies from {@code low} to {@code high}, both included. */
  public static double between(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new IllegalArgumentException(
          name + " must be from " + text(low) + " to " + text(high) + ", not " + text(value));
    }
    return value;
  }

  /** Returns the value if it meets a rule, such as "above 0", which the caller has tested. */
  public static double that(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + rule + ", not " + value);
    }
    return value;
  }

  /** Returns a number as a message should show it: whole numbers without a fraction. */
  public static String text(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }
}
