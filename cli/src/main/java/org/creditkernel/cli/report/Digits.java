package org.creditkernel.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read, the same in every locale. NaN is a dash. */
public final class Digits {
  private Digits() {}

  /** Returns the value to this many significant digits, with an exponent if it is far from 1. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -5 || exponent > 8) {
      return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
    return exponent >= digits ? fixed(value, 0) : rounded.toPlainString();
  }

  /** Returns the value with this many decimal places. */
  public static String fixed(double value, int places) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString()
        : notFinite(value);
  }

  private static String notFinite(double value) {
    return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
  }
}
