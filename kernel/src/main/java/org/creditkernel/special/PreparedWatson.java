package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import org.creditkernel.simd.internal.Octaves;
import org.creditkernel.simd.internal.Powers;
import org.creditkernel.simd.internal.VectorBondSeries;
import org.creditkernel.simd.internal.VectorPowers;

/** {@link Watson}'s series at one (a, b) of the bond region: a polynomial in 1/s. Immutable. */
final class PreparedWatson {
  private final double a;
  private final double c;
  private final double cLow;

  // The gamma ratio.
  private final double w;
  private final double rest;
  private final double front;

  /** gₖ·(a)ₖ/k!, from k = 2. */
  private final double[] coefficients = new double[BondRegion.terms(BondRegion.FIRST_WATSON)];

  PreparedWatson(double a, double b) {
    this.a = a;
    c = b - 1 - a;
    cLow = (b - 1 - c) - a;
    int n = GammaRatio.shift(a, b);
    w = GammaRatio.centre(a, b, n);
    rest = GammaRatio.rest(a, b, n);
    front = GammaRatio.factor(a, b, n);
    double weight = a;
    double before = 1;
    double g = 0;
    double k = 0;
    for (int j = 2; j < coefficients.length; j++) {
      k++;
      double next = fma(k, g, k * -c * before);
      before = g;
      g = next;
      weight *= (a + k) * Watson.RECIPROCALS[j];
      coefficients[j] = g * weight;
    }
  }

  /** Returns M(a, b, z) from an even number of terms. */
  double m(double z, int terms) {
    double y = Octaves.y(z);
    double s = y + c;
    double sLow = sumError(y, c, s) + cLow;
    double inverse = 1 / s;
    double square = inverse * inverse;
    double odd = 0;
    double even = 0;
    for (int k = terms - 2; k >= 2; k -= 2) {
      odd = fma(odd, square, coefficients[k + 1]);
      even = fma(even, square, coefficients[k]);
    }
    double tail = fma(odd, inverse, even) * square;
    return Powers.ofRatio(w, s, a, rest - a * inverse * sLow, fma(front, tail, front));
  }

  /** The same for the first n of the lanes' z, into their factors. */
  void m(VectorBondSeries lanes, int terms, int n) {
    lanes.a[0] = a;
    lanes.w[0] = w;
    lanes.rest[0] = rest;
    lanes.factor[0] = front;
    lanes.watson(coefficients, terms, c, cLow, n);
    VectorPowers.ofRatio(lanes.w, lanes.base, lanes.a, lanes.rest, lanes.factor, n);
  }
}
