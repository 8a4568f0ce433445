package org.creditkernel.matrix;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import java.util.Arrays;
import org.creditkernel.simd.internal.Arithmetic;
import org.creditkernel.simd.internal.Elementary;

/**
 * The exponential of a modest matrix of order up to 3, as e^μ·exp B, where μ is the mean of the
 * diagonal and B = A − μI. By Cayley and Hamilton's theorem, the series of exp B folds into the
 * powers of B below the order, with no eigenvalues and no cases.
 */
final class ClosedForm {
  static final int MOST_ORDER = 3;

  /** The bound on the terms of δ². The diagonal then cancels by at most e^(2δ), which is 17. */
  private static final double REACH = 2;

  /** Rounding μ costs this many roundings in e^μ. */
  private static final double LARGEST_MEAN = 16;

  private static final double LARGEST_EXPONENT = 709;

  /** Entries below this cannot overflow in the result. */
  private static final double LARGEST_ENTRY = 0x1p900;

  private static final double[] COSH = new double[12];
  private static final double[] SINH = new double[12];

  /** The bound on the square of B's Frobenius norm at order 3. */
  private static final double REACH_OF_THREE = 2.5 * 2.5;

  /** 1/k!, as far as 2.5^k/k! is above 2^−56. */
  private static final double[] EXP = new double[26];

  static {
    double factorial = 1;
    for (int k = 0; k < EXP.length; k++) {
      EXP[k] = 1 / factorial;
      factorial *= k + 1;
    }
    Arrays.setAll(COSH, k -> EXP[2 * k]);
    Arrays.setAll(SINH, k -> EXP[2 * k + 1]);
  }

  private ClosedForm() {}

  /** Writes exp(tA) to out, which may be a, or returns false if tA is too large or not finite. */
  static boolean exp(int order, double t, double[] a, double[] out) {
    if (order == 3) {
      // Its sums cancel, which would cost the small entries of a Metzler matrix their digits.
      return !Entries.isMetzler(t, a, order) && threeByThree(t, a, out);
    }
    if (order == 2) {
      return twoByTwo(t, a, out);
    }
    if (!(Math.abs(t * a[0]) <= (t == 1 ? LARGEST_EXPONENT : LARGEST_MEAN))) {
      return false;
    }
    out[0] = Elementary.exp(t * a[0]);
    return true;
  }

  /** B² = δ²·I, so exp B = cosh δ·I + sinh δ/δ·B. Both are series in δ², of either sign. */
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

  /** B³ = p·B + q·I, with p = tr B²/2 and q = det B, so exp B = c₀·I + c₁·B + c₂·B². */
  private static boolean threeByThree(double t, double[] a, double[] out) {
    double mean = t * (a[0] + a[4] + a[8]) * (1.0 / 3);
    double b00 = t * a[0] - mean;
    double b01 = t * a[1];
    double b02 = t * a[2];
    double b10 = t * a[3];
    double b11 = t * a[4] - mean;
    double b12 = t * a[5];
    double b20 = t * a[6];
    double b21 = t * a[7];
    double b22 = t * a[8] - mean;
    double squaredNorm =
        dot(b00, b01, b02, b00, b01, b02)
            + dot(b10, b11, b12, b10, b11, b12)
            + dot(b20, b21, b22, b20, b21, b22);
    if (!(squaredNorm <= REACH_OF_THREE && Math.abs(mean) <= LARGEST_MEAN)) {
      return false;
    }
    double square0 = dot(b00, b01, b02, b00, b10, b20);
    double square1 = dot(b10, b11, b12, b01, b11, b21);
    double square2 = dot(b20, b21, b22, b02, b12, b22);
    double p = (square0 + square1 + square2) / 2;
    double q =
        dot(b00, b01, b02, b11 * b22 - b12 * b21, b12 * b20 - b10 * b22, b10 * b21 - b11 * b20);
    double c0 = 0;
    double c1 = 0;
    double c2 = 0;
    for (int k = EXP.length - 1; k >= 0; k--) {
      double cubed = c2;
      c2 = c1;
      c1 = fma(p, cubed, c0);
      c0 = fma(q, cubed, EXP[k]);
    }
    double growth = Elementary.exp(mean);
    out[0] = growth * (fma(c2, square0, c1 * b00) + c0);
    out[1] = growth * fma(c2, dot(b00, b01, b02, b01, b11, b21), fma(c1, b01, 0));
    out[2] = growth * fma(c2, dot(b00, b01, b02, b02, b12, b22), fma(c1, b02, 0));
    out[3] = growth * fma(c2, dot(b10, b11, b12, b00, b10, b20), fma(c1, b10, 0));
    out[4] = growth * (fma(c2, square1, c1 * b11) + c0);
    out[5] = growth * fma(c2, dot(b10, b11, b12, b02, b12, b22), fma(c1, b12, 0));
    out[6] = growth * fma(c2, dot(b20, b21, b22, b00, b10, b20), fma(c1, b20, 0));
    out[7] = growth * fma(c2, dot(b20, b21, b22, b01, b11, b21), fma(c1, b21, 0));
    out[8] = growth * (fma(c2, square2, c1 * b22) + c0);
    return true;
  }

  private static double dot(double x0, double x1, double x2, double y0, double y1, double y2) {
    return fma(x2, y2, fma(x1, y1, x0 * y0));
  }
}
