package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Arithmetic.fma;

/**
 * exp, expm1, log and log1p, in the steps that the vector back end repeats lane by lane. Unlike
 * {@link Math}'s, they give the same bits on every JVM and in every state of the JIT.
 *
 * <p>The coefficients are those of the Taylor series. exp and log are within 1 ulp, expm1 and log1p
 * within 2.
 */
public final class Elementary {
  /** Adding this rounds to a whole number, and leaves that number in the low bits. */
  static final double ROUNDER = 0x1.8p52;

  static final double LOG2_E = 0x1.71547652b82fep0;

  /** The leading 32 bits of log 2, so that a product with an exponent is exact. */
  static final double LN2_HIGH = 0x1.62e42feep-1;

  static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Up to here in magnitude, exp is a normal number. */
  static final double EXP_ORDINARY = 708;

  static final long SQRT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
  static final long ONE_BITS = Double.doubleToRawLongBits(1);

  static final double E2 = 1.0 / 2;
  static final double E3 = 1.0 / 6;
  static final double E4 = 1.0 / 24;
  static final double E5 = 1.0 / 120;
  static final double E6 = 1.0 / 720;
  static final double E7 = 1.0 / 5040;
  static final double E8 = 1.0 / 40320;
  static final double E9 = 1.0 / 362880;
  static final double E10 = 1.0 / 3628800;
  static final double E11 = 1.0 / 39916800;
  static final double E12 = 1.0 / 479001600;
  static final double E13 = 1.0 / 6227020800L;

  /** (exp r − 1 − r)/r² in powers of r. */
  static final double[] EXP_TAIL = {E2, E3, E4, E5, E6, E7, E8, E9, E10, E11, E12, E13};

  private Elementary() {}

  /** exp x = 2^k · exp r, with x = k·log 2 + r and |r| ≤ ½ log 2. */
  public static double exp(double x) {
    if (!(Math.abs(x) <= EXP_ORDINARY)) {
      return StrictMath.exp(x);
    }
    double rounded = fma(x, LOG2_E, ROUNDER);
    double r = reduce(x, rounded - ROUNDER);
    double expR = fma(Arithmetic.estrin(EXP_TAIL, r), r * r, r) + 1;
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(expR) + (Double.doubleToRawLongBits(rounded) << 52));
  }

  /** exp x − 1 = 2^k · (exp r − 1) + (2^k − 1). */
  public static double expm1(double x) {
    if (!(Math.abs(x) <= EXP_ORDINARY)) {
      return StrictMath.expm1(x);
    }
    double rounded = fma(x, LOG2_E, ROUNDER);
    double r = reduce(x, rounded - ROUNDER);
    double power = Double.longBitsToDouble(ONE_BITS + (Double.doubleToRawLongBits(rounded) << 52));
    return fma(fma(Arithmetic.estrin(EXP_TAIL, r), r * r, r), power, power - 1);
  }

  /**
   * log x = k·log 2 + log(1 + f), with 1 + f between √½ and √2. With s = f/(2 + f), log(1 + f) = 2
   * atanh s, and 2s = f − s·f keeps the leading term exact.
   */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - SQRT_HALF_BITS) >> 52;
    double k = (double) exponent;
    double f = Double.longBitsToDouble(bits - (exponent << 52)) - 1;
    double s = f / (f + 2);
    double z = s * s;
    double square = z * z;
    double fourth = square * square;
    double low = fma(fma(z, 2.0 / 9, 2.0 / 7), square, fma(z, 2.0 / 5, 2.0 / 3));
    double middle = fma(fma(z, 2.0 / 17, 2.0 / 15), square, fma(z, 2.0 / 13, 2.0 / 11));
    double p = fma(fma(fma(z, 2.0 / 21, 2.0 / 19), fourth, middle), fourth, low);
    double halfSquare = f * f * 0.5;
    double small = fma(s, fma(p, z, halfSquare), k * LN2_LOW) - halfSquare;
    return fma(k, LN2_HIGH, small + f);
  }

  /** log(1 + x) = log u + (x − (u − 1))/u, where u is the rounded 1 + x. */
  public static double log1p(double x) {
    double u = x + 1;
    if (!(u >= Double.MIN_NORMAL && u <= Double.MAX_VALUE)) {
      return StrictMath.log(u);
    }
    return log(u) + (x - (u - 1)) / u;
  }

  private static double reduce(double x, double k) {
    return fma(k, -LN2_LOW, fma(k, -LN2_HIGH, x));
  }
}
