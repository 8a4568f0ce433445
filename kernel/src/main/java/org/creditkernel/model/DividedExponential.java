package org.creditkernel.model;

import java.util.Arrays;
import org.creditkernel.simd.internal.Elementary;

/**
 * Divided differences of exp at up to four points, which may be close or equal (McCurdy, Ng and
 * Parlett, 1984). Every iterated integral of exponentials is one of them. For one thread.
 */
final class DividedExponential {
  /** Points this close together use the series; further apart, differences lose under a digit. */
  private static final double CLUSTER = 2;

  private static final int TERMS = 20;
  private static final double[] INVERSE_FACTORIALS = new double[TERMS + 4];

  static {
    double factorial = 1;
    for (int k = 0; k < INVERSE_FACTORIALS.length; k++) {
      INVERSE_FACTORIALS[k] = 1 / factorial;
      factorial *= k + 1;
    }
  }

  private final double[] points = new double[4];
  private final double[] sums = new double[4];

  /** Returns exp[0, …, 0, p, q], with this many zeros: 0, 1 or 2. */
  double at(int zeros, double p, double q) {
    Arrays.fill(points, 0);
    points[zeros] = p;
    points[zeros + 1] = q;
    Arrays.sort(points, 0, zeros + 2);
    return over(0, zeros + 1);
  }

  private double over(int first, int last) {
    double spread = points[last] - points[first];
    if (first == last) {
      return Elementary.exp(points[first]);
    }
    if (last == first + 1) {
      return Elementary.exp(points[last]) * (spread == 0 ? 1 : -Elementary.expm1(-spread) / spread);
    }
    return spread > CLUSTER
        ? (over(first + 1, last) - over(first, last - 1)) / spread
        : series(first, last, points[first] + spread / 2);
  }

  /** exp(centre)·Σ h_k/(k + order)!, with h_k the complete symmetric polynomial in the offsets. */
  private double series(int first, int last, double centre) {
    int order = last - first;
    Arrays.fill(sums, 1);
    double tail = 0;
    for (int k = 1; k < TERMS; k++) {
      double symmetric = 0;
      for (int i = first; i <= last; i++) {
        symmetric += (points[i] - centre) * sums[i];
        sums[i] = symmetric;
      }
      tail += symmetric * INVERSE_FACTORIALS[k + order];
    }
    return Elementary.exp(centre) * (INVERSE_FACTORIALS[order] + tail);
  }
}
