package org.creditkernel.model;

import org.creditkernel.simd.internal.Loops;

/**
 * A Chebyshev series, ready for rows of points. If its coefficients fall fast enough, it is kept in
 * powers of x, since Horner's rule takes half the operations of Clenshaw's. Immutable.
 */
final class FittedSeries {
  /** The coefficients of T_k in powers of x add up, in size, to about half of this to the k. */
  private static final double GROWTH = 1 + Math.sqrt(2);

  /** The most that powers may magnify the rounding error. */
  private static final double MOST_LOSS = 4;

  private final double[] coefficients;
  private final boolean inPowers;

  FittedSeries(double[] series) {
    double size = 0;
    double magnified = 0;
    for (int k = series.length - 1; k >= 0; k--) {
      size += Math.abs(series[k]);
      magnified = magnified * GROWTH + Math.abs(series[k]);
    }
    inPowers = magnified / 2 <= MOST_LOSS * size;
    coefficients = inPowers ? powers(series) : series;
  }

  /** Sets out to the series at each x, from −1 to 1. */
  void evaluate(double[] x, double[] out, int count) {
    if (inPowers) {
      Loops.ACTIVE.polynomial(coefficients, coefficients.length, x, out, count);
    } else {
      Loops.ACTIVE.chebyshev(coefficients, x, out, count);
    }
  }

  /** Clenshaw's recurrence, on polynomials. */
  private static double[] powers(double[] series) {
    double[] last = new double[series.length];
    double[] before = new double[series.length];
    for (int k = series.length - 1; k >= 0; k--) {
      double[] next = before;
      next[0] = series[k] - before[0];
      for (int j = 1; j < series.length - k; j++) {
        next[j] = (k > 0 ? 2 : 1) * last[j - 1] - before[j];
      }
      before = last;
      last = next;
    }
    return last;
  }
}
