package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

/**
 * A method's answer: value·exp(scale), with an estimate of its relative error. The plain, log and
 * regularised forms of M all come from one of these. Each operation changes this and returns it.
 */
final class Approximation {
  /** A value with this error is within 4 ulps once rounded. */
  static final double GOAL = 0x1p-52;

  final Twofold value = new Twofold();
  double error;

  private double scale;
  private double scaleLow;
  private final Twofold work = new Twofold();

  /** Sets this to x, exactly. */
  Approximation set(double x) {
    return set(x, 0, 0, 0);
  }

  /** Sets this to (high + low)·2^exponent. */
  Approximation set(double high, double low, long exponent, double relativeError) {
    value.set(high, low, exponent);
    return unscaled(relativeError);
  }

  Approximation set(Twofold x, double relativeError) {
    value.set(x);
    return unscaled(relativeError);
  }

  Approximation set(Approximation other) {
    return set(other.value, other.error).timesExp(other.scale, other.scaleLow);
  }

  /** Marks a method that did not converge. */
  Approximation fail() {
    return set(1, 0, 0, Double.POSITIVE_INFINITY);
  }

  boolean hasFailed() {
    return error == Double.POSITIVE_INFINITY;
  }

  Approximation plusError(double relativeError) {
    error += relativeError;
    return this;
  }

  Approximation times(double high, double low) {
    value.multiply(high, low);
    return this;
  }

  Approximation times(MixedNumber x) {
    return times(x.high(0), x.low(0));
  }

  Approximation over(double high, double low) {
    value.divide(high, low);
    return this;
  }

  Approximation over(MixedNumber x) {
    return over(x.high(0), x.low(0));
  }

  /** Multiplies by exp(high + low). */
  Approximation timesExp(double high, double low) {
    double sum = scale + high;
    double rest = sumError(scale, high, sum) + (scaleLow + low);
    scale = sum + rest;
    scaleLow = sumError(sum, rest, scale);
    return this;
  }

  /** Multiplies by x^power, for double-doubles x > 0 and power. */
  Approximation timesPower(double x, double xLow, double power, double powerLow) {
    double log = Logarithm.log(x, xLow, 0, work).toDouble();
    double product = log * power;
    double productLow = fma(work.lo, power, fma(log, powerLow, productError(log, power, product)));
    return timesExp(product, productLow).plusError(Math.abs(power) * Logarithm.ERROR);
  }

  /** Adds a smaller approximation, which is spoilt. Cancellation shows in the error. */
  Approximation plus(Approximation other) {
    other.timesExp(-scale, -scaleLow).absorbScale();
    work.set(value);
    value.add(other.value);
    error = error * work.over(value) + other.error * other.value.over(value);
    return this;
  }

  /** Returns log |this|, roughly. */
  double roughLog() {
    return value.roughLog() + scale;
  }

  /** Returns the nearest double. The scale is used up. */
  double toDouble() {
    if (value.hi == 0 || Double.isNaN(value.hi)) {
      return value.hi + 0.0;
    }
    if (Math.abs(scale) > 0x1p40) {
      return value.hi * (scale > 0 ? Double.POSITIVE_INFINITY : 0);
    }
    return absorbScale().value.toDouble();
  }

  double logAbs() {
    if (value.hi == 0 || Double.isNaN(value.hi)) {
      return Double.NEGATIVE_INFINITY + value.hi;
    }
    double sign = sign();
    double log = Logarithm.log(sign * value.hi, sign * value.lo, value.exponent, work).toDouble();
    double sum = log + scale;
    return sum + (sumError(log, scale, sum) + (Twofold.scale(work.lo, work.exponent) + scaleLow));
  }

  double sign() {
    return Math.signum(value.hi) + 0.0;
  }

  /** Moves the scale, which is below 2^40, into the value. */
  Approximation absorbScale() {
    if (scale == 0) {
      return this;
    }
    value.multiply(Exponential.exp(scale, scaleLow, work));
    return unscaled(error + Exponential.ERROR);
  }

  private Approximation unscaled(double relativeError) {
    scale = 0;
    scaleLow = 0;
    error = relativeError;
    return this;
  }
}
