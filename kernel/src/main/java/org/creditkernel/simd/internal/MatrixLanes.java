package org.creditkernel.simd.internal;

/**
 * Small square matrices, one in each lane. Entry (i, j) of all lanes is a row that starts at
 * (i·order + j)·stride, and the stride is a multiple of {@link Loops#LANES}. As with {@link Loops},
 * lanes from {@code n} to the next such multiple are unspecified afterwards, and both back ends
 * round alike.
 */
public interface MatrixLanes {
  /** The back end in use. */
  MatrixLanes ACTIVE =
      Platform.VECTOR_BITS > 0 ? VectorMatrixLanes.create() : new ScalarMatrixLanes();

  /** out = a·b + addend, or aᵀ·b + addend. The output must be neither a nor b. */
  void multiplyAdd(
      double[] a,
      boolean transposed,
      double[] b,
      double[] addend,
      double[] out,
      int order,
      int stride,
      int n);

  /**
   * Replaces each matrix by its inverse, and writes the determinants of the originals. This is
   * Gauss-Jordan elimination without pivoting, so the matrices must be diagonally dominant.
   */
  void invert(double[] a, double[] determinant, int order, int stride, int n);
}
