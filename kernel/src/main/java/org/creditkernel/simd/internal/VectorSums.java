package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;

/** Long sums, four vectors at a time to hide the latency of each multiply-add. */
final class VectorSums {
  private VectorSums() {}

  static void chebyshevFour(double[] coefficients, double[] x, double[] out, int i) {
    DoubleVector twice0 = DoubleVector.fromArray(SPECIES, x, i).mul(2.0);
    DoubleVector twice1 = DoubleVector.fromArray(SPECIES, x, i + STEP).mul(2.0);
    DoubleVector twice2 = DoubleVector.fromArray(SPECIES, x, i + 2 * STEP).mul(2.0);
    DoubleVector twice3 = DoubleVector.fromArray(SPECIES, x, i + 3 * STEP).mul(2.0);
    DoubleVector last0 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector last1 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector last2 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector last3 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector before0 = last0;
    DoubleVector before1 = last0;
    DoubleVector before2 = last0;
    DoubleVector before3 = last0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      DoubleVector c = DoubleVector.broadcast(SPECIES, coefficients[k]);
      DoubleVector next0 = twice0.fma(last0, c.sub(before0));
      DoubleVector next1 = twice1.fma(last1, c.sub(before1));
      DoubleVector next2 = twice2.fma(last2, c.sub(before2));
      DoubleVector next3 = twice3.fma(last3, c.sub(before3));
      before0 = last0;
      before1 = last1;
      before2 = last2;
      before3 = last3;
      last0 = next0;
      last1 = next1;
      last2 = next2;
      last3 = next3;
    }
    DoubleVector c = DoubleVector.broadcast(SPECIES, coefficients[0]);
    DoubleVector.fromArray(SPECIES, x, i).fma(last0, c.sub(before0)).intoArray(out, i);
    DoubleVector.fromArray(SPECIES, x, i + STEP)
        .fma(last1, c.sub(before1))
        .intoArray(out, i + STEP);
    DoubleVector.fromArray(SPECIES, x, i + 2 * STEP)
        .fma(last2, c.sub(before2))
        .intoArray(out, i + 2 * STEP);
    DoubleVector.fromArray(SPECIES, x, i + 3 * STEP)
        .fma(last3, c.sub(before3))
        .intoArray(out, i + 3 * STEP);
  }

  static void chebyshevOne(double[] coefficients, double[] x, double[] out, int i) {
    DoubleVector at = DoubleVector.fromArray(SPECIES, x, i);
    DoubleVector twice = at.add(at);
    DoubleVector last = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector before = last;
    for (int k = coefficients.length - 1; k > 0; k--) {
      DoubleVector next =
          twice.fma(last, DoubleVector.broadcast(SPECIES, coefficients[k]).sub(before));
      before = last;
      last = next;
    }
    at.fma(last, DoubleVector.broadcast(SPECIES, coefficients[0]).sub(before)).intoArray(out, i);
  }

  /** Combines whole groups of four vectors, and returns where it stopped. */
  static int combineFours(
      double[] weights,
      int[] index,
      int first,
      int end,
      double[][] rows,
      int from,
      double[] out,
      int n) {
    int i = 0;
    for (; i + 3 * STEP < n; i += 4 * STEP) {
      DoubleVector sum0 = DoubleVector.broadcast(SPECIES, 0.0);
      DoubleVector sum1 = DoubleVector.broadcast(SPECIES, 0.0);
      DoubleVector sum2 = DoubleVector.broadcast(SPECIES, 0.0);
      DoubleVector sum3 = DoubleVector.broadcast(SPECIES, 0.0);
      int at = from + i;
      for (int k = first; k < end; k++) {
        double[] row = rows[index[k]];
        DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[k]);
        sum0 = DoubleVector.fromArray(SPECIES, row, at).fma(weight, sum0);
        sum1 = DoubleVector.fromArray(SPECIES, row, at + STEP).fma(weight, sum1);
        sum2 = DoubleVector.fromArray(SPECIES, row, at + 2 * STEP).fma(weight, sum2);
        sum3 = DoubleVector.fromArray(SPECIES, row, at + 3 * STEP).fma(weight, sum3);
      }
      sum0.intoArray(out, i);
      sum1.intoArray(out, i + STEP);
      sum2.intoArray(out, i + 2 * STEP);
      sum3.intoArray(out, i + 3 * STEP);
    }
    return i;
  }

  static void combineFourTwice(
      double[] weights,
      int gap,
      int[] index,
      int first,
      int end,
      double[][] rows,
      double[] out,
      double[] otherOut,
      int i) {
    DoubleVector sum0 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum1 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum2 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector sum3 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector other0 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector other1 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector other2 = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector other3 = DoubleVector.broadcast(SPECIES, 0.0);
    for (int k = first; k < end; k++) {
      double[] row = rows[index[k]];
      DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[k]);
      DoubleVector otherWeight = DoubleVector.broadcast(SPECIES, weights[k + gap]);
      DoubleVector row0 = DoubleVector.fromArray(SPECIES, row, i);
      sum0 = row0.fma(weight, sum0);
      other0 = row0.fma(otherWeight, other0);
      DoubleVector row1 = DoubleVector.fromArray(SPECIES, row, i + STEP);
      sum1 = row1.fma(weight, sum1);
      other1 = row1.fma(otherWeight, other1);
      DoubleVector row2 = DoubleVector.fromArray(SPECIES, row, i + 2 * STEP);
      sum2 = row2.fma(weight, sum2);
      other2 = row2.fma(otherWeight, other2);
      DoubleVector row3 = DoubleVector.fromArray(SPECIES, row, i + 3 * STEP);
      sum3 = row3.fma(weight, sum3);
      other3 = row3.fma(otherWeight, other3);
    }
    sum0.intoArray(out, i);
    sum1.intoArray(out, i + STEP);
    sum2.intoArray(out, i + 2 * STEP);
    sum3.intoArray(out, i + 3 * STEP);
    other0.intoArray(otherOut, i);
    other1.intoArray(otherOut, i + STEP);
    other2.intoArray(otherOut, i + 2 * STEP);
    other3.intoArray(otherOut, i + 3 * STEP);
  }
}
