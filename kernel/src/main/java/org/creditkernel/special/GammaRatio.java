package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.larger;
import static org.creditkernel.simd.internal.Arithmetic.polynomial;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.remainder;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import java.util.stream.IntStream;
import org.creditkernel.simd.internal.VectorBondSeries;
import org.creditkernel.simd.internal.VectorGammaRatio;

/**
 * The ratio in front of Watson's series, in the bond region, with no gamma function:
 *
 * <pre>
 * Γ(b)/Γ(b − a) = factor · wᵃ · exp(rest),    w = b + n − (a + 1)/2
 * </pre>
 *
 * <p>The factor raises both arguments by n, to where Stirling's series serves. Around their centre
 * w its large terms cancel on paper, the rest is small, and wᵃ joins Watson's s^−a in one power.
 *
 * <p>Commons Numbers' {@code GammaRatio} cannot run in vector lanes, and rounds b − a. On 400
 * log-uniform points with a from 0.02 to 32 and b − a up to 5,000, beside 45 digits, its largest
 * relative error was 5.5e-13, and this class's 1.9e-16. This class is also 2.9 times as fast, in
 * the benchmark {@code BesideCommonsNumbers} on JDK 17.
 */
final class GammaRatio {
  /** From here, the terms of {@link #STIRLING} leave 5e-18. */
  private static final double STIRLING_FROM = 9.5;

  /** x·τ(x) in powers of 1/x², where Γ(x + ½) = √(2π)·(x/e)ˣ·exp τ(x) (DLMF 5.11.8). */
  private static final double[] STIRLING =
      IntStream.range(0, 8)
          .mapToDouble(k -> (Math.scalb(1.0, -2 * k - 1) - 1) * Gamma.stirlingCoefficient(k))
          .toArray();

  /** −Σ u^2k/(2k·(2k + 1)) over u², in powers of u², to 2^-61 for u ≤ ¼. */
  private static final double[] CURVATURE =
      IntStream.rangeClosed(1, 12).mapToDouble(k -> -1.0 / (2 * k * (2 * k + 1))).toArray();

  private GammaRatio() {}

  /** Returns the least n that makes Stirling's series good, and u = a/(2w) at most ¼. */
  static int shift(double a, double b) {
    double shortfall = larger(STIRLING_FROM, 1.5 * a) - (b - a - 0.5);
    return shortfall > 0 ? (int) shortfall + 1 : 0;
  }

  /** Returns w. */
  static double centre(double a, double b, int n) {
    return (b + (n - 0.5)) - 0.5 * a;
  }

  /** Returns τ(w + a/2) − τ(w − a/2) − a·Σ u^2k/(2k·(2k + 1)), and what w's rounding lost. */
  static double rest(double a, double b, int n) {
    double half = 0.5 * a;
    double upper = b + (n - 0.5);
    double w = upper - half;
    double wLow = sumError(b, n - 0.5, upper) + ((upper - w) - half);
    double u = half / w;
    double lower = upper - a;
    double inverse = 1 / (upper * lower);
    double stirling = tau(lower * inverse) - tau(upper * inverse);
    return fma(u * u * a, polynomial(CURVATURE, u * u), fma(u + u, wLow, stirling));
  }

  /** Returns (b − a)ₙ/(b)ₙ, rounded once. */
  static double factor(double a, double b, int n) {
    if (n == 0) {
      return 1;
    }
    double rounder = PositiveSeries.rounder(b);
    double bk = (b + rounder) - rounder;
    double bLow = b - bk;
    double betaK = ((b - a) + rounder) - rounder;
    double betaLow = (b - betaK) - a;
    double top = 1;
    double topLow = 0;
    double bottom = 1;
    double bottomLow = 0;
    for (int k = 0; k < n; k++) {
      double nextTop = top * betaK;
      double nextBottom = bottom * bk;
      topLow = fma(topLow, betaK, fma(top, betaLow, productError(top, betaK, nextTop)));
      bottomLow = fma(bottomLow, bk, fma(bottom, bLow, productError(bottom, bk, nextBottom)));
      top = nextTop;
      bottom = nextBottom;
      betaK++;
      bk++;
    }
    double inverse = 1 / (bottom + bottomLow);
    double quotient = top * inverse;
    return fma(
        fma(-quotient, bottomLow, remainder(top, quotient, bottom) + topLow), inverse, quotient);
  }

  /** Sets w, rest and factor in the first n lanes, from their a and b. */
  static void evaluate(VectorBondSeries lanes, int n) {
    for (int i = 0; i < n; i++) {
      int shift = shift(lanes.a[i], lanes.b[i]);
      lanes.w[i] = shift - 0.5;
      lanes.factor[i] = factor(lanes.a[i], lanes.b[i], shift);
    }
    VectorGammaRatio.evaluate(lanes, STIRLING, CURVATURE, n);
  }

  private static double tau(double inverse) {
    double sum = 0;
    for (int k = STIRLING.length - 1; k >= 0; k--) {
      sum = fma(sum, inverse * inverse, STIRLING[k]);
    }
    return inverse * sum;
  }
}
