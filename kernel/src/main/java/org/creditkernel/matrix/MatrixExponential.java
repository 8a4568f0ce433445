package org.creditkernel.matrix;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The exponential of a real square matrix, by balancing, scaling and squaring.
 *
 * <p>{@link #of} is the plain call. An instance is a workspace for matrices of one order, and
 * belongs to one thread. It allocates nothing, but for once on the first hard matrix it meets: one
 * that is not triangular, and has a norm in the hundreds or is far from normal. Those are worked in
 * double-double arithmetic, some tens of times more slowly.
 *
 * <p>The error is relative to the norm of the result: about 1e-15 for ‖A‖ near 1, and up to about
 * 1e-13 beyond. Entries that underflow are zero. Results are the same bits on every back end.
 */
public final class MatrixExponential {
  /** The most rows that a matrix may have. Time grows as the cube of the order. */
  public static final int MAX_ORDER = 1000;

  /** Below this norm, measuring the powers costs more than the squarings it could save. */
  private static final double WORTH_MEASURING = 4 * TaylorPolynomial.REACH;

  /** Below this norm, so does balancing. */
  private static final double WORTH_BALANCING = 32;

  /** Sums of a row or column of entries below this cannot overflow. */
  private static final double SAFE_TO_SUM = 0x1p1000;

  /** Nor can the cube of a matrix with a norm below this. */
  private static final double SAFE_TO_CUBE = 0x1p300;

  /** Each squaring can double the rounding error, and 2^8 roundings make 3e-14. */
  private static final int MOST_SQUARINGS_IN_DOUBLES = 8;

  /** Powers that fall this many bits short of the norm's show cancellation in the products. */
  private static final int BITS_FAR_FROM_NORMAL = 3;

  private final Padded shape;
  private final double[] work;
  private final double[] result;
  private final Balancing balancing;
  private final TaylorPolynomial taylor;
  private final Squaring squaring;
  private @Nullable ExtendedExponential extended;

  /**
   * Makes a workspace.
   *
   * @param order the number of rows, from 1 to {@link #MAX_ORDER}
   * @throws IllegalArgumentException if the order is outside that range
   */
  public MatrixExponential(int order) {
    if (order < 1 || order > MAX_ORDER) {
      throw new IllegalArgumentException(
          "a matrix must have from 1 to " + MAX_ORDER + " rows, not " + order);
    }
    shape = new Padded(order);
    work = shape.zeros();
    result = shape.zeros();
    balancing = new Balancing(shape);
    taylor = new TaylorPolynomial(shape, work);
    squaring = new Squaring(shape, result);
  }

  /**
   * Returns exp a as a new matrix. Thread-safe.
   *
   * @throws IllegalArgumentException if a is not square or is too large, and as {@link #exp} does
   */
  public static DMatrixRMaj of(DMatrixRMaj a) {
    if (a.numRows != a.numCols) {
      throw new IllegalArgumentException(
          "the matrix must be square, not " + a.numRows + " by " + a.numCols);
    }
    MatrixExponential workspace = new MatrixExponential(a.numRows);
    DMatrixRMaj out = new DMatrixRMaj(a.numRows, a.numRows);
    workspace.exp(a, out);
    return out;
  }

  /** Returns the number of rows of the matrices that this workspace takes. */
  public int order() {
    return shape.order;
  }

  /**
   * Writes exp a to out, which may be a itself, and is unchanged after an error.
   *
   * @throws IllegalArgumentException if either is not of this workspace's order, an entry of a is
   *     NaN or infinite, the result overflows, or it is too sensitive to rounding to be found (a
   *     rotation by 1e25 radians, for instance)
   */
  public void exp(DMatrixRMaj a, DMatrixRMaj out) {
    requireOrder(a, "the matrix");
    requireOrder(out, "the output");
    double norm = load(a.data);
    boolean found =
        norm <= WORTH_BALANCING ? expSmall(a.data, norm) : expLarge(a.data, norm, false);
    if (!found) {
      expLarge(a.data, load(a.data), true);
    }
    for (int i = 0; i < shape.order; i++) {
      System.arraycopy(result, i * shape.stride, out.data, i * shape.order, shape.order);
    }
  }

  /** Returns false if doubles were not enough. */
  private boolean expSmall(double[] a, double norm) {
    taylor.formPowers();
    int halvings =
        norm <= WORTH_MEASURING
            ? TaylorPolynomial.bitsAbove(norm, TaylorPolynomial.REACH)
            : taylor.halvingsFromPowers();
    boolean triangular = shape.isTriangular(work);
    taylor.evaluate(halvings, result);
    return square(a, halvings, triangular);
  }

  /** Returns false if it tried doubles and they were not enough. */
  private boolean expLarge(double[] a, double givenNorm, boolean knownHard) {
    if (!(givenNorm < Double.POSITIVE_INFINITY)) {
      requireFinite(a);
    }
    boolean triangular = shape.isTriangular(work);
    int doublings = shrink(Math.min(givenNorm, Double.MAX_VALUE), SAFE_TO_SUM);
    boolean balanced = balancing.apply(work);
    double norm = shape.norm(work);
    int moreDoublings = shrink(norm, SAFE_TO_CUBE);
    norm = Math.scalb(norm, -moreDoublings);
    doublings += moreDoublings;

    // Undoing the balance magnifies entries that first appear in powers up to the order, so the
    // series, with its squarings, must reach those powers.
    int leastNorm = balanced ? shape.order : 0;
    taylor.formPowers();
    int byPowers = taylor.halvingsFromPowers();
    int byNorm = TaylorPolynomial.bitsAbove(norm, TaylorPolynomial.REACH);
    boolean hard =
        knownHard
            || byPowers + doublings > MOST_SQUARINGS_IN_DOUBLES
            || byNorm - byPowers >= BITS_FAR_FROM_NORMAL;
    if (hard && !triangular) {
      if (extended == null) {
        extended = new ExtendedExponential(shape, balancing);
      }
      extended.exp(work, norm + leastNorm, doublings, result);
    } else {
      int halvings = Math.max(byPowers, TaylorPolynomial.bitsAbove(leastNorm, 1));
      taylor.evaluate(halvings, result);
      for (int i = 0; balanced && i < shape.order; i++) {
        balancing.undo(i, result, i * shape.stride);
      }
      if (!square(a, halvings + doublings, triangular)) {
        return false;
      }
    }
    requireNoOverflow();
    // Scaling adds zero, which turns an underflow's −0 into 0.
    shape.scale(1, result);
    return true;
  }

  private boolean square(double[] a, int count, boolean triangular) {
    if (triangular) {
      squaring.squareTriangular(count, a);
      return true;
    }
    return squaring.square(count);
  }

  /** Halves the matrix until its norm is below the bound, and returns how often. */
  private int shrink(double norm, double bound) {
    int halvings = TaylorPolynomial.bitsAbove(norm, bound);
    if (halvings > 0) {
      shape.scale(Math.scalb(1.0, -halvings), work);
    }
    return halvings;
  }

  /** Copies the matrix in and returns its norm, which is NaN if an entry is. */
  private double load(double[] a) {
    double norm = 0;
    for (int i = 0; i < shape.order; i++) {
      double sum = 0;
      for (int j = 0; j < shape.order; j++) {
        double entry = a[i * shape.order + j];
        work[i * shape.stride + j] = entry;
        sum += Math.abs(entry);
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  private void requireOrder(DMatrixRMaj matrix, String name) {
    if (matrix.numRows != shape.order || matrix.numCols != shape.order) {
      throw new IllegalArgumentException(
          name
              + " is "
              + matrix.numRows
              + " by "
              + matrix.numCols
              + ", but this workspace is for order "
              + shape.order);
    }
  }

  private void requireFinite(double[] a) {
    for (int at = 0; at < shape.order * shape.order; at++) {
      if (!Double.isFinite(a[at])) {
        throw new IllegalArgumentException(
            "the entry in row "
                + (at / shape.order + 1)
                + ", column "
                + (at % shape.order + 1)
                + " is "
                + a[at]
                + "; every entry must be a finite number");
      }
    }
  }

  private void requireNoOverflow() {
    for (int i = 0; i < shape.order; i++) {
      for (int j = 0; j < shape.order; j++) {
        if (!Double.isFinite(result[i * shape.stride + j])) {
          throw new IllegalArgumentException(
              "the exponential overflows: an entry is beyond 1.8e308; scale the matrix down");
        }
      }
    }
  }
}
