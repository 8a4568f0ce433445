package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Loops.LANES;
import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;

/** The matrix product, several rows at a time so that each vector of b is loaded once for them. */
final class VectorProduct {
  private VectorProduct() {}

  static void product(
      double[] a, int aStride, double[] b, double[] out, int rows, int inner, int stride) {
    int j = rows == 1 ? VectorRowProduct.product(a, b, out, inner, stride) : 0;
    for (; rows % 6 == 0 && inner > 6 && j + 2 * STEP <= stride; j += 2 * STEP) {
      for (int i = 0; i < rows; i += 6) {
        sixRowsTwoColumns(a, aStride, b, out, i, j, inner, stride);
      }
    }
    for (; j < stride; j += STEP) {
      if (inner == 6 && stride == LANES) {
        VectorSixBySix.product(a, aStride, b, out, rows, j);
        continue;
      }
      int i = 0;
      for (; rows - i >= 6 && rows - i != 8; i += 6) {
        sixRows(a, aStride, b, out, i, j, inner, stride);
      }
      for (; rows - i >= 4; i += 4) {
        fourRows(a, aStride, b, out, i, j, inner, stride);
      }
      for (; i < rows; i++) {
        oneRow(a, aStride, b, out, i, j, inner, stride);
      }
    }
  }

  private static void sixRows(
      double[] a, int aStride, double[] b, double[] out, int i, int j, int inner, int stride) {
    DoubleVector sum0 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum1 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum2 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum3 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum4 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum5 = DoubleVector.broadcast(SPECIES, 0.0);
    for (int k = 0; k < inner; k++) {
      DoubleVector row = DoubleVector.fromArray(SPECIES, b, k * stride + j);
      int at = i * aStride + k;
      sum0 = row.fma(DoubleVector.broadcast(SPECIES, a[at]), sum0);
      sum1 = row.fma(DoubleVector.broadcast(SPECIES, a[at + aStride]), sum1);
      sum2 = row.fma(DoubleVector.broadcast(SPECIES, a[at + 2 * aStride]), sum2);
      sum3 = row.fma(DoubleVector.broadcast(SPECIES, a[at + 3 * aStride]), sum3);
      sum4 = row.fma(DoubleVector.broadcast(SPECIES, a[at + 4 * aStride]), sum4);
      sum5 = row.fma(DoubleVector.broadcast(SPECIES, a[at + 5 * aStride]), sum5);
    }
    int to = i * stride + j;
    sum0.intoArray(out, to);
    sum1.intoArray(out, to + stride);
    sum2.intoArray(out, to + 2 * stride);
    sum3.intoArray(out, to + 3 * stride);
    sum4.intoArray(out, to + 4 * stride);
    sum5.intoArray(out, to + 5 * stride);
  }

  /** Twelve sums in registers: each weight that is loaded serves twice. */
  private static void sixRowsTwoColumns(
      double[] a, int aStride, double[] b, double[] out, int i, int j, int inner, int stride) {
    DoubleVector left0 = DoubleVector.zero(SPECIES);
    DoubleVector right0 = DoubleVector.zero(SPECIES);
    DoubleVector left1 = DoubleVector.zero(SPECIES);
    DoubleVector right1 = DoubleVector.zero(SPECIES);
    DoubleVector left2 = DoubleVector.zero(SPECIES);
    DoubleVector right2 = DoubleVector.zero(SPECIES);
    DoubleVector left3 = DoubleVector.zero(SPECIES);
    DoubleVector right3 = DoubleVector.zero(SPECIES);
    DoubleVector left4 = DoubleVector.zero(SPECIES);
    DoubleVector right4 = DoubleVector.zero(SPECIES);
    DoubleVector left5 = DoubleVector.zero(SPECIES);
    DoubleVector right5 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < inner; k++) {
      DoubleVector left = DoubleVector.fromArray(SPECIES, b, k * stride + j);
      DoubleVector right = DoubleVector.fromArray(SPECIES, b, k * stride + j + STEP);
      int at = i * aStride + k;
      DoubleVector weight = DoubleVector.broadcast(SPECIES, a[at]);
      left0 = left.fma(weight, left0);
      right0 = right.fma(weight, right0);
      weight = DoubleVector.broadcast(SPECIES, a[at + aStride]);
      left1 = left.fma(weight, left1);
      right1 = right.fma(weight, right1);
      weight = DoubleVector.broadcast(SPECIES, a[at + 2 * aStride]);
      left2 = left.fma(weight, left2);
      right2 = right.fma(weight, right2);
      weight = DoubleVector.broadcast(SPECIES, a[at + 3 * aStride]);
      left3 = left.fma(weight, left3);
      right3 = right.fma(weight, right3);
      weight = DoubleVector.broadcast(SPECIES, a[at + 4 * aStride]);
      left4 = left.fma(weight, left4);
      right4 = right.fma(weight, right4);
      weight = DoubleVector.broadcast(SPECIES, a[at + 5 * aStride]);
      left5 = left.fma(weight, left5);
      right5 = right.fma(weight, right5);
    }
    int to = i * stride + j;
    left0.intoArray(out, to);
    right0.intoArray(out, to + STEP);
    left1.intoArray(out, to + stride);
    right1.intoArray(out, to + stride + STEP);
    left2.intoArray(out, to + 2 * stride);
    right2.intoArray(out, to + 2 * stride + STEP);
    left3.intoArray(out, to + 3 * stride);
    right3.intoArray(out, to + 3 * stride + STEP);
    left4.intoArray(out, to + 4 * stride);
    right4.intoArray(out, to + 4 * stride + STEP);
    left5.intoArray(out, to + 5 * stride);
    right5.intoArray(out, to + 5 * stride + STEP);
  }

  private static void fourRows(
      double[] a, int aStride, double[] b, double[] out, int i, int j, int inner, int stride) {
    DoubleVector sum0 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum1 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum2 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum3 = DoubleVector.broadcast(SPECIES, 0.0);
    for (int k = 0; k < inner; k++) {
      DoubleVector row = DoubleVector.fromArray(SPECIES, b, k * stride + j);
      int at = i * aStride + k;
      sum0 = row.fma(DoubleVector.broadcast(SPECIES, a[at]), sum0);
      sum1 = row.fma(DoubleVector.broadcast(SPECIES, a[at + aStride]), sum1);
      sum2 = row.fma(DoubleVector.broadcast(SPECIES, a[at + 2 * aStride]), sum2);
      sum3 = row.fma(DoubleVector.broadcast(SPECIES, a[at + 3 * aStride]), sum3);
    }
    int to = i * stride + j;
    sum0.intoArray(out, to);
    sum1.intoArray(out, to + stride);
    sum2.intoArray(out, to + 2 * stride);
    sum3.intoArray(out, to + 3 * stride);
  }

  private static void oneRow(
      double[] a, int aStride, double[] b, double[] out, int i, int j, int inner, int stride) {
    DoubleVector sum0 = DoubleVector.broadcast(SPECIES, 0.0);
    for (int k = 0; k < inner; k++) {
      DoubleVector row = DoubleVector.fromArray(SPECIES, b, k * stride + j);
      int at = i * aStride + k;
      sum0 = row.fma(DoubleVector.broadcast(SPECIES, a[at]), sum0);
    }
    int to = i * stride + j;
    sum0.intoArray(out, to);
  }
}
