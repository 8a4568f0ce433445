package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Arithmetic.fma;

/** Matrices in lanes, in plain Java. */
final class ScalarMatrixLanes implements MatrixLanes {
  @Override
  public void multiplyAdd(
      double[] a,
      boolean transposed,
      double[] b,
      double[] addend,
      double[] out,
      int order,
      int stride,
      int n) {
    int down = order * stride;
    int aDown = transposed ? stride : down;
    int aAcross = transposed ? down : stride;
    for (int lane = 0; lane < n; lane++) {
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          int column = j * stride + lane;
          double sum = addend[i * down + column];
          for (int k = 0; k < order; k++) {
            sum = fma(a[i * aDown + k * aAcross + lane], b[k * down + column], sum);
          }
          out[i * down + column] = sum;
        }
      }
    }
  }

  @Override
  public void invert(double[] a, double[] determinant, int order, int stride, int n) {
    int down = order * stride;
    for (int lane = 0; lane < n; lane++) {
      determinant[lane] = 1;
      for (int k = 0; k < order; k++) {
        int pivotRow = k * down + lane;
        double pivot = a[pivotRow + k * stride];
        determinant[lane] *= pivot;
        a[pivotRow + k * stride] = 1;
        double reciprocal = 1 / pivot;
        for (int j = 0; j < down; j += stride) {
          a[pivotRow + j] *= reciprocal;
        }
        for (int i = 0; i < order; i++) {
          if (i != k) {
            int row = i * down + lane;
            double multiple = -a[row + k * stride];
            a[row + k * stride] = 0;
            for (int j = 0; j < down; j += stride) {
              a[row + j] = fma(a[pivotRow + j], multiple, a[row + j]);
            }
          }
        }
      }
    }
  }
}
