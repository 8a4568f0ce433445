package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;

/** Matrices in lanes, on the Vector API. */
final class VectorMatrixLanes implements MatrixLanes {
  private VectorMatrixLanes() {}

  /** Returns the interface type, so that verifying a caller does not load the Vector API. */
  static MatrixLanes create() {
    return new VectorMatrixLanes();
  }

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
    for (int lane = 0; lane < n; lane += STEP) {
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          int column = j * stride + lane;
          DoubleVector sum = DoubleVector.fromArray(SPECIES, addend, i * down + column);
          for (int k = 0; k < order; k++) {
            sum =
                DoubleVector.fromArray(SPECIES, a, i * aDown + k * aAcross + lane)
                    .fma(DoubleVector.fromArray(SPECIES, b, k * down + column), sum);
          }
          sum.intoArray(out, i * down + column);
        }
      }
    }
  }

  @Override
  public void invert(double[] a, double[] determinant, int order, int stride, int n) {
    for (int lane = 0; lane < n; lane += STEP) {
      DoubleVector.broadcast(SPECIES, 1.0).intoArray(determinant, lane);
      for (int k = 0; k < order; k++) {
        normalise(a, determinant, order, stride, k, lane);
        for (int i = 0; i < order; i++) {
          if (i != k) {
            eliminate(a, order, stride, k, i, lane);
          }
        }
      }
    }
  }

  private static void normalise(
      double[] a, double[] determinant, int order, int stride, int k, int lane) {
    int pivotRow = k * order * stride + lane;
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector pivot = DoubleVector.fromArray(SPECIES, a, pivotRow + k * stride);
    DoubleVector.fromArray(SPECIES, determinant, lane).mul(pivot).intoArray(determinant, lane);
    one.intoArray(a, pivotRow + k * stride);
    DoubleVector reciprocal = one.div(pivot);
    for (int j = 0; j < order; j++) {
      int at = pivotRow + j * stride;
      DoubleVector.fromArray(SPECIES, a, at).mul(reciprocal).intoArray(a, at);
    }
  }

  private static void eliminate(double[] a, int order, int stride, int k, int i, int lane) {
    int pivotRow = k * order * stride + lane;
    int row = i * order * stride + lane;
    DoubleVector multiple = DoubleVector.fromArray(SPECIES, a, row + k * stride).neg();
    DoubleVector.broadcast(SPECIES, 0.0).intoArray(a, row + k * stride);
    for (int j = 0; j < order; j++) {
      DoubleVector.fromArray(SPECIES, a, pivotRow + j * stride)
          .fma(multiple, DoubleVector.fromArray(SPECIES, a, row + j * stride))
          .intoArray(a, row + j * stride);
    }
  }
}
