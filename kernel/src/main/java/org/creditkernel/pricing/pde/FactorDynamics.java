package org.creditkernel.pricing.pde;

import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.creditkernel.simd.internal.Elementary;

/** The coefficients of a factor model with at most one factor, and a grid that suits it. */
final class FactorDynamics {
  /** Stands in for the factor of a model that has none. */
  private static final Factor IDLE = Factor.vasicek("x").kappa(0).theta(0).sigma(0).value(0);

  private final boolean hasFactor;
  private final Factor factor;

  FactorDynamics(FactorModel model) {
    if (model.factors().size() > 1) {
      throw new IllegalArgumentException(
          "the pricing PDE has one factor, but the model has " + model.factorNames());
    }
    hasFactor = !model.factors().isEmpty();
    factor = hasFactor ? model.factors().get(0) : IDLE;
  }

  StateFunction drift() {
    double a = factor.pricingDrift();
    double b = factor.pricingSpeed();
    return factor.process() == Diffusion.QUADRATIC ? (t, x) -> -b / 2 * x : (t, x) -> a - b * x;
  }

  StateFunction volatility() {
    double c = factor.sigma();
    return switch (factor.process()) {
      case VASICEK -> (t, x) -> c;
      case CIR -> (t, x) -> c * Math.sqrt(x);
      case QUADRATIC -> (t, x) -> c / 2;
    };
  }

  StateFunction sum(Loadings terms) {
    double constant = terms.constant();
    double direct = hasFactor ? terms.direct(0) : 0;
    double inverse = hasFactor ? terms.inverse(0) : 0;
    if (factor.process() == Diffusion.QUADRATIC) {
      return (t, x) -> constant + direct * (x * x + shift(t));
    }
    return (t, x) -> constant + direct * x + (inverse == 0 ? 0 : inverse / x);
  }

  /** β(t) = (a − c²/4)·B(t), where B is the slope of the CIR bond. */
  private double shift(double t) {
    double b = factor.pricingSpeed();
    double variance = factor.sigma() * factor.sigma();
    double g = Math.sqrt(b * b + 2 * variance);
    double span = g == 0 ? t : -Elementary.expm1(-g * t) / g;
    return (factor.pricingDrift() - variance / 4) * span / (1 + (b - g) * span / 2);
  }

  /**
   * Returns a grid that holds the factor's law under the pricing measure up to the horizon, even
   * without the outer fifths that the error estimate cuts off.
   */
  Grid grid(double horizon, boolean inverted, int intervals) {
    double a = factor.pricingDrift();
    double b = factor.pricingSpeed();
    double x = factor.value();
    // An explosive factor has left the range that matters after a few e-foldings.
    double years = b < 0 ? Math.min(horizon, -3 / b) : horizon;
    Factor centred = factor.kappa(b).theta(0);
    double span = b == 0 ? years : -Elementary.expm1(-b * years) / b;
    double mean = centred.mean(x, years) + (factor.process() == Diffusion.QUADRATIC ? 0 : a * span);
    double most = Math.max(x, mean);
    if (factor.process() != Diffusion.CIR) {
      double reach = 2 * Math.sqrt(centred.variance(x, years)) + Math.abs(mean - x) + 1e-4;
      return Grid.concentrated(x - 12 * reach, x + 12 * reach, x, reach, intervals);
    }
    double tail = factor.sigma() * factor.sigma() * span / 2;
    double high = 1.5 * most + 10 * Math.sqrt(most * tail) + 20 * tail + 1e-6;
    if (inverted) {
      double low = Math.min(x, mean) / 50;
      double margin = StrictMath.cbrt(high / low);
      return Grid.logarithmic(low / margin, high * margin, intervals);
    }
    return Grid.concentrated(0, 3 * high, 0, high / 20, intervals);
  }
}
