package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import java.util.stream.IntStream;
import org.creditkernel.simd.internal.Octaves;
import org.creditkernel.simd.internal.Powers;
import org.creditkernel.simd.internal.VectorBondSeries;
import org.creditkernel.simd.internal.VectorPowers;

/**
 * M(a, b, −y) for b − 1 > a > 0, uniformly in y and b. In Euler's integral (DLMF 13.4.1),
 * e^(−yt)·(1 − t)^c with c = b − a − 1 is e^(−st)·g(t), where s = y + c and g′(0) = 0. Watson's
 * lemma gives
 *
 * <pre>
 * M = Γ(b)/Γ(b − a) · s^−a · Σ gₖ·(a)ₖ/(k!·sᵏ),    g₀ = 1,  g₁ = 0,  gₖ₊₁ = k·(gₖ − c·gₖ₋₁)
 * </pre>
 *
 * <p>where gₖ is g's k-th derivative at 0. The series diverges, and is cut where it is small.
 */
final class Watson {
  /** 1/k, for as many terms as any band takes. */
  static final double[] RECIPROCALS = IntStream.range(0, 64).mapToDouble(k -> 1.0 / k).toArray();

  private static final int MOST_TERMS = 80;
  private static final double NEGLIGIBLE = 0x1p-57;

  private Watson() {}

  /** Returns M(a, b, z) in the bond region, from the given number of terms. */
  static double m(double a, double b, double z, int terms) {
    double y = Octaves.y(z);
    double c = b - 1 - a;
    double s = y + c;
    double sLow = sumError(y, c, s) + ((b - 1 - c) - a);
    double inverse = 1 / s;
    int n = GammaRatio.shift(a, b);
    double rest = GammaRatio.rest(a, b, n) - a * inverse * sLow;
    double front = GammaRatio.factor(a, b, n);

    double weight = a * inverse;
    double before = 1;
    double g = 0;
    double tail = 0;
    double k = 0;
    for (int j = 2; j < terms; j++) {
      k++;
      double next = fma(k, g, k * -c * before);
      before = g;
      g = next;
      weight *= (a + k) * inverse * RECIPROCALS[j];
      tail = fma(g, weight, tail);
    }
    return Powers.ofRatio(GammaRatio.centre(a, b, n), s, a, rest, fma(front, tail, front));
  }

  /** The same for the first n of the lanes' a, b and z, into their factors. */
  static void m(VectorBondSeries lanes, int terms, int n) {
    GammaRatio.evaluate(lanes, n);
    lanes.watson(RECIPROCALS, terms, n);
    VectorPowers.ofRatio(lanes.w, lanes.base, lanes.a, lanes.rest, lanes.factor, n);
  }

  /** Returns whether the series is likely to reach a double's accuracy, at any a. */
  static boolean suits(Arguments x) {
    double a = x.a.value();
    double c = x.beta.high(-1);
    double s = c - x.z;
    // The first bound on s keeps the part of the integral beyond t = 1 below e^-48. The second is
    // BondRegion.watsonLimit's, made steeper for a large a.
    return a > 0 && c > 0 && x.z < 0 && s > 45 + 4 * a && s * s > c * (100 + a * (12 + 2 * a));
  }

  /**
   * Sets out to M, and returns it. This serves beyond the bond region, and for log M and M's other
   * forms: the terms run until they are small, and the factor in front cannot underflow.
   */
  static Approximation m(Arguments x, Approximation out) {
    double a = x.a.value();
    double c = x.beta.high(-1);
    double s = c - x.z;
    double inverse = 1 / s;
    double before = 1;
    double term = 0;
    double tail = 0;
    double size = 0;
    double rest = 1;
    for (int k = 1; k < MOST_TERMS && rest > NEGLIGIBLE; k++) {
      double factor = (a + k) * inverse / (k + 1);
      double next = fma(factor * k, term, -factor * (c * inverse) * (a + (k - 1)) * before);
      before = term;
      term = next;
      tail += term;
      size += Math.abs(term);
      rest = Math.abs(term) + Math.abs(before);
    }
    out.set(1, tail, 0, (4 * rest + 0x1p-51 * size) / Math.abs(1 + tail));
    return Gamma.over(Gamma.times(out, x.b), x.beta)
        .timesPower(s, sumError(-x.z, c, s) + x.beta.low(-1), -a, -x.a.low(0));
  }
}
