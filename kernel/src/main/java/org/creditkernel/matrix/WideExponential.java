package org.creditkernel.matrix;

import org.creditkernel.matrix.ShakenExponential.Outcome;

/**
 * The exponential of a matrix on which doubles may lose digits. It is tried in double-double
 * arithmetic, and then in ever more decimal digits, until its measured error is small.
 */
final class WideExponential {
  /** About the products of a series, which come on top of the squarings. */
  private static final int SERIES_PRODUCTS = 20;

  /** A turn by more than 2^this radians comes from a mistake in units, and is refused. */
  private static final int FASTEST_TURN = 80;

  private final int order;
  private final Balancing balancing;
  private final ShakenExponential<DoubleDoubleMatrix> doubleDouble;

  /** The balancing must have been applied to each matrix before its exponential is asked for. */
  WideExponential(int order, Balancing balancing) {
    this.order = order;
    this.balancing = balancing;
    doubleDouble = new ShakenExponential<>(new DoubleDoubleMatrix(order), balancing);
  }

  /** Writes exp(tA) to out, which may hold A itself, and is unchanged after an error. */
  void exp(double t, double[] a, boolean metzler, double[] out) {
    int normBits = normBits(t, a);
    Outcome outcome = doubleDouble.exp(t, a, normBits, metzler, out);
    int products = 2 * (normBits + SERIES_PRODUCTS);
    for (int digits = DecimalMatrix.FEWEST_DIGITS;
        (outcome == Outcome.IMPRECISE || outcome == Outcome.OUT_OF_RANGE)
            && DecimalMatrix.isAffordable(order, digits, products)
            && !turnsTooFast(t, a, normBits);
        digits *= 2) {
      outcome =
          new ShakenExponential<>(new DecimalMatrix(order, digits), balancing)
              .exp(t, a, normBits, metzler, out);
    }
    if (outcome == Outcome.IMPRECISE) {
      throw new IllegalArgumentException(
          "the exponential of this matrix is too sensitive to rounding to be found to 12 digits;"
              + " check the units of its entries");
    }
    if (outcome != Outcome.FOUND) {
      throw new IllegalArgumentException(
          "the exponential overflows"
              + (outcome == Outcome.OVERFLOWS ? "" : ", or a step on the way to it does")
              + ": an entry is beyond 1.8e308; scale the matrix down");
    }
  }

  /**
   * Undoing the balance magnifies entries that first appear in powers up to the order, so the order
   * counts as the norm does.
   */
  private int normBits(double t, double[] a) {
    int unit = 16;
    double norm = 0;
    for (int i = 0; i < order; i++) {
      double sum = 0;
      for (int j = 0; j < order; j++) {
        sum += Math.abs(balanced(t, a, i, j, -unit));
      }
      norm = Math.max(norm, sum);
    }
    return Math.getExponent(norm + Math.scalb((double) order, -unit)) + 1 + unit;
  }

  /** The trace of A² is the sum of the eigenvalues' squares, so only turning makes it negative. */
  private boolean turnsTooFast(double t, double[] a, int normBits) {
    double trace = 0;
    double terms = 0;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        double term = balanced(t, a, i, j, -normBits) * balanced(t, a, j, i, -normBits);
        trace += term;
        terms += Math.abs(term);
      }
    }
    return -trace > terms / 2 && -trace > Math.scalb(1.0, 2 * (FASTEST_TURN - normBits));
  }

  private double balanced(double t, double[] a, int i, int j, int exponent) {
    return Math.scalb(t * a[i * order + j], exponent - balancing.gain(i, j));
  }
}
