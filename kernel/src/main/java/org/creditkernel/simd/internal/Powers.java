package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.remainder;
import static org.creditkernel.simd.internal.Elementary.LN2_HIGH;
import static org.creditkernel.simd.internal.Elementary.LN2_LOW;
import static org.creditkernel.simd.internal.Elementary.LOG2_E;
import static org.creditkernel.simd.internal.Elementary.ROUNDER;

import java.util.stream.IntStream;

/**
 * A factor times a power or an exponential, to about an ulp. The exponent is carried in two parts:
 * in one double, its rounding alone would cost x^a some a·|log x| ulps. {@link VectorPowers} takes
 * the same steps in lanes. The caller sees to it that the result is a normal number.
 */
public final class Powers {
  /** (2 atanh v − 2v)/(2v)³ in powers of (2v)², to 2^-60 for |v| ≤ 0.21. */
  static final double[] ATANH =
      IntStream.range(0, 12).mapToDouble(k -> Math.scalb(0.25, -2 * k) / (2 * k + 3)).toArray();

  /** Half an octave, in the bits of a double. */
  static final long HALF_OCTAVE = 1L << 51;

  private Powers() {}

  /**
   * Returns factor·(w/s)^a·exp(rest), for a up to 32 and |rest| below 1. With 2^k the power of 2
   * near w/s, log(w/s) = k·log 2 + 2 atanh v, where v = (w − 2^k·s)/(w + 2^k·s).
   */
  public static double ofRatio(double w, double s, double a, double rest, double factor) {
    long sBits = Double.doubleToRawLongBits(s);
    long octaves = (Double.doubleToRawLongBits(w) - sBits + HALF_OCTAVE) >> 52;
    double near = Double.longBitsToDouble(sBits + (octaves << 52));
    double difference = w - near;
    double sum = w + near;
    double sumLow = difference - (sum - (near + near));
    double inverse = 2 / sum;
    double twice = difference * inverse;
    double v = 0.5 * twice;
    double lost = fma(-v, sumLow, remainder(difference, v, sum));

    double k = (double) octaves;
    double coarse = k * LN2_HIGH;
    double log = coarse + twice;
    double logLow = fma(lost, inverse, fma(k, LN2_LOW, (coarse - log) + twice));
    double high = a * log;
    double low = fma(a, logLow, productError(a, log, high) + rest);
    double x = twice * twice;
    return exp(high, fma(Arithmetic.estrin(ATANH, x), a * twice * x, low), factor);
  }

  /** Returns factor·exp(high + low), for |low| below 1. */
  public static double exp(double high, double low, double factor) {
    double rounded = fma(high + low, LOG2_E, ROUNDER);
    double k = rounded - ROUNDER;
    double r = fma(k, -LN2_HIGH, high) + fma(k, -LN2_LOW, low);
    double expm1 = fma(Arithmetic.estrin(Elementary.EXP_TAIL, r), r * r, r);
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(fma(factor, expm1, factor))
            + (Double.doubleToRawLongBits(rounded) << 52));
  }
}
