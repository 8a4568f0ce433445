package org.creditkernel.special;

import org.creditkernel.simd.internal.Elementary;

/**
 * Where the terms of the power series peak. They can shrink and grow again, when a is tiny or where
 * a + k or b + k crosses zero, so a small term alone does not mean convergence. A peak is where the
 * ratio (a + k)z/((b + k)(k + 1)) falls through ±1, which is a root of one of two quadratics.
 */
final class Humps {
  /** Beyond this |z| the peaks cannot be found, and only a polynomial can be summed. */
  static final double LARGEST_Z = 1e30;

  /** A root this near a whole number may have been rounded across it. */
  private static final double MARGIN = 1e-6;

  private final double[] roots = new double[4];
  private int count;

  /** Finds the peaks, and returns an index from which the terms only shrink. */
  double find(MixedNumber a, MixedNumber b, double z) {
    count = 0;
    solve(a.value(), b.value(), z);
    if (a.value() < 0 || b.value() < 0 || z < 0) {
      solve(a.value(), b.value(), -z);
    }
    double last = 0;
    for (int i = 0; i < count; i++) {
      last = Math.max(last, Math.floor(roots[i] + MARGIN) + 1);
    }
    return last;
  }

  /** Returns the logarithm, to within 1, of the largest term that peaks after the k-th. */
  double logHighestAfter(double k, MixedNumber a, MixedNumber b, double z) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      double first = Math.max(k, Math.floor(roots[i] - MARGIN)) + 1;
      for (double j = first; j <= roots[i] + MARGIN + 1; j++) {
        highest = Math.max(highest, logTerm(j, a, b, z));
      }
    }
    return highest;
  }

  private static double logTerm(double k, MixedNumber a, MixedNumber b, double z) {
    if (a.isPole() && k > -a.whole) {
      return Double.NEGATIVE_INFINITY;
    }
    double power = k * Elementary.log(Math.abs(z)) - Gamma.roughLog(k + 1);
    return logPochhammer(a, k) - logPochhammer(b, k) + power;
  }

  private static double logPochhammer(MixedNumber x, double k) {
    return x.isPole()
        ? Gamma.roughLog(1 - x.whole) - Gamma.roughLog(1 - x.whole - k)
        : Gamma.roughLog(x, k) - Gamma.roughLog(x, 0);
  }

  /** Of the roots of (b + k)(k + 1) = (a + k)z, the larger is a peak after the pole at k = −b. */
  private void solve(double a, double b, double z) {
    double middle = 0.5 * (z - b - 1);
    double constant = b - a * z;
    double discriminant = middle * middle - constant;
    // Two roots that rounding cannot tell apart may still have a peak between them.
    if (!(discriminant >= -0x1p-50 * middle * middle)) {
      return;
    }
    double far = middle + Math.copySign(Math.sqrt(Math.max(discriminant, 0)), middle);
    double near = far == 0 ? 0 : constant / far;
    double larger = Math.max(far, near);
    double smaller = Math.min(far, near);
    if (larger > -MARGIN && larger + b > -1) {
      roots[count++] = larger;
    }
    if (smaller > -MARGIN && smaller + b < 1) {
      roots[count++] = smaller;
    }
  }
}
