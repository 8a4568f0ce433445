package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;

/** Long sums, four vectors at a time to hide the latency of each multiply-add. */
final class VectorSums {
  private static final double[] ZEROS = new double[Loops.BLOCK];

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

  /**
   * Adds the four terms from the k-th to two sums. With the weights in registers and the lanes in
   * the inner loop, short sums cost no more for each term than long ones.
   */
  static void addFourTwice(
      double[] weights,
      int gap,
      int[] index,
      int k,
      int end,
      double[][] rows,
      double[] out,
      double[] otherOut,
      int n) {
    double[] row0 = rows[index[k]];
    double[] row1 = k + 1 < end ? rows[index[k + 1]] : ZEROS;
    double[] row2 = k + 2 < end ? rows[index[k + 2]] : ZEROS;
    double[] row3 = k + 3 < end ? rows[index[k + 3]] : ZEROS;
    DoubleVector weight0 = DoubleVector.broadcast(SPECIES, weight(weights, k, end));
    DoubleVector weight1 = DoubleVector.broadcast(SPECIES, weight(weights, k + 1, end));
    DoubleVector weight2 = DoubleVector.broadcast(SPECIES, weight(weights, k + 2, end));
    DoubleVector weight3 = DoubleVector.broadcast(SPECIES, weight(weights, k + 3, end));
    DoubleVector other0 = DoubleVector.broadcast(SPECIES, weight(weights, gap + k, gap + end));
    DoubleVector other1 = DoubleVector.broadcast(SPECIES, weight(weights, gap + k + 1, gap + end));
    DoubleVector other2 = DoubleVector.broadcast(SPECIES, weight(weights, gap + k + 2, gap + end));
    DoubleVector other3 = DoubleVector.broadcast(SPECIES, weight(weights, gap + k + 3, gap + end));
    for (int i = 0; i < n; i += STEP) {
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, row0, i);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, row1, i);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, row2, i);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, row3, i);
      DoubleVector sum = x0.fma(weight0, DoubleVector.fromArray(SPECIES, out, i));
      DoubleVector other = x0.fma(other0, DoubleVector.fromArray(SPECIES, otherOut, i));
      x3.fma(weight3, x2.fma(weight2, x1.fma(weight1, sum))).intoArray(out, i);
      x3.fma(other3, x2.fma(other2, x1.fma(other1, other))).intoArray(otherOut, i);
    }
  }

  /** Past the end, −0 times a row of zeros changes no sum, not even the sign of a zero. */
  private static double weight(double[] weights, int k, int end) {
    return k < end ? weights[k] : -0.0;
  }

  /** A polynomial on four vectors from the i-th lane. */
  static void polynomialFour(double[] coefficients, int terms, double[] x, double[] out, int i) {
    DoubleVector square0 = DoubleVector.fromArray(SPECIES, x, i);
    DoubleVector square1 = DoubleVector.fromArray(SPECIES, x, i + STEP);
    DoubleVector square2 = DoubleVector.fromArray(SPECIES, x, i + 2 * STEP);
    DoubleVector square3 = DoubleVector.fromArray(SPECIES, x, i + 3 * STEP);
    square0 = square0.mul(square0);
    square1 = square1.mul(square1);
    square2 = square2.mul(square2);
    square3 = square3.mul(square3);
    double top = terms % 2 == 0 ? 0 : coefficients[terms - 1];
    DoubleVector even0 = DoubleVector.broadcast(SPECIES, top);
    DoubleVector odd0 = DoubleVector.zero(SPECIES);
    DoubleVector even1 = DoubleVector.broadcast(SPECIES, top);
    DoubleVector odd1 = DoubleVector.zero(SPECIES);
    DoubleVector even2 = DoubleVector.broadcast(SPECIES, top);
    DoubleVector odd2 = DoubleVector.zero(SPECIES);
    DoubleVector even3 = DoubleVector.broadcast(SPECIES, top);
    DoubleVector odd3 = DoubleVector.zero(SPECIES);
    for (int k = (terms & -2) - 2; k >= 0; k -= 2) {
      DoubleVector c = DoubleVector.broadcast(SPECIES, coefficients[k]);
      DoubleVector d = DoubleVector.broadcast(SPECIES, coefficients[k + 1]);
      even0 = even0.fma(square0, c);
      odd0 = odd0.fma(square0, d);
      even1 = even1.fma(square1, c);
      odd1 = odd1.fma(square1, d);
      even2 = even2.fma(square2, c);
      odd2 = odd2.fma(square2, d);
      even3 = even3.fma(square3, c);
      odd3 = odd3.fma(square3, d);
    }
    odd0.fma(DoubleVector.fromArray(SPECIES, x, i), even0).intoArray(out, i);
    odd1.fma(DoubleVector.fromArray(SPECIES, x, i + STEP), even1).intoArray(out, i + STEP);
    odd2.fma(DoubleVector.fromArray(SPECIES, x, i + 2 * STEP), even2).intoArray(out, i + 2 * STEP);
    odd3.fma(DoubleVector.fromArray(SPECIES, x, i + 3 * STEP), even3).intoArray(out, i + 3 * STEP);
  }

  static void polynomialOne(double[] coefficients, int terms, double[] x, double[] out, int i) {
    DoubleVector at = DoubleVector.fromArray(SPECIES, x, i);
    DoubleVector square = at.mul(at);
    DoubleVector even =
        DoubleVector.broadcast(SPECIES, terms % 2 == 0 ? 0 : coefficients[terms - 1]);
    DoubleVector odd = DoubleVector.zero(SPECIES);
    for (int k = (terms & -2) - 2; k >= 0; k -= 2) {
      even = even.fma(square, DoubleVector.broadcast(SPECIES, coefficients[k]));
      odd = odd.fma(square, DoubleVector.broadcast(SPECIES, coefficients[k + 1]));
    }
    odd.fma(at, even).intoArray(out, i);
  }
}
