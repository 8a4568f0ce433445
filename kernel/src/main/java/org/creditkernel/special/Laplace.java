package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

/**
 * M(a, b, −y) for b − 1 > a > 0, uniformly in y and b: the region of bond prices. In Euler's
 * integral, e^(−yt)·(1 − t)^c with c = b − a − 1 is e^(−st)·g(t), where s = y + c and g′(0) = 0.
 * Watson's lemma then gives M = Γ(b)/Γ(b − a)·s^(−a)·Σ gₖ·(a)ₖ/sᵏ, and g's differential equation
 * gives (k + 1)·gₖ₊₁ = k·gₖ − c·gₖ₋₁. The sum is in double; its main error is its divergence.
 */
final class Laplace {
  private static final int MOST_TERMS = 80;

  private final Gamma gamma = new Gamma();
  private final Parameter c = new Parameter();

  /** The first bound on s keeps the part of the integral beyond t = 1 below e^-48. */
  static boolean suits(double a, double b, double y) {
    double c = b - a - 1;
    double s = y + c;
    return a > 0 && c > 0 && y > 0 && s > 45 + 4 * a && s * s > c * (100 + a * (12 + 2 * a));
  }

  void evaluate(Parameter a, Parameter b, double y, Estimate out) {
    c.set(-1, a, b.whole - 1).add(b.fraction);
    double s = y + c.value();
    double inverse = 1 / s;
    double weight = c.value() * inverse;
    double alpha = a.value();
    double previous = 1;
    double term = 0;
    double tail = 0;
    double size = 0;
    double rest = 1;
    for (int k = 1; k < MOST_TERMS && rest > 0x1p-57; k++) {
      double factor = (alpha + k) * inverse / (k + 1);
      double next = fma(factor * k, term, -factor * weight * (alpha + (k - 1)) * previous);
      previous = term;
      term = next;
      tail += term;
      size += Math.abs(term);
      rest = Math.abs(term) + Math.abs(previous);
    }
    out.set(1);
    out.value.set(1, tail);
    out.error = (4 * rest + 0x1p-51 * size) / Math.abs(1 + tail);
    gamma.multiply(b, 0, 1, out);
    gamma.multiply(c, 1, -1, out);
    out.multiplyPower(s, sumError(y, c.value(), s) + c.low(0), -alpha, -a.low(0));
  }
}
