package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.remainder;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import org.creditkernel.simd.internal.Elementary;

/**
 * A register that holds (hi + lo)·2^exponent: a double-double (Dekker, 1971) that neither overflows
 * nor underflows. Operations work in place, so that loops allocate nothing, and each is within a
 * few units of 2^-106 of its operands' size.
 *
 * <p>Commons Numbers' {@code DD} has the same precision, and builds our tables. It cannot serve the
 * series: it has only a double's range, and it is immutable, so that a series in it allocates 64
 * bytes a term once C2 has compiled it (JDK 17). It takes 4.6 times as long there, in the benchmark
 * {@code BesideCommonsNumbers}.
 */
final class Twofold {
  /** The relative error of one operation. */
  static final double ROUNDOFF = 0x1p-104;

  /** The leading part stays within this many octaves of 1. */
  private static final int OCTAVES = 300;

  double hi;
  double lo;
  long exponent;

  void set(double high, double low) {
    exponent = 0;
    store(high, low);
  }

  void set(double high, double low, long power) {
    exponent = power;
    store(high, low);
  }

  void set(Twofold other) {
    hi = other.hi;
    lo = other.lo;
    exponent = other.exponent;
  }

  void multiply(double high, double low) {
    if (isExtreme(high)) {
      int shift = Math.getExponent(high);
      exponent += shift;
      high = Math.scalb(high, -shift);
      low = Math.scalb(low, -shift);
    }
    double product = hi * high;
    store(product, fma(lo, high, fma(hi, low, productError(hi, high, product))));
  }

  void multiply(Twofold other) {
    exponent += other.exponent;
    multiply(other.hi, other.lo);
  }

  void divide(double high, double low) {
    if (isExtreme(high)) {
      int shift = Math.getExponent(high);
      exponent -= shift;
      high = Math.scalb(high, -shift);
      low = Math.scalb(low, -shift);
    }
    double inverse = 1 / high;
    double quotient = hi * inverse;
    store(quotient, fma(-quotient, low, remainder(hi, quotient, high) + lo) * inverse);
  }

  void divide(Twofold other) {
    exponent -= other.exponent;
    divide(other.hi, other.lo);
  }

  void add(Twofold other) {
    add(other.hi, other.lo, other.exponent);
  }

  /** Adds (high + low)·2^power, where high is within 2^±600 or zero. */
  void add(double high, double low, long power) {
    if (high == 0 && low == 0) {
      return;
    }
    if (hi == 0) {
      exponent = power;
    } else if (power < exponent) {
      high = scale(high, power - exponent);
      low = scale(low, power - exponent);
    } else if (power > exponent) {
      hi = scale(hi, exponent - power);
      lo = scale(lo, exponent - power);
      exponent = power;
    }
    double sum = hi + high;
    store(sum, sumError(hi, high, sum) + (lo + low));
  }

  /** Returns the nearest double, which may be infinite or zero. */
  double toDouble() {
    return scale(hi, exponent);
  }

  /** Returns |this / other|, roughly. */
  double over(Twofold other) {
    return scale(Math.abs(hi / other.hi), exponent - other.exponent);
  }

  /** Returns log |this|, roughly. */
  double roughLog() {
    return Elementary.log(Math.abs(hi)) + (double) exponent * Logarithm.LN2;
  }

  /** Returns x·2^power, for any power. */
  static double scale(double x, long power) {
    if (Math.abs(power) <= Double.MAX_EXPONENT - 1) {
      return x * Double.longBitsToDouble((power + Double.MAX_EXPONENT) << 52);
    }
    return Math.scalb(x, (int) Math.max(-4000, Math.min(4000, power)));
  }

  private void store(double high, double low) {
    hi = high + low;
    lo = sumError(high, low, hi);
    if (isExtreme(hi)) {
      int shift = Math.getExponent(hi);
      exponent += shift;
      hi = Math.scalb(hi, -shift);
      lo = Math.scalb(lo, -shift);
    }
  }

  private static boolean isExtreme(double x) {
    int octave = Math.getExponent(x);
    return octave >= OCTAVES || (octave < -OCTAVES && x != 0);
  }
}
