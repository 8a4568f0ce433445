package org.creditkernel.model.moments.internal;

import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.simd.internal.Elementary;

/**
 * A factor's dynamics in one form: dx = (drift − speed·x)dt + volatility·dW, with √x on the last
 * term for CIR. Horizons are in years, and may be infinite if the speed is positive.
 *
 * @param factor the factor, whose pricing dynamics these are
 */
public record FactorLaw(Factor factor) {
  /** Returns a factor whose pricing dynamics are this one's real-world dynamics. */
  public static Factor realWorld(Factor factor) {
    Factor unpriced = factor.lambda(0).lambda0(0);
    // A drift of sigma²/4 makes β vanish, as it does at each valuation date.
    return factor.process() == Diffusion.QUADRATIC
        ? unpriced.theta(0).lambda0(-factor.sigma() * factor.sigma() / 4)
        : unpriced;
  }

  /** Returns whether the factor is a square-root process; the others are Gaussian. */
  public boolean isCir() {
    return factor.process() == Diffusion.CIR;
  }

  /** Returns whether the factor's term is its shifted square. */
  public boolean isQuadratic() {
    return factor.process() == Diffusion.QUADRATIC;
  }

  /** Returns the constant in the drift. */
  public double drift() {
    return isQuadratic() ? 0 : factor.pricingDrift();
  }

  /** Returns the speed of mean reversion. */
  public double speed() {
    return isQuadratic() ? factor.pricingSpeed() / 2 : factor.pricingSpeed();
  }

  private double volatility() {
    return isQuadratic() ? factor.sigma() / 2 : factor.sigma();
  }

  /** Returns the share of the starting value in the mean. */
  public double decay(double years) {
    return Elementary.exp(-speed() * years);
  }

  /** Returns the mean from a starting value of 0. */
  public double inflow(double years) {
    return drift() * span(speed(), years);
  }

  /**
   * Returns s in a CIR factor's law s·Gamma(inflow/s + N), where N is Poisson with mean x·decay/s.
   */
  public double gammaScale(double years) {
    return volatility() * volatility() / 2 * span(speed(), years);
  }

  /** Returns the covariance with another Gaussian factor, per unit of their correlation. */
  public double covariance(FactorLaw other, double years) {
    return volatility() * other.volatility() * span(speed() + other.speed(), years);
  }

  /** Returns β = (a − c²/4)·B, with B the CIR bond's slope, or 0 unless the factor is quadratic. */
  public double shift(double years) {
    double variance = factor.sigma() * factor.sigma();
    double excess = factor.pricingDrift() - variance / 4;
    if (!isQuadratic() || excess == 0) {
      return 0;
    }
    double b = factor.pricingSpeed();
    double g = Math.sqrt(b * b + 2 * variance);
    double sum = b >= 0 ? b + g : 2 * variance / (g - b);
    double span = span(g, years);
    return excess * 2 * span / (sum * span + 2 * Elementary.exp(-g * years));
  }

  /** ∫exp(−speed·u)du from 0 to the given years. */
  private static double span(double speed, double years) {
    return Math.abs(speed * years) < 0x1p-54 ? years : -Elementary.expm1(-speed * years) / speed;
  }
}
