package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Arithmetic.fma;

/**
 * Power series of twelve terms that fall off like those of exp x near 0: their values, and the root
 * of a weighted sum of three. Rows are as in {@link Loops}, and give the bits of single calls.
 */
public final class ShortSeries {
  public static final int TERMS = 12;

  /** The rows of scratch space that {@link #roots} needs. */
  public static final int SCRATCH_ROWS = TERMS + 1;

  /** Newton's method squares the error, so nothing is left after a step of this relative size. */
  static final double LAST_STEP = 1e-8;

  static final int MOST_STEPS = 4;

  /** The cost of a root, in multiply-adds. */
  private static final long ROOT_WORK = 150;

  private static final Gate SCALED = new Gate();
  private static final Gate ROOTS = new Gate();

  private ShortSeries() {}

  /** out = scale·Σ c[k]·x^k. */
  public static void scaled(double[] c, double[] x, double[] scale, double[] out, int n) {
    Turn turn = SCALED.turn((long) TERMS * n);
    if (turn.vector()) {
      VectorShortSeries.scaled(c, x, scale, out, n);
    } else {
      for (int i = 0; i < n; i++) {
        out[i] = scale[i] * Arithmetic.estrin(c, x[i]);
      }
    }
    turn.end();
  }

  /**
   * Returns the root of a·U + b·V + c·W that is nearest to 0, or NaN if it is not found quickly.
   * Halley's step from 0 starts Newton's method, whose slope needs only eight terms.
   */
  public static double root(double[] u, double a, double[] v, double b, double[] w, double c) {
    double g0 = fma(a, u[0], fma(b, v[0], c * w[0]));
    double g1 = fma(a, u[1], fma(b, v[1], c * w[1]));
    double g2 = fma(a, u[2], fma(b, v[2], c * w[2]));
    double g3 = fma(a, u[3], fma(b, v[3], c * w[3]));
    double g4 = fma(a, u[4], fma(b, v[4], c * w[4]));
    double g5 = fma(a, u[5], fma(b, v[5], c * w[5]));
    double g6 = fma(a, u[6], fma(b, v[6], c * w[6]));
    double g7 = fma(a, u[7], fma(b, v[7], c * w[7]));
    double g8 = fma(a, u[8], fma(b, v[8], c * w[8]));
    double g9 = fma(a, u[9], fma(b, v[9], c * w[9]));
    double g10 = fma(a, u[10], fma(b, v[10], c * w[10]));
    double g11 = fma(a, u[11], fma(b, v[11], c * w[11]));
    double x = g0 * g1 / (g0 * g2 - g1 * g1);
    for (int i = 0; i < MOST_STEPS; i++) {
      double square = x * x;
      double fourth = square * square;
      double low = fma(fma(g3, x, g2), square, fma(g1, x, g0));
      double middle = fma(fma(g7, x, g6), square, fma(g5, x, g4));
      double high = fma(fma(g11, x, g10), square, fma(g9, x, g8));
      double lowSlope = fma(fma(4 * g4, x, 3 * g3), square, fma(2 * g2, x, g1));
      double highSlope = fma(fma(8 * g8, x, 7 * g7), square, fma(6 * g6, x, 5 * g5));
      double step = fma(fma(high, fourth, middle), fourth, low) / fma(highSlope, fourth, lowSlope);
      boolean last = Math.abs(step) <= LAST_STEP * Math.abs(x);
      x -= step;
      if (last) {
        return x;
      }
    }
    return Double.NaN;
  }

  /** Sets out to the {@link #root} for each column of the three rows of weights. */
  public static void roots(
      double[] u,
      double[] v,
      double[] w,
      double[][] weights,
      double[][] scratch,
      double[] out,
      int n) {
    Turn turn = ROOTS.turn(ROOT_WORK * n);
    if (turn.vector()) {
      VectorShortSeries.roots(u, v, w, weights, scratch, out, n);
    } else {
      for (int i = 0; i < n; i++) {
        out[i] = root(u, weights[0][i], v, weights[1][i], w, weights[2][i]);
      }
    }
    turn.end();
  }
}
