package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

/**
 * A method's answer: value·exp(scale), with an estimate of its relative error. The plain, log and
 * regularised forms of M all come from one of these.
 */
final class Estimate {
  /** An estimate this good is within 4 ulps once rounded. */
  static final double GOAL = 0x1p-52;

  /** Beyond this logarithm, a double is infinite or zero. */
  private static final double LOG_RANGE = 750;

  final Twofold value = new Twofold();
  double scale;
  double scaleLow;
  double error;

  private final Twofold work = new Twofold();

  /** Sets this to x, exactly. */
  void set(double x) {
    value.set(x, 0);
    scale = 0;
    scaleLow = 0;
    error = 0;
  }

  void set(Estimate other) {
    value.set(other.value);
    scale = other.scale;
    scaleLow = other.scaleLow;
    error = other.error;
  }

  /** Marks a method that did not converge. */
  void fail() {
    error = Double.POSITIVE_INFINITY;
  }

  /** Multiplies by exp(high + low). */
  void multiplyExp(double high, double low) {
    double sum = scale + high;
    double rest = sumError(scale, high, sum) + (scaleLow + low);
    scale = sum + rest;
    scaleLow = sumError(sum, rest, scale);
  }

  /** Multiplies by x^power, for double-doubles x > 0 and power. */
  void multiplyPower(double x, double xLow, double power, double powerLow) {
    Logarithm.log(x, xLow, 0, work);
    double log = work.toDouble();
    double product = log * power;
    multiplyExp(
        product, fma(work.lo, power, fma(log, powerLow, productError(log, power, product))));
    error += Math.abs(power) * Logarithm.ERROR;
  }

  /** Adds another estimate, which is spoilt. Cancellation shows in the error. */
  void add(Estimate other) {
    other.multiplyExp(-scale, -scaleLow);
    other.absorbScale();
    work.set(value);
    value.add(other.value);
    error = error * work.over(value) + other.error * other.value.over(value);
  }

  /** Returns whether only the sign and the logarithm fit a double, and those are good enough. */
  boolean hidesError(double tolerance) {
    if (!(error < 0x1p-10)) {
      return false;
    }
    double log = Math.abs(value.roughLog() + scale);
    return log > 2 * LOG_RANGE + 40 && error <= tolerance * log;
  }

  /** Returns the nearest double. The scale is used up. */
  double toDouble() {
    if (value.hi == 0 || Double.isNaN(value.hi)) {
      return value.hi + 0.0;
    }
    if (Math.abs(scale) > 0x1p40) {
      return value.hi * (scale > 0 ? Double.POSITIVE_INFINITY : 0);
    }
    absorbScale();
    return value.toDouble();
  }

  double logAbs() {
    if (value.hi == 0 || Double.isNaN(value.hi)) {
      return Double.NEGATIVE_INFINITY + value.hi;
    }
    double sign = sign();
    Logarithm.log(sign * value.hi, sign * value.lo, value.exponent, work);
    double log = work.toDouble();
    double sum = log + scale;
    return sum + (sumError(log, scale, sum) + (Twofold.scale(work.lo, work.exponent) + scaleLow));
  }

  double sign() {
    return Math.signum(value.hi) + 0.0;
  }

  /** Moves the scale, which is below 2^40, into the value. */
  void absorbScale() {
    if (scale != 0) {
      Exponential.exp(scale, scaleLow, work);
      value.multiply(work);
      error += Exponential.ERROR;
      scale = 0;
      scaleLow = 0;
    }
  }
}
