package org.creditkernel.simd.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Asks the Vector API for its width. A class of its own, loaded only when that module is there. */
final class VectorWidth {
  private VectorWidth() {}

  /** The first AVX had 256 bits for doubles alone, and exp and log need integer lanes too. */
  static int preferredBits() {
    return Math.min(
        DoubleVector.SPECIES_PREFERRED.vectorBitSize(),
        LongVector.SPECIES_PREFERRED.vectorBitSize());
  }
}
