package org.creditkernel.cli.accuracy;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One value beside its reference.
 *
 * @param exact the reference, rounded to a double
 * @param ulps the error in ulps of that double; NaN if the library gave NaN, which is a refusal
 */
record PointError(KummerPoint point, double value, double exact, double ulps) {
  /** Scores a value. Where the reference overflows, only the infinity of its sign is right. */
  static PointError of(KummerPoint point, double value, BigDecimal reference) {
    double exact = reference.doubleValue();
    double ulps;
    if (Double.isFinite(value) && Double.isFinite(exact)) {
      BigDecimal error = new BigDecimal(value).subtract(reference, MathContext.DECIMAL64).abs();
      ulps = error.divide(new BigDecimal(Math.ulp(exact)), MathContext.DECIMAL64).doubleValue();
    } else if (Double.isNaN(value)) {
      ulps = Double.NaN;
    } else {
      ulps = value == exact ? 0 : Double.POSITIVE_INFINITY;
    }
    return new PointError(point, value, exact, ulps);
  }

  /** Returns whether the library gave no value. */
  boolean isRefused() {
    return Double.isNaN(ulps);
  }

  /** Returns whether the relative error exceeds a bound; below 2e-308, the error over that. */
  boolean exceeds(double bound) {
    double size = Math.max(Math.abs(exact), Double.MIN_NORMAL);
    return ulps == Double.POSITIVE_INFINITY || ulps * (Math.ulp(exact) / size) > bound;
  }
}
