package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import java.util.Arrays;

/** The loops of matrix functions, in plain Java. */
final class ScalarSquareLoops implements SquareLoops {
  @Override
  public void product(double[] a, double[] b, double[] out, int order, double[] scratch) {
    int width = SquareLoops.padded(order);
    rectangle(a, width, b, out, order, order, width);
    // The other back end computes these rows, and may have left NaN in them.
    Arrays.fill(out, order * width, width * width, 0);
  }

  @Override
  public void stripProduct(double[] a, double[] b, double[] out, int inner, int width) {
    rectangle(a, inner, b, out, GROUP, inner, width);
  }

  private static void rectangle(
      double[] a, int aStride, double[] b, double[] out, int rows, int inner, int width) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < width; j += GROUP) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int k = 0, at = j; k < inner; k++, at += width) {
          double weight = a[i * aStride + k];
          sum0 = fma(b[at], weight, sum0);
          sum1 = fma(b[at + 1], weight, sum1);
          sum2 = fma(b[at + 2], weight, sum2);
          sum3 = fma(b[at + 3], weight, sum3);
        }
        out[i * width + j] = sum0;
        out[i * width + j + 1] = sum1;
        out[i * width + j + 2] = sum2;
        out[i * width + j + 3] = sum3;
      }
    }
  }

  @Override
  public void groupProduct(double[] a, double[] b, double[] out, int order) {
    int width = order * GROUP;
    for (int i = 0; i < order; i++) {
      for (int column = 0; column < width; column++) {
        double sum = 0;
        for (int k = 0; k < order; k++) {
          sum = fma(a[i * width + k * GROUP + column % GROUP], b[k * width + column], sum);
        }
        out[i * width + column] = sum;
      }
    }
  }

  @Override
  public void columnSquares(double[] x, int rows, int width, double[] out) {
    Arrays.fill(out, 0, width, 0);
    for (int at = 0; at < rows * width; at += width) {
      for (int j = 0; j < width; j++) {
        out[j] = fma(x[at + j], x[at + j], out[j]);
      }
    }
  }

  @Override
  public void twoSums(
      double[] weights,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] x4,
      double[] first,
      double[] second,
      int from,
      int to) {
    for (int e = from; e < to; e++) {
      int at = e % GROUP;
      first[e] = sum(weights, at, x0[e] * weights[at], x1[e], x2[e], x3[e], x4[e]);
      at += 5 * GROUP;
      second[e] = sum(weights, at, x0[e] * weights[at], x1[e], x2[e], x3[e], x4[e]);
    }
  }

  @Override
  public void addSum(
      double[] weights,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] x4,
      double[] sum,
      int from,
      int to) {
    for (int e = from; e < to; e++) {
      int at = e % GROUP;
      sum[e] = sum(weights, at, fma(x0[e], weights[at], sum[e]), x1[e], x2[e], x3[e], x4[e]);
    }
  }

  private static double sum(
      double[] weights, int at, double start, double x1, double x2, double x3, double x4) {
    double three = fma(x2, weights[at + 2 * GROUP], fma(x1, weights[at + GROUP], start));
    return fma(x4, weights[at + 4 * GROUP], fma(x3, weights[at + 3 * GROUP], three));
  }
}
