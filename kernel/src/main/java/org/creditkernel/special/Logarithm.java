package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import org.apache.commons.numbers.core.DD;

/**
 * The logarithm beyond double precision, by Tang's (1990) tables: log x = k·log 2 − log c + log(1 +
 * r), where c is a tabulated number near 2^k/x and |r| ≤ 2^-9. Commons Numbers has no logarithm in
 * double-double.
 */
final class Logarithm {
  /** The absolute error, which the rounding of r³/3 sets. */
  static final double ERROR = 0x1p-80;

  static final double LN2 = 0x1.62e42fefa39efp-1;
  static final double LN2_LOW = 0x1.abc9e3b39803fp-56;

  private static final int STEPS = 256;

  /** For each step: c, and the two parts of −log c. */
  private static final double[] TABLE = table();

  private Logarithm() {}

  /** Sets out to log((x + xLow)·2^exponent), for x > 0, and returns it. */
  static Twofold log(double x, double xLow, long exponent, Twofold out) {
    if (x < 0x1p-900 || x > 0x1p900) {
      int shift = x < 1 ? 200 : -200;
      return log(Math.scalb(x, shift), Math.scalb(xLow, shift), exponent - shift, out);
    }
    // Rounding to the nearest step makes c·2^-k exactly 1 on both sides of x = 1.
    long rounded = (Double.doubleToRawLongBits(x) + (1L << 43)) >> 44;
    long power = (rounded >> 8) - Double.MAX_EXPONENT;
    int at = 3 * (int) (rounded & (STEPS - 1));
    double c = Twofold.scale(TABLE[at], -power);
    double product = x * c;
    double rest = fma(xLow, c, productError(x, c, product));
    double r = (product - 1) + rest;
    double rLow = sumError(product - 1, rest, r);

    double square = r * r;
    double tail = fma(fma(fma(1.0 / 9, r, -1.0 / 8), r, 1.0 / 7), r, -1.0 / 6);
    tail = fma(fma(fma(tail, r, 1.0 / 5), r, -1.0 / 4), r, 1.0 / 3) * (square * r);
    double head = r - 0.5 * square;
    double low = ((r - head) - 0.5 * square) - 0.5 * productError(r, r, square);
    low += fma(rLow, square - r, rLow);

    double k = (double) (power + exponent);
    double octaves = k * LN2;
    double coarse = octaves + TABLE[at + 1];
    low += fma(k, LN2_LOW, productError(k, LN2, octaves)) + TABLE[at + 2];
    low += sumError(octaves, TABLE[at + 1], coarse);
    double sum = coarse + head;
    out.set(sum, (low + sumError(coarse, head, sum)) + tail);
    return out;
  }

  /** −log c = 2 atanh s, with s = (1 − c)/(1 + c) at most ⅓. */
  private static double[] table() {
    double[] table = new double[3 * STEPS];
    for (int i = 0; i < STEPS; i++) {
      double c = (double) STEPS / (STEPS + i);
      DD s = DD.ofDifference(1, c).divide(DD.ofSum(1, c));
      DD square = s.square();
      DD power = s.multiply(2);
      DD sum = DD.ZERO;
      for (int k = 1; power.hi() > 0x1p-110; k += 2) {
        sum = sum.add(power.divide(k));
        power = power.multiply(square);
      }
      table[3 * i] = c;
      table[3 * i + 1] = sum.hi();
      table[3 * i + 2] = sum.lo();
    }
    return table;
  }
}
