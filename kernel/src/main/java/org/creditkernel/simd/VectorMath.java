package org.creditkernel.simd;

import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Loops;

/**
 * The kernel's exponential and logarithm over arrays: within 1 ulp, with the special values of
 * {@link Math}, and the same bits on every back end. Thread-safe, and free of allocation.
 */
public final class VectorMath {
  private VectorMath() {}

  /**
   * Sets {@code out[i] = exp(x[i])} for {@code i < count}.
   *
   * @param x any doubles; those above about 709.78 give infinity
   * @param count how many elements to take from the start
   * @param out receives the results, and keeps its elements past the count; it may be x itself
   * @throws IllegalArgumentException if the count is negative, or longer than either array
   */
  public static void exp(double[] x, int count, double[] out) {
    int whole = wholeVectors(x, count, out);
    Loops.ACTIVE.exp(x, out, whole);
    for (int i = whole; i < count; i++) {
      out[i] = Elementary.exp(x[i]);
    }
  }

  /**
   * Sets {@code out[i] = log(x[i])}, the natural logarithm, for {@code i < count}.
   *
   * @param x any doubles; 0 gives −∞, and a negative one gives NaN
   * @param count how many elements to take from the start
   * @param out receives the results, and keeps its elements past the count; it may be x itself
   * @throws IllegalArgumentException if the count is negative, or longer than either array
   */
  public static void log(double[] x, int count, double[] out) {
    int whole = wholeVectors(x, count, out);
    Loops.ACTIVE.log(x, out, whole);
    for (int i = whole; i < count; i++) {
      out[i] = Elementary.log(x[i]);
    }
  }

  private static int wholeVectors(double[] x, int count, double[] out) {
    if (count < 0 || count > x.length || count > out.length) {
      throw new IllegalArgumentException(
          "count " + count + " does not fit arrays of " + x.length + " and " + out.length);
    }
    return count - count % Loops.LANES;
  }
}
