package org.creditkernel.simd.internal;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.creditkernel.simd.internal.VectorLoops.SPECIES;
import static org.creditkernel.simd.internal.VectorLoops.STEP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** {@link Octaves#cell}, lane by lane. For the vector back end alone. */
public final class VectorOctaves {
  private static final DoubleVector SMALLEST = DoubleVector.broadcast(SPECIES, Octaves.SMALLEST);
  private static final LongVector ZERO = DoubleVector.zero(SPECIES).reinterpretAsLongs();
  private static final LongVector FIRST_ROW = ZERO.add(Octaves.FIRST_ROW);
  private static final LongVector LAST_ROW = ZERO.add(Octaves.ROWS - 1);
  private static final LongVector LAST_COLUMN = ZERO.add(Octaves.COLUMNS - 1);

  private VectorOctaves() {}

  /**
   * Sets the first cells to those of the z from a position on, in whole vectors up to the count.
   * Returns how many it set.
   */
  public static int cells(double[] z, int from, int count, double c, double limit, long[] cells) {
    DoubleVector cs = DoubleVector.broadcast(SPECIES, c);
    LongVector halfLimit = DoubleVector.broadcast(SPECIES, 0.5 * limit).reinterpretAsLongs();
    int whole = count & -STEP;
    for (int i = 0; i < whole; i += STEP) {
      DoubleVector y = SMALLEST.sub(DoubleVector.fromArray(SPECIES, z, from + i));
      DoubleVector s = y.add(cs);
      LongVector column = s.mul(s).reinterpretAsLongs().sub(halfLimit).max(ZERO).lanewise(LSHR, 52);
      LongVector row = y.reinterpretAsLongs().lanewise(LSHR, 51).sub(FIRST_ROW).max(ZERO);
      row.min(LAST_ROW).lanewise(LSHL, 4).add(column.min(LAST_COLUMN)).intoArray(cells, i);
    }
    return whole;
  }
}
