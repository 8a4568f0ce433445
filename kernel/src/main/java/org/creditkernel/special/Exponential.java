package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import org.apache.commons.numbers.core.DD;

/**
 * The exponential beyond double precision and range, by Tang's (1989) tables: exp x = 2^(k/64)·exp
 * r, with |r| ≤ log 2/128. Commons Numbers has no exponential in double-double.
 */
final class Exponential {
  /** The relative error, which the rounding of r²/2 sets. */
  static final double ERROR = 0x1p-66;

  private static final int STEPS = 64;
  private static final double STEP = Logarithm.LN2 / STEPS;
  private static final double STEP_LOW = Logarithm.LN2_LOW / STEPS;

  /** The two parts of 2^(i/64). */
  private static final double[] TABLE = table();

  private Exponential() {}

  /** Sets out to exp(x + xLow), for |x| ≤ 2^40, and returns it. */
  static Twofold exp(double x, double xLow, Twofold out) {
    double k = Math.rint(x * (1 / STEP));
    double product = k * STEP;
    double rest = fma(-k, STEP_LOW, xLow - productError(k, STEP, product));
    double r = (x - product) + rest;
    double rLow = sumError(x - product, rest, r);
    double tail = fma(fma(fma(1.0 / 5040, r, 1.0 / 720), r, 1.0 / 120), r, 1.0 / 24);
    tail = fma(fma(fma(tail, r, 1.0 / 6), r, 0.5), r * r, rLow);
    long steps = (long) k;
    int at = 2 * (int) (steps & (STEPS - 1));
    double power = TABLE[at];
    double step = power * r;
    double sum = power + step;
    double low = (step - (sum - power)) + productError(power, r, step);
    out.set(sum, fma(power, tail, fma(TABLE[at + 1], 1 + (r + tail), low)), steps >> 6);
    return out;
  }

  private static double[] table() {
    DD step = DD.ofSum(STEP, STEP_LOW);
    DD root = DD.ONE;
    for (int k = 14; k > 0; k--) {
      root = root.multiply(step).divide(k).add(1);
    }
    double[] table = new double[2 * STEPS];
    DD power = DD.ONE;
    for (int i = 0; i < STEPS; i++) {
      table[2 * i] = power.hi();
      table[2 * i + 1] = power.lo();
      power = power.multiply(root);
    }
    return table;
  }
}
