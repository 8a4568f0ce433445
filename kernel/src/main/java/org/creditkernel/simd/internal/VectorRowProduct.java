package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;

/**
 * A single row times a matrix. Several vectors of columns at a time hide the latency of each
 * multiply-add, and read the matrix in the order of memory.
 */
final class VectorRowProduct {
  private VectorRowProduct() {}

  /** Computes all but at most one vector of columns, and returns how many that is. */
  static int product(double[] a, double[] b, double[] out, int inner, int stride) {
    int j = 0;
    for (; j + 8 * STEP <= stride; j += 8 * STEP) {
      eightVectors(a, b, out, j, inner, stride);
    }
    if (j + 4 * STEP <= stride) {
      fourVectors(a, b, out, j, inner, stride);
      j += 4 * STEP;
    }
    if (j + 2 * STEP <= stride) {
      twoVectors(a, b, out, j, inner, stride);
      j += 2 * STEP;
    }
    return j;
  }

  private static void eightVectors(
      double[] a, double[] b, double[] out, int j, int inner, int stride) {
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = DoubleVector.zero(SPECIES);
    DoubleVector sum2 = DoubleVector.zero(SPECIES);
    DoubleVector sum3 = DoubleVector.zero(SPECIES);
    DoubleVector sum4 = DoubleVector.zero(SPECIES);
    DoubleVector sum5 = DoubleVector.zero(SPECIES);
    DoubleVector sum6 = DoubleVector.zero(SPECIES);
    DoubleVector sum7 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < inner; k++) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, a[k]);
      int at = k * stride + j;
      sum0 = DoubleVector.fromArray(SPECIES, b, at).fma(weight, sum0);
      sum1 = DoubleVector.fromArray(SPECIES, b, at + STEP).fma(weight, sum1);
      sum2 = DoubleVector.fromArray(SPECIES, b, at + 2 * STEP).fma(weight, sum2);
      sum3 = DoubleVector.fromArray(SPECIES, b, at + 3 * STEP).fma(weight, sum3);
      sum4 = DoubleVector.fromArray(SPECIES, b, at + 4 * STEP).fma(weight, sum4);
      sum5 = DoubleVector.fromArray(SPECIES, b, at + 5 * STEP).fma(weight, sum5);
      sum6 = DoubleVector.fromArray(SPECIES, b, at + 6 * STEP).fma(weight, sum6);
      sum7 = DoubleVector.fromArray(SPECIES, b, at + 7 * STEP).fma(weight, sum7);
    }
    sum0.intoArray(out, j);
    sum1.intoArray(out, j + STEP);
    sum2.intoArray(out, j + 2 * STEP);
    sum3.intoArray(out, j + 3 * STEP);
    sum4.intoArray(out, j + 4 * STEP);
    sum5.intoArray(out, j + 5 * STEP);
    sum6.intoArray(out, j + 6 * STEP);
    sum7.intoArray(out, j + 7 * STEP);
  }

  private static void fourVectors(
      double[] a, double[] b, double[] out, int j, int inner, int stride) {
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = DoubleVector.zero(SPECIES);
    DoubleVector sum2 = DoubleVector.zero(SPECIES);
    DoubleVector sum3 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < inner; k++) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, a[k]);
      int at = k * stride + j;
      sum0 = DoubleVector.fromArray(SPECIES, b, at).fma(weight, sum0);
      sum1 = DoubleVector.fromArray(SPECIES, b, at + STEP).fma(weight, sum1);
      sum2 = DoubleVector.fromArray(SPECIES, b, at + 2 * STEP).fma(weight, sum2);
      sum3 = DoubleVector.fromArray(SPECIES, b, at + 3 * STEP).fma(weight, sum3);
    }
    sum0.intoArray(out, j);
    sum1.intoArray(out, j + STEP);
    sum2.intoArray(out, j + 2 * STEP);
    sum3.intoArray(out, j + 3 * STEP);
  }

  private static void twoVectors(
      double[] a, double[] b, double[] out, int j, int inner, int stride) {
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < inner; k++) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, a[k]);
      int at = k * stride + j;
      sum0 = DoubleVector.fromArray(SPECIES, b, at).fma(weight, sum0);
      sum1 = DoubleVector.fromArray(SPECIES, b, at + STEP).fma(weight, sum1);
    }
    sum0.intoArray(out, j);
    sum1.intoArray(out, j + STEP);
  }
}
