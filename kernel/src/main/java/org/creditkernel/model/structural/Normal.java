package org.creditkernel.model.structural;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;
import org.creditkernel.simd.internal.Elementary;

/**
 * The standard normal law, accurate in relative terms far into its tails. Only the rational
 * branches of Commons Numbers' error functions are used, since the others call {@code Math.exp},
 * whose last bit varies among machines.
 */
final class Normal {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** φ(0). */
  static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

  /** Below this, z/√2 is under 0.5, where erf is rational; from it on, erfcx is. */
  private static final double CENTRE = 0.5 / ROOT_HALF;

  private Normal() {}

  /** φ(z). */
  static double density(double z) {
    return PEAK * Elementary.exp(-z * z / 2);
  }

  /** Φ(z). */
  static double below(double z) {
    return below(z, density(z));
  }

  private static double below(double z, double bell) {
    if (Math.abs(z) < CENTRE) {
      return (1 + Erf.value(z * ROOT_HALF)) / 2;
    }
    double tail = bell * millsRatio(Math.abs(z));
    return z < 0 ? tail : 1 - tail;
  }

  /** log Φ(z), which stays finite where Φ underflows. */
  static double logBelow(double z) {
    return z < 0 ? Elementary.log(PEAK * millsRatio(-z)) - z * z / 2 : Elementary.log1p(-below(-z));
  }

  /** Φ(−z)/φ(z), for z ≥ 0. */
  static double millsRatio(double z) {
    return z < CENTRE ? below(-z) / density(z) : Erfcx.value(z * ROOT_HALF) / (2 * PEAK);
  }

  /** exp(2ch)·Φ(−c − h), for h ≥ 0, where one factor may overflow as the other underflows. */
  static double reflected(double c, double h) {
    return reflected(c, h, density(c - h));
  }

  /** The same, given φ(c − h). */
  static double reflected(double c, double h, double bell) {
    return c + h >= 0 ? bell * millsRatio(c + h) : Elementary.exp(2 * c * h) * below(-c - h);
  }

  /**
   * Φ(h − c) − exp(2ch)·Φ(−c − h), for h ≥ 0. This is both the Black-Scholes value of a call or a
   * put and the probability that a Brownian motion with drift has not reached a barrier.
   *
   * <p>It is φ(c − h)·(R(c − h) − R(c + h)) with Mills' ratio R, which cancels for a small h. There
   * the odd terms of R's Taylor series are summed, from R′ = c·R − 1.
   */
  static double gap(double c, double h) {
    return gap(c, h, density(c - h));
  }

  /** The same, given φ(c − h). */
  static double gap(double c, double h, double bell) {
    if (h * Math.max(1, Math.abs(c)) > 0.1) {
      return Math.max(below(h - c, bell) - reflected(c, h, bell), 0);
    }
    double even = below(-c);
    double odd = h * (c > 0 ? density(c) * (c * millsRatio(c) - 1) : c * even - density(c));
    double sum = odd;
    for (int n = 2; n <= 12; n += 2) {
      even = h * (c * odd + h * even) / n;
      odd = h * (c * even + h * odd) / (n + 1);
      sum += odd;
    }
    return Math.max(-2 * sum * Elementary.exp(h * (c - h / 2)), 0);
  }

  /** log(a/b) of positive amounts, without the rounding of a ratio near 1. */
  static double logRatio(double a, double b) {
    return a > b / 2 && a < 2 * b ? Elementary.log1p((a - b) / b) : Elementary.log(a / b);
  }
}
