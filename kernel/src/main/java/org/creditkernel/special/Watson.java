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
    for (int i = 0; i < n; i++) {
      double a = lanes.a[i];
      double b = lanes.b[i];
      int shift = GammaRatio.shift(a, b);
      lanes.w[i] = GammaRatio.centre(a, b, shift);
      lanes.rest[i] = GammaRatio.rest(a, b, shift);
      lanes.factor[i] = GammaRatio.factor(a, b, shift);
    }
    lanes.watson(RECIPROCALS, terms, n);
    VectorPowers.ofRatio(lanes.w, lanes.base, lanes.a, lanes.rest, lanes.factor, n);
  }
}
