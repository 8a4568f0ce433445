package org.creditkernel.simd.internal;

/**
 * The loops of matrix functions, in two layouts. A <i>padded</i> matrix is row-major, and has
 * {@link #padded} rows and columns, with zeros past its order. A <i>group</i> is {@link #GROUP}
 * matrices side by side: entry (i, j) of the k-th is at (i·order + j)·GROUP + k.
 *
 * <p>Every sum runs in the order of its index, so both back ends round alike. No output may be an
 * input.
 */
public interface SquareLoops {
  /** The matrices in a group, and the most doubles in a vector of these loops. */
  int GROUP = 4;

  /**
   * Up to this order, the columns of b that a product reads stay in the first-level cache unpacked.
   */
  int MOST_UNPACKED = 60;

  /** The rows of a packed panel of b: 16 kB, half of a first-level cache. */
  int DEPTH = 256;

  /** The loops, each on the back end that serves it now. */
  SquareLoops ACTIVE = new GatedSquareLoops();

  /** Returns the number of rows, and of columns, that a padded matrix has. */
  static int padded(int order) {
    return (order + GROUP - 1) & -GROUP;
  }

  /** Returns the scratch space that {@link #product} needs at this order. */
  static double[] productScratch(int order) {
    return new double[order <= MOST_UNPACKED ? 0 : Math.min(order, DEPTH) * padded(order)];
  }

  /** out = a·b, for padded matrices. */
  void product(double[] a, double[] b, double[] out, int order, double[] scratch);

  /** out = a·b for each matrix of a group, whose order is 4 or 6. */
  void groupProduct(double[] a, double[] b, double[] out, int order);

  /**
   * out = a·b for a of {@link #GROUP} rows by {@code inner}, and b of {@code inner} rows by {@code
   * width}, a multiple of twice GROUP.
   */
  void stripProduct(double[] a, double[] b, double[] out, int inner, int width);

  /** out[j] = Σ x[i·width + j]² over the rows i. The width is a multiple of {@link #GROUP}. */
  void columnSquares(double[] x, int rows, int width, double[] out);

  /**
   * Writes two weighted sums of five arrays, from {@code from} up to {@code to}, both multiples of
   * {@link #GROUP}. Element e of x_k has the weight at k·GROUP + e mod GROUP in the first sum, and
   * that at (5 + k)·GROUP + e mod GROUP in the second.
   */
  void twoSums(
      double[] weights,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] x4,
      double[] first,
      double[] second,
      int from,
      int to);

  /** Adds to {@code sum} the first of {@link #twoSums}. */
  void addSum(
      double[] weights,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] x4,
      double[] sum,
      int from,
      int to);
}
