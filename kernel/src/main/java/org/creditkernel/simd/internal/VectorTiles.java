package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.SquareLoops.GROUP;
import static org.creditkernel.simd.internal.VectorSquareLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorSquareLoops.STEP;

import jdk.incubator.vector.DoubleVector;

/**
 * Four rows of a matrix product by two or three vectors of columns, summed in registers. Eight sums
 * are the fewest that keep two multiply-add units busy, and twelve the most that AVX2 holds.
 */
final class VectorTiles {
  private VectorTiles() {}

  /** Writes a tile of two vectors a row. */
  static void twoWide(
      double[] a,
      int aFrom,
      int aStride,
      double[] b,
      int bFrom,
      int bStride,
      double[] out,
      int to,
      int outStride,
      int inner) {
    DoubleVector sum00 = DoubleVector.zero(SPECIES);
    DoubleVector sum01 = DoubleVector.zero(SPECIES);
    DoubleVector sum10 = DoubleVector.zero(SPECIES);
    DoubleVector sum11 = DoubleVector.zero(SPECIES);
    DoubleVector sum20 = DoubleVector.zero(SPECIES);
    DoubleVector sum21 = DoubleVector.zero(SPECIES);
    DoubleVector sum30 = DoubleVector.zero(SPECIES);
    DoubleVector sum31 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < inner; k++) {
      int at = bFrom + k * bStride;
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, at + STEP);
      DoubleVector weight = DoubleVector.broadcast(SPECIES, a[aFrom + k]);
      sum00 = b0.fma(weight, sum00);
      sum01 = b1.fma(weight, sum01);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + aStride + k]);
      sum10 = b0.fma(weight, sum10);
      sum11 = b1.fma(weight, sum11);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + 2 * aStride + k]);
      sum20 = b0.fma(weight, sum20);
      sum21 = b1.fma(weight, sum21);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + 3 * aStride + k]);
      sum30 = b0.fma(weight, sum30);
      sum31 = b1.fma(weight, sum31);
    }
    sum00.intoArray(out, to);
    sum01.intoArray(out, to + STEP);
    sum10.intoArray(out, to + outStride);
    sum11.intoArray(out, to + outStride + STEP);
    sum20.intoArray(out, to + 2 * outStride);
    sum21.intoArray(out, to + 2 * outStride + STEP);
    sum30.intoArray(out, to + 3 * outStride);
    sum31.intoArray(out, to + 3 * outStride + STEP);
  }

  /** Writes a tile of three vectors a row. */
  static void threeWide(
      double[] a,
      int aFrom,
      int aStride,
      double[] b,
      int bFrom,
      int bStride,
      double[] out,
      int to,
      int outStride,
      int inner) {
    DoubleVector sum00 = DoubleVector.zero(SPECIES);
    DoubleVector sum01 = DoubleVector.zero(SPECIES);
    DoubleVector sum02 = DoubleVector.zero(SPECIES);
    DoubleVector sum10 = DoubleVector.zero(SPECIES);
    DoubleVector sum11 = DoubleVector.zero(SPECIES);
    DoubleVector sum12 = DoubleVector.zero(SPECIES);
    DoubleVector sum20 = DoubleVector.zero(SPECIES);
    DoubleVector sum21 = DoubleVector.zero(SPECIES);
    DoubleVector sum22 = DoubleVector.zero(SPECIES);
    DoubleVector sum30 = DoubleVector.zero(SPECIES);
    DoubleVector sum31 = DoubleVector.zero(SPECIES);
    DoubleVector sum32 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < inner; k++) {
      int at = bFrom + k * bStride;
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, at + STEP);
      DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, at + 2 * STEP);
      DoubleVector weight = DoubleVector.broadcast(SPECIES, a[aFrom + k]);
      sum00 = b0.fma(weight, sum00);
      sum01 = b1.fma(weight, sum01);
      sum02 = b2.fma(weight, sum02);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + aStride + k]);
      sum10 = b0.fma(weight, sum10);
      sum11 = b1.fma(weight, sum11);
      sum12 = b2.fma(weight, sum12);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + 2 * aStride + k]);
      sum20 = b0.fma(weight, sum20);
      sum21 = b1.fma(weight, sum21);
      sum22 = b2.fma(weight, sum22);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + 3 * aStride + k]);
      sum30 = b0.fma(weight, sum30);
      sum31 = b1.fma(weight, sum31);
      sum32 = b2.fma(weight, sum32);
    }
    sum00.intoArray(out, to);
    sum01.intoArray(out, to + STEP);
    sum02.intoArray(out, to + 2 * STEP);
    sum10.intoArray(out, to + outStride);
    sum11.intoArray(out, to + outStride + STEP);
    sum12.intoArray(out, to + outStride + 2 * STEP);
    sum20.intoArray(out, to + 2 * outStride);
    sum21.intoArray(out, to + 2 * outStride + STEP);
    sum22.intoArray(out, to + 2 * outStride + 2 * STEP);
    sum30.intoArray(out, to + 3 * outStride);
    sum31.intoArray(out, to + 3 * outStride + STEP);
    sum32.intoArray(out, to + 3 * outStride + 2 * STEP);
  }

  /** Goes on with the sums of a tile, from a panel of b whose rows of two vectors are adjacent. */
  static void addFromPanel(
      double[] a,
      int aFrom,
      int aStride,
      double[] b,
      int bFrom,
      double[] out,
      int to,
      int outStride,
      int inner) {
    DoubleVector sum00 = DoubleVector.fromArray(SPECIES, out, to);
    DoubleVector sum01 = DoubleVector.fromArray(SPECIES, out, to + STEP);
    DoubleVector sum10 = DoubleVector.fromArray(SPECIES, out, to + outStride);
    DoubleVector sum11 = DoubleVector.fromArray(SPECIES, out, to + outStride + STEP);
    DoubleVector sum20 = DoubleVector.fromArray(SPECIES, out, to + 2 * outStride);
    DoubleVector sum21 = DoubleVector.fromArray(SPECIES, out, to + 2 * outStride + STEP);
    DoubleVector sum30 = DoubleVector.fromArray(SPECIES, out, to + 3 * outStride);
    DoubleVector sum31 = DoubleVector.fromArray(SPECIES, out, to + 3 * outStride + STEP);
    for (int k = 0; k < inner; k++) {
      int at = bFrom + k * (2 * STEP);
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, at);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, at + STEP);
      DoubleVector weight = DoubleVector.broadcast(SPECIES, a[aFrom + k]);
      sum00 = b0.fma(weight, sum00);
      sum01 = b1.fma(weight, sum01);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + aStride + k]);
      sum10 = b0.fma(weight, sum10);
      sum11 = b1.fma(weight, sum11);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + 2 * aStride + k]);
      sum20 = b0.fma(weight, sum20);
      sum21 = b1.fma(weight, sum21);
      weight = DoubleVector.broadcast(SPECIES, a[aFrom + 3 * aStride + k]);
      sum30 = b0.fma(weight, sum30);
      sum31 = b1.fma(weight, sum31);
    }
    sum00.intoArray(out, to);
    sum01.intoArray(out, to + STEP);
    sum10.intoArray(out, to + outStride);
    sum11.intoArray(out, to + outStride + STEP);
    sum20.intoArray(out, to + 2 * outStride);
    sum21.intoArray(out, to + 2 * outStride + STEP);
    sum30.intoArray(out, to + 3 * outStride);
    sum31.intoArray(out, to + 3 * outStride + STEP);
  }

  /** The whole product of padded matrices of order up to 4, with b in registers. */
  static void fourByFour(double[] a, double[] b, double[] out) {
    for (int j = 0; j < GROUP; j += STEP) {
      DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, j);
      DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, j + GROUP);
      DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, j + 2 * GROUP);
      DoubleVector b3 = DoubleVector.fromArray(SPECIES, b, j + 3 * GROUP);
      for (int at = 0; at < GROUP * GROUP; at += GROUP) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        sum = b0.fma(DoubleVector.broadcast(SPECIES, a[at]), sum);
        sum = b1.fma(DoubleVector.broadcast(SPECIES, a[at + 1]), sum);
        sum = b2.fma(DoubleVector.broadcast(SPECIES, a[at + 2]), sum);
        sum = b3.fma(DoubleVector.broadcast(SPECIES, a[at + 3]), sum);
        sum.intoArray(out, at + j);
      }
    }
  }
}
