package org.creditkernel.model.rating;

/**
 * A way to turn a logarithm into a generator, one row at a time. The logarithm of a published
 * matrix nearly always has small negative entries off the diagonal, which no intensity can be.
 */
public enum Repair {
  /**
   * The nearest valid row in the Euclidean norm (Kreinin and Sidelnikova, 2001): every entry falls
   * by one amount, and those off the diagonal stop at zero.
   */
  NEAREST,

  /**
   * Negative entries become zero, and the others pay for it in proportion to their sizes (Israel,
   * Rosenthal and Wei, 2001). No positive intensity is lost, however small.
   */
  WEIGHTED,

  /** Negative entries become zero, and the diagonal alone pays for it (the same authors). */
  DIAGONAL;

  /** Repairs the entries off the diagonal of a row that sums to zero. */
  void apply(double[] row, int diagonal) {
    double excess = 0;
    double gross = Math.abs(row[diagonal]);
    for (int j = 0; j < row.length; j++) {
      if (j != diagonal) {
        excess += Math.max(-row[j], 0);
        gross += Math.max(row[j], 0);
      }
    }
    if (excess == 0) {
      return;
    }
    double shift = this == NEAREST ? projectionShift(row, diagonal) : 0;
    double share = this == WEIGHTED ? Math.max(1 - excess / gross, 0) : 1;
    for (int j = 0; j < row.length; j++) {
      if (j != diagonal) {
        row[j] = Math.max(row[j] - shift, 0) * share;
      }
    }
  }

  /**
   * Solves (a_ii − s) + Σ max(a_ij − s, 0) = 0 for s. The left side is convex and piecewise linear,
   * so Newton's method from 0 is exact once it has passed each corner.
   */
  private static double projectionShift(double[] row, int diagonal) {
    double shift = 0;
    for (int step = 0; step < row.length; step++) {
      double sum = 0;
      int kept = 0;
      for (int j = 0; j < row.length; j++) {
        if (j == diagonal || row[j] > shift) {
          sum += row[j];
          kept++;
        }
      }
      shift = Math.max(shift, sum / kept);
    }
    return shift;
  }
}
