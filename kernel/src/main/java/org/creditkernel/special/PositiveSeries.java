package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.remainder;

import org.creditkernel.simd.internal.Octaves;
import org.creditkernel.simd.internal.Powers;
import org.creditkernel.simd.internal.VectorBondSeries;
import org.creditkernel.simd.internal.VectorPowers;

/**
 * Kummer's transformation in the bond region (DLMF 13.2.39). With β = b − a,
 *
 * <pre>
 * M(a, b, −y) = e^−y · Σ (β)ₖ/(b)ₖ · yᵏ/k!
 * </pre>
 *
 * <p>This is the mean of (β)ₖ/(b)ₖ, which falls with k, over a Poisson law of mean y. So the tail
 * of that law bounds what is left out, whatever a and b are.
 */
final class PositiveSeries {
  /** More than the most terms. See {@link #rounder}. */
  private static final double COARSENESS = 512;

  private static final double NEGLIGIBLE = 0x1p-56;

  private PositiveSeries() {}

  /** Returns the number of terms, a multiple of 4, that is enough up to y. */
  static int terms(double y) {
    double probability = StrictMath.exp(-y);
    int k = 0;
    while (k <= y || probability > NEGLIGIBLE * (1 - y / (k + 1))) {
      probability *= y / ++k;
    }
    return (k + 3) & -4;
  }

  /** Two standard deviations past the mean, 2% of the sum is left, and its rounding is harmless. */
  static int leadingTerms(double y) {
    return (int) (y + 2 * Math.sqrt(y) + 0.5);
  }

  /** Adding and subtracting this rounds b so coarsely that (b + k)·(k + 1) is exact. */
  static double rounder(double b) {
    return (b + COARSENESS) * COARSENESS;
  }

  /**
   * Returns M(a, b, z). The sum is nested, 1 + u₀/d₀·(1 + u₁/d₁·(1 + …)), and is taken from the
   * inside as a fraction top/bottom, which needs no division. The leading terms carry their
   * rounding errors beside them.
   */
  static double m(double a, double b, double z, int terms, int leading) {
    double y = Octaves.y(z);
    // A power of 2 that brings a typical d near 1, so that their product stays in range.
    double middle = 0.5 * terms;
    double scale = Twofold.scale(1, -Math.getExponent((b + middle) * middle));
    double x = y * scale;
    double beta = b - a;
    double top = 1;
    double bottom = 1;
    double k = terms - 1;
    for (int j = terms - 1; j > leading; j--) {
      double scaled = k * scale;
      k--;
      bottom *= (b + k) * scaled;
      top = fma(top, (beta + k) * x, bottom);
    }

    double rounder = rounder(b);
    double bHigh = (b + rounder) - rounder;
    double bLow = b - bHigh;
    double betaHigh = (beta + rounder) - rounder;
    double betaLowX = ((b - betaHigh) - a) * x;
    double topLow = 0;
    double bottomLow = 0;
    for (int j = leading; j > 0; j--) {
      double scaled = k * scale;
      k--;
      double d = (bHigh + k) * scaled;
      double nextBottom = bottom * d;
      bottomLow =
          fma(bottomLow, d, fma(bottom, bLow * scaled, productError(bottom, d, nextBottom)));
      bottom = nextBottom;
      double u = (betaHigh + k) * x;
      double uLow = productError(betaHigh + k, x, u) + betaLowX;
      double nextTop = fma(top, u, bottom);
      double gap = bottom - nextTop;
      double lost = remainder(gap, -top, u) + (bottom - (gap + nextTop));
      topLow = fma(topLow, u, fma(top, uLow, lost + bottomLow));
      top = nextTop;
    }
    double sum = top / bottom;
    double relativeError = fma(-sum, bottomLow, remainder(top, sum, bottom) + topLow) / top;
    return Powers.exp(-y, relativeError, sum);
  }

  /** The same for the first n of the lanes' a, b and z, into their factors. */
  static void m(VectorBondSeries lanes, int terms, int leading, int n) {
    lanes.positive(terms, leading, COARSENESS, n);
    VectorPowers.exp(lanes.base, lanes.rest, lanes.factor, n);
  }
}
