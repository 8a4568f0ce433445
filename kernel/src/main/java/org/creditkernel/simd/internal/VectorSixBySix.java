package org.creditkernel.simd.internal;

import static org.creditkernel.simd.internal.Loops.LANES;
import static org.creditkernel.simd.internal.VectorLoops.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Products by a matrix of order 6, that of a three-factor Hamiltonian, with its columns from j in
 * registers. The operations and their order are those of the general loops.
 */
final class VectorSixBySix {
  private VectorSixBySix() {}

  static void product(double[] a, int aStride, double[] b, double[] out, int rows, int j) {
    DoubleVector row0 = DoubleVector.fromArray(SPECIES, b, j);
    DoubleVector row1 = DoubleVector.fromArray(SPECIES, b, j + LANES);
    DoubleVector row2 = DoubleVector.fromArray(SPECIES, b, j + 2 * LANES);
    DoubleVector row3 = DoubleVector.fromArray(SPECIES, b, j + 3 * LANES);
    DoubleVector row4 = DoubleVector.fromArray(SPECIES, b, j + 4 * LANES);
    DoubleVector row5 = DoubleVector.fromArray(SPECIES, b, j + 5 * LANES);
    for (int i = 0; i < rows; i++) {
      int at = i * aStride;
      DoubleVector sum = DoubleVector.broadcast(SPECIES, 0.0);
      sum = row0.fma(DoubleVector.broadcast(SPECIES, a[at]), sum);
      sum = row1.fma(DoubleVector.broadcast(SPECIES, a[at + 1]), sum);
      sum = row2.fma(DoubleVector.broadcast(SPECIES, a[at + 2]), sum);
      sum = row3.fma(DoubleVector.broadcast(SPECIES, a[at + 3]), sum);
      sum = row4.fma(DoubleVector.broadcast(SPECIES, a[at + 4]), sum);
      sum = row5.fma(DoubleVector.broadcast(SPECIES, a[at + 5]), sum);
      sum.intoArray(out, i * LANES + j);
    }
  }
}
