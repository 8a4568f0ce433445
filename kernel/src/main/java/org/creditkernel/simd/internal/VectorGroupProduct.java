package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.SquareLoops.GROUP;
import static org.creditkernel.simd.internal.VectorSquareLoops.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Products of matrices side by side, with two rows of a in registers so that b is read half as
 * often.
 */
final class VectorGroupProduct {
  private VectorGroupProduct() {}

  static void orderFour(double[] a, double[] b, double[] out, int lane) {
    int width = 4 * GROUP;
    for (int row = 0; row < 4 * width; row += 2 * width) {
      int at = row + lane;
      DoubleVector upper0 = DoubleVector.fromArray(SPECIES, a, at);
      DoubleVector upper1 = DoubleVector.fromArray(SPECIES, a, at + GROUP);
      DoubleVector upper2 = DoubleVector.fromArray(SPECIES, a, at + 2 * GROUP);
      DoubleVector upper3 = DoubleVector.fromArray(SPECIES, a, at + 3 * GROUP);
      DoubleVector lower0 = DoubleVector.fromArray(SPECIES, a, at + width);
      DoubleVector lower1 = DoubleVector.fromArray(SPECIES, a, at + width + GROUP);
      DoubleVector lower2 = DoubleVector.fromArray(SPECIES, a, at + width + 2 * GROUP);
      DoubleVector lower3 = DoubleVector.fromArray(SPECIES, a, at + width + 3 * GROUP);
      for (int j = 0; j < width; j += GROUP) {
        DoubleVector entry = DoubleVector.fromArray(SPECIES, b, j + lane);
        DoubleVector upper = upper0.fma(entry, DoubleVector.zero(SPECIES));
        DoubleVector lower = lower0.fma(entry, DoubleVector.zero(SPECIES));
        entry = DoubleVector.fromArray(SPECIES, b, j + lane + width);
        upper = upper1.fma(entry, upper);
        lower = lower1.fma(entry, lower);
        entry = DoubleVector.fromArray(SPECIES, b, j + lane + 2 * width);
        upper = upper2.fma(entry, upper);
        lower = lower2.fma(entry, lower);
        entry = DoubleVector.fromArray(SPECIES, b, j + lane + 3 * width);
        upper = upper3.fma(entry, upper);
        lower = lower3.fma(entry, lower);
        upper.intoArray(out, at + j);
        lower.intoArray(out, at + width + j);
      }
    }
  }

  static void orderSix(double[] a, double[] b, double[] out, int lane) {
    int width = 6 * GROUP;
    for (int row = 0; row < 6 * width; row += 2 * width) {
      int at = row + lane;
      DoubleVector upper0 = DoubleVector.fromArray(SPECIES, a, at);
      DoubleVector upper1 = DoubleVector.fromArray(SPECIES, a, at + GROUP);
      DoubleVector upper2 = DoubleVector.fromArray(SPECIES, a, at + 2 * GROUP);
      DoubleVector upper3 = DoubleVector.fromArray(SPECIES, a, at + 3 * GROUP);
      DoubleVector upper4 = DoubleVector.fromArray(SPECIES, a, at + 4 * GROUP);
      DoubleVector upper5 = DoubleVector.fromArray(SPECIES, a, at + 5 * GROUP);
      DoubleVector lower0 = DoubleVector.fromArray(SPECIES, a, at + width);
      DoubleVector lower1 = DoubleVector.fromArray(SPECIES, a, at + width + GROUP);
      DoubleVector lower2 = DoubleVector.fromArray(SPECIES, a, at + width + 2 * GROUP);
      DoubleVector lower3 = DoubleVector.fromArray(SPECIES, a, at + width + 3 * GROUP);
      DoubleVector lower4 = DoubleVector.fromArray(SPECIES, a, at + width + 4 * GROUP);
      DoubleVector lower5 = DoubleVector.fromArray(SPECIES, a, at + width + 5 * GROUP);
      for (int j = 0; j < width; j += GROUP) {
        DoubleVector entry = DoubleVector.fromArray(SPECIES, b, j + lane);
        DoubleVector upper = upper0.fma(entry, DoubleVector.zero(SPECIES));
        DoubleVector lower = lower0.fma(entry, DoubleVector.zero(SPECIES));
        entry = DoubleVector.fromArray(SPECIES, b, j + lane + width);
        upper = upper1.fma(entry, upper);
        lower = lower1.fma(entry, lower);
        entry = DoubleVector.fromArray(SPECIES, b, j + lane + 2 * width);
        upper = upper2.fma(entry, upper);
        lower = lower2.fma(entry, lower);
        entry = DoubleVector.fromArray(SPECIES, b, j + lane + 3 * width);
        upper = upper3.fma(entry, upper);
        lower = lower3.fma(entry, lower);
        entry = DoubleVector.fromArray(SPECIES, b, j + lane + 4 * width);
        upper = upper4.fma(entry, upper);
        lower = lower4.fma(entry, lower);
        entry = DoubleVector.fromArray(SPECIES, b, j + lane + 5 * width);
        upper = upper5.fma(entry, upper);
        lower = lower5.fma(entry, lower);
        upper.intoArray(out, at + j);
        lower.intoArray(out, at + width + j);
      }
    }
  }
}
