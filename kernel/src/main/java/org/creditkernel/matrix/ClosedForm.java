package org.creditkernel.matrix;

import org.creditkernel.simd.internal.Arithmetic;
import org.creditkernel.simd.internal.Elementary;

/**
 * The exponential of a modest matrix of order 1 or 2. With μ the mean of the diagonal, (A − μI)² is
 * δ²·I, so exp A = e^μ·(cosh δ·I + sinh δ/δ·(A − μI)). Both functions are series in δ², of either
 * sign.
 */
final class ClosedForm {
  /** The bound on the terms of δ². The diagonal then cancels by at most e^(2δ), which is 17. */
  private static final double REACH = 2;

  /** Rounding μ costs this many roundings in e^μ. */
  private static final double LARGEST_MEAN = 16;

  private static final double LARGEST_EXPONENT = 709;

  /** Entries below this cannot overflow in the result. */
  private static final double LARGEST_ENTRY = 0x1p900;

  private static final double[] COSH = new double[12];
  private static final double[] SINH = new double[12];

  static {
    double factorial = 1;
    for (int k = 0; k < COSH.length; k++) {
      COSH[k] = 1 / factorial;
      factorial *= 2 * k + 1;
      SINH[k] = 1 / factorial;
      factorial *= 2 * k + 2;
    }
  }

  private ClosedForm() {}

  /** Writes exp(tA) to out, which may be a, or returns false if tA is too large or not finite. */
  static boolean exp(int order, double t, double[] a, double[] out) {
    if (order == 2) {
      return twoByTwo(t, a, out);
    }
    if (!(Math.abs(t * a[0]) <= (t == 1 ? LARGEST_EXPONENT : LARGEST_MEAN))) {
      return false;
    }
    out[0] = Elementary.exp(t * a[0]);
    return true;
  }

  private static boolean twoByTwo(double t, double[] a, double[] out) {
    double mean = t * (a[0] + a[3]) / 2;
    double gap = t * (a[0] - a[3]) / 2;
    double upper = t * a[1];
    double lower = t * a[2];
    double coupling = upper * lower;
    if (!(gap * gap + Math.abs(coupling) <= REACH
        && Math.abs(mean) <= LARGEST_MEAN
        && Math.abs(upper) + Math.abs(lower) <= LARGEST_ENTRY)) {
      return false;
    }
    double deltaSquared = gap * gap + coupling;
    double growth = Elementary.exp(mean);
    double cosh = Arithmetic.estrin(COSH, deltaSquared);
    double sinh = Arithmetic.estrin(SINH, deltaSquared);
    // An absorbing state must keep a probability of exactly 1.
    boolean triangular = upper == 0 || lower == 0;
    double first = triangular ? Elementary.exp(t * a[0]) : growth * (cosh + sinh * gap);
    out[3] = triangular ? Elementary.exp(t * a[3]) : growth * (cosh - sinh * gap);
    out[0] = first;
    out[1] = growth * sinh * upper + 0.0;
    out[2] = growth * sinh * lower + 0.0;
    return true;
  }
}
