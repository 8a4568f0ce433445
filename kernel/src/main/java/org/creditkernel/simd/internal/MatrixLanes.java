package org.creditkernel.simd.internal;

/**
 * Small square matrices, one in each of up to {@link Loops#LANES} lanes. Entry (i, j) of lane k is
 * at (i·order + j)·LANES + k. Lanes from {@code n} on are unspecified afterwards, and both back
 * ends round alike.
 */
public interface MatrixLanes {
  /** The loops, each on the back end that serves it now. */
  MatrixLanes ACTIVE = new GatedMatrixLanes();

  /** out = a·b + addend, or aᵀ·b + addend. The output must be neither a nor b. */
  void multiplyAdd(
      double[] a, boolean transposed, double[] b, double[] addend, double[] out, int order, int n);

  /**
   * Replaces each matrix by its inverse, and writes the determinants of the originals. This is
   * Gauss-Jordan elimination without pivoting, so the matrices must be diagonally dominant.
   */
  void invert(double[] a, double[] determinant, int order, int n);

  /** Fills a column in each lane with the powers of x, from terms − 1 down to 0. */
  void powers(double[] x, int terms, double[] out, int n);
}
