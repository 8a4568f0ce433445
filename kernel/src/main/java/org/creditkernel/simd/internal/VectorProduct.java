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
    for (int j = 0; j < stride; j += STEP) {
      if (rows == 6 && inner == 6 && stride == LANES) {
        VectorSixBySix.product(a, aStride, b, out, j);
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
