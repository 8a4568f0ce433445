package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Loops.LANES;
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
      double[] a, boolean transposed, double[] b, double[] addend, double[] out, int order, int n) {
    int down = order * LANES;
    int aDown = transposed ? LANES : down;
    int aAcross = transposed ? down : LANES;
    for (int lane = 0; lane < n; lane += STEP) {
      if (order == 3) {
        VectorThreeByThree.multiplyAdd(a, aDown, aAcross, b, addend, out, lane);
        continue;
      }
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          int column = j * LANES + lane;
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
  public void invert(double[] a, double[] determinant, int order, int n) {
    for (int lane = 0; lane < n; lane += STEP) {
      if (order == 3) {
        VectorThreeByThree.invert(a, determinant, lane);
        continue;
      }
      DoubleVector.broadcast(SPECIES, 1.0).intoArray(determinant, lane);
      for (int k = 0; k < order; k++) {
        normalise(a, determinant, order, k, lane);
        for (int i = 0; i < order; i++) {
          if (i != k) {
            eliminate(a, order, k, i, lane);
          }
        }
      }
    }
  }

  private static void normalise(double[] a, double[] determinant, int order, int k, int lane) {
    int pivotRow = k * order * LANES + lane;
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector pivot = DoubleVector.fromArray(SPECIES, a, pivotRow + k * LANES);
    DoubleVector.fromArray(SPECIES, determinant, lane).mul(pivot).intoArray(determinant, lane);
    one.intoArray(a, pivotRow + k * LANES);
    DoubleVector reciprocal = one.div(pivot);
    for (int j = 0; j < order; j++) {
      int at = pivotRow + j * LANES;
      DoubleVector.fromArray(SPECIES, a, at).mul(reciprocal).intoArray(a, at);
    }
  }

  private static void eliminate(double[] a, int order, int k, int i, int lane) {
    int pivotRow = k * order * LANES + lane;
    int row = i * order * LANES + lane;
    DoubleVector multiple = DoubleVector.fromArray(SPECIES, a, row + k * LANES).neg();
    DoubleVector.broadcast(SPECIES, 0.0).intoArray(a, row + k * LANES);
    for (int j = 0; j < order; j++) {
      DoubleVector.fromArray(SPECIES, a, pivotRow + j * LANES)
          .fma(multiple, DoubleVector.fromArray(SPECIES, a, row + j * LANES))
          .intoArray(a, row + j * LANES);
    }
  }

  @Override
  public void powers(double[] x, int terms, double[] out, int n) {
    for (int lane = 0; lane < n; lane += STEP) {
      DoubleVector base = DoubleVector.fromArray(SPECIES, x, lane);
      DoubleVector power = DoubleVector.broadcast(SPECIES, 1.0);
      for (int k = terms - 1; k >= 0; k--) {
        power.intoArray(out, k * LANES + lane);
        power = power.mul(base);
      }
    }
  }
}
