package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Loops.LANES;
import static org.creditkernel.simd.internal.VectorLoops.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@link MatrixLanes} for order 3, that of two rate factors and a hazard, with a whole matrix in
 * registers. The operations and their order are those of the general loops.
 */
final class VectorThreeByThree {
  private VectorThreeByThree() {}

  static void multiplyAdd(
      double[] a, int aDown, int aAcross, double[] b, double[] addend, double[] out, int lane) {
    DoubleVector b00 = DoubleVector.fromArray(SPECIES, b, lane);
    DoubleVector b01 = DoubleVector.fromArray(SPECIES, b, lane + LANES);
    DoubleVector b02 = DoubleVector.fromArray(SPECIES, b, lane + 2 * LANES);
    DoubleVector b10 = DoubleVector.fromArray(SPECIES, b, lane + 3 * LANES);
    DoubleVector b11 = DoubleVector.fromArray(SPECIES, b, lane + 4 * LANES);
    DoubleVector b12 = DoubleVector.fromArray(SPECIES, b, lane + 5 * LANES);
    DoubleVector b20 = DoubleVector.fromArray(SPECIES, b, lane + 6 * LANES);
    DoubleVector b21 = DoubleVector.fromArray(SPECIES, b, lane + 7 * LANES);
    DoubleVector b22 = DoubleVector.fromArray(SPECIES, b, lane + 8 * LANES);
    for (int i = 0; i < 3; i++) {
      DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, i * aDown + lane);
      DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, i * aDown + aAcross + lane);
      DoubleVector a2 = DoubleVector.fromArray(SPECIES, a, i * aDown + 2 * aAcross + lane);
      int to = 3 * i * LANES + lane;
      a2.fma(b20, a1.fma(b10, a0.fma(b00, DoubleVector.fromArray(SPECIES, addend, to))))
          .intoArray(out, to);
      a2.fma(b21, a1.fma(b11, a0.fma(b01, DoubleVector.fromArray(SPECIES, addend, to + LANES))))
          .intoArray(out, to + LANES);
      a2.fma(b22, a1.fma(b12, a0.fma(b02, DoubleVector.fromArray(SPECIES, addend, to + 2 * LANES))))
          .intoArray(out, to + 2 * LANES);
    }
  }

  /** After each pivot the rows and columns move up by one, so the next pivot is at the top left. */
  static void invert(double[] a, double[] determinant, int lane) {
    DoubleVector a00 = DoubleVector.fromArray(SPECIES, a, lane);
    DoubleVector a01 = DoubleVector.fromArray(SPECIES, a, lane + LANES);
    DoubleVector a02 = DoubleVector.fromArray(SPECIES, a, lane + 2 * LANES);
    DoubleVector a10 = DoubleVector.fromArray(SPECIES, a, lane + 3 * LANES);
    DoubleVector a11 = DoubleVector.fromArray(SPECIES, a, lane + 4 * LANES);
    DoubleVector a12 = DoubleVector.fromArray(SPECIES, a, lane + 5 * LANES);
    DoubleVector a20 = DoubleVector.fromArray(SPECIES, a, lane + 6 * LANES);
    DoubleVector a21 = DoubleVector.fromArray(SPECIES, a, lane + 7 * LANES);
    DoubleVector a22 = DoubleVector.fromArray(SPECIES, a, lane + 8 * LANES);
    DoubleVector product = DoubleVector.broadcast(SPECIES, 1.0);
    for (int k = 0; k < 3; k++) {
      product = product.mul(a00);
      DoubleVector zero = DoubleVector.broadcast(SPECIES, 0.0);
      DoubleVector pivot0 = DoubleVector.broadcast(SPECIES, 1.0).div(a00);
      DoubleVector pivot1 = a01.mul(pivot0);
      DoubleVector pivot2 = a02.mul(pivot0);
      DoubleVector first = a10.neg();
      DoubleVector second = a20.neg();
      a00 = pivot1.fma(first, a11);
      a01 = pivot2.fma(first, a12);
      a02 = pivot0.fma(first, zero);
      a10 = pivot1.fma(second, a21);
      a11 = pivot2.fma(second, a22);
      a12 = pivot0.fma(second, zero);
      a20 = pivot1;
      a21 = pivot2;
      a22 = pivot0;
    }
    product.intoArray(determinant, lane);
    a00.intoArray(a, lane);
    a01.intoArray(a, lane + LANES);
    a02.intoArray(a, lane + 2 * LANES);
    a10.intoArray(a, lane + 3 * LANES);
    a11.intoArray(a, lane + 4 * LANES);
    a12.intoArray(a, lane + 5 * LANES);
    a20.intoArray(a, lane + 6 * LANES);
    a21.intoArray(a, lane + 7 * LANES);
    a22.intoArray(a, lane + 8 * LANES);
  }
}
