package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Loops.LANES;

/** Matrices in lanes, in plain Java. */
final class ScalarMatrixLanes implements MatrixLanes {
  @Override
  public void multiplyAdd(
      double[] a, boolean transposed, double[] b, double[] addend, double[] out, int order, int n) {
    int down = order * LANES;
    int aDown = transposed ? LANES : down;
    int aAcross = transposed ? down : LANES;
    for (int lane = 0; lane < n; lane++) {
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          int column = j * LANES + lane;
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
  public void invert(double[] a, double[] determinant, int order, int n) {
    int down = order * LANES;
    for (int lane = 0; lane < n; lane++) {
      determinant[lane] = 1;
      for (int k = 0; k < order; k++) {
        int pivotRow = k * down + lane;
        double pivot = a[pivotRow + k * LANES];
        determinant[lane] *= pivot;
        a[pivotRow + k * LANES] = 1;
        double reciprocal = 1 / pivot;
        for (int j = 0; j < down; j += LANES) {
          a[pivotRow + j] *= reciprocal;
        }
        for (int i = 0; i < order; i++) {
          if (i != k) {
            int row = i * down + lane;
            double multiple = -a[row + k * LANES];
            a[row + k * LANES] = 0;
            for (int j = 0; j < down; j += LANES) {
              a[row + j] = fma(a[pivotRow + j], multiple, a[row + j]);
            }
          }
        }
      }
    }
  }

  @Override
  public void powers(double[] x, int terms, double[] out, int n) {
    for (int lane = 0; lane < n; lane++) {
      double power = 1;
      for (int k = terms - 1; k >= 0; k--) {
        out[k * LANES + lane] = power;
        power *= x[lane];
      }
    }
  }
}
