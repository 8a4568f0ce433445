package org.creditkernel.model.internal.law;

import org.creditkernel.simd.internal.Elementary;

/**
 * The law of a factor at a horizon, given its value now. Every kind of factor takes one form, dx =
 * (drift − speed·x)dt + volatility·dW, with √x on the last term for CIR. Horizons are in years, and
 * may be infinite if the speed is positive.
 *
 * @param isCir whether the factor is a square-root process; the others are Gaussian
 * @param isQuadratic whether its term is its shifted square, whose parameters a, b and c then are
 * @param a the constant in the drift
 * @param b the speed of mean reversion
 * @param c the volatility
 */
public record FactorLaw(boolean isCir, boolean isQuadratic, double a, double b, double c) {
  /** Returns the constant in the drift of x. */
  public double drift() {
    return isQuadratic ? 0 : a;
  }

  /** Returns the speed at which x reverts. */
  public double speed() {
    return isQuadratic ? b / 2 : b;
  }

  /** Returns the volatility of x, over √x for CIR. */
  public double volatility() {
    return isQuadratic ? c / 2 : c;
  }

  /** Returns the share of the starting value in the mean. */
  public double decay(double years) {
    return Elementary.exp(-speed() * years);
  }

  /** Returns the mean from a starting value of 0. */
  public double inflow(double years) {
    return isQuadratic ? 0 : a * span(b, years);
  }

  /** Returns the mean from a starting value of x. */
  public double mean(double x, double years) {
    return x * decay(years) + inflow(years);
  }

  /** Returns the variance from a starting value of x. */
  public double variance(double x, double years) {
    return isCir
        ? gammaScale(years) * (2 * (x * decay(years)) + inflow(years))
        : covariance(this, years);
  }

  /**
   * Returns s in a CIR factor's law s·Gamma(inflow/s + N), where N is Poisson with mean x·decay/s.
   */
  public double gammaScale(double years) {
    return c * c / 2 * span(b, years);
  }

  /** Returns the covariance with another Gaussian factor, per unit of their correlation. */
  public double covariance(FactorLaw other, double years) {
    return volatility() * other.volatility() * span(speed() + other.speed(), years);
  }

  /** Returns β = (a − c²/4)·B, with B the CIR bond's slope, or 0 unless the factor is quadratic. */
  public double shift(double years) {
    double variance = c * c;
    double excess = a - variance / 4;
    if (!isQuadratic || excess == 0) {
      return 0;
    }
    double g = Math.sqrt(b * b + 2 * variance);
    double sum = b >= 0 ? b + g : 2 * variance / (g - b);
    double span = span(g, years);
    return excess * 2 * span / (sum * span + 2 * Elementary.exp(-g * years));
  }

  /** ∫exp(−speed·u)du from 0 to the given years. */
  private static double span(double speed, double years) {
    return speed == 0 || Math.abs(speed * years) < 0x1p-54
        ? years
        : -Elementary.expm1(-speed * years) / speed;
  }
}
