package org.creditkernel.matrix;

import org.creditkernel.simd.internal.Loops;

/**
 * The layout of a square matrix for the block loops: row-major in one array, each row padded to
 * whole vectors. No result depends on the padding.
 *
 * <p>The sizes are plain fields, since the JIT stops inlining accessors into a method once the
 * vector loops have used up its budget.
 */
final class Padded {
  final int order;
  final int stride;
  final int size;

  Padded(int order) {
    this.order = order;
    stride = Loops.padded(order);
    size = order * stride;
  }

  double[] zeros() {
    return new double[size];
  }

  int diagonal(int i) {
    return i * stride + i;
  }

  /** out = a·b, where out is neither. */
  void product(double[] a, double[] b, double[] out) {
    Loops.ACTIVE.product(a, stride, b, out, order, order, stride);
  }

  /** a = factor·a. */
  void scale(double factor, double[] a) {
    Loops.ACTIVE.affine(factor, a, 0, a, size);
  }

  /** Returns the largest sum of magnitudes in a row, which is NaN if an entry is. */
  double norm(double[] a) {
    double norm = 0;
    for (int i = 0; i < order; i++) {
      double sum = 0;
      for (int j = 0; j < order; j++) {
        sum += Math.abs(a[i * stride + j]);
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  boolean isTriangular(double[] a) {
    return isZeroBelowDiagonal(a, stride, 1) || isZeroBelowDiagonal(a, 1, stride);
  }

  private boolean isZeroBelowDiagonal(double[] a, int rowStep, int columnStep) {
    for (int i = 1; i < order; i++) {
      for (int j = 0; j < i; j++) {
        if (a[i * rowStep + j * columnStep] != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
