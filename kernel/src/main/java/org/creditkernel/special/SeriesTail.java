package org.creditkernel.special;

import org.creditkernel.simd.internal.Arithmetic;
import org.creditkernel.simd.internal.SeriesLoops;

/**
 * The end of the power series, whose terms are so small that plain doubles serve. Here a and b
 * stand for a + k and b + k, and everything is relative to the k-th term.
 */
final class SeriesTail {
  /**
   * A tail has some 40/gap terms. Below this gap, it could outrun {@link SeriesLoops#LONGEST_TAIL}.
   */
  static final double NARROWEST_GAP = 1e-5;

  /** Cut at this share of itself, a tail loses less than half of its {@link #error}. */
  static final double CUT = 0x1p-51;

  private SeriesTail() {}

  /**
   * Returns the rounding error of the tail after the k-th term, or infinity if its terms may still
   * grow. Each later ratio is a mediant of the two below, so none is above the larger, ρ. The j-th
   * term is then at most ρʲ, with some 8j roundings in it.
   */
  static double error(double a, double b, double z, double k) {
    // The larger of the two ratios is top/bottom. One division serves.
    double bottom = b * (k + 1) * (b + k + 1);
    double top = Math.abs(z) * Arithmetic.larger(Math.abs(a) * (b + k + 1), b * (k + 1));
    double gap = bottom - top;
    return b > 0 && gap > NARROWEST_GAP * bottom
        ? 0x1p-50 * top * bottom / (gap * gap)
        : Double.POSITIVE_INFINITY;
  }
}
