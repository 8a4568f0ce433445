package org.creditkernel.pricing.pde;

import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.creditkernel.model.internal.Laws;
import org.creditkernel.model.internal.law.FactorLaw;

/** The coefficients of a factor model with at most one factor, and a grid that suits it. */
final class FactorDynamics {
  /** Stands in for the factor of a model that has none. */
  private static final Factor IDLE = Factor.vasicek("x").kappa(0).theta(0).sigma(0).value(0);

  private final boolean hasFactor;
  private final double today;
  private final FactorLaw law;

  FactorDynamics(FactorModel model) {
    if (model.factors().size() > 1) {
      throw new IllegalArgumentException(
          "the pricing PDE has one factor, but the model has " + model.factorNames());
    }
    hasFactor = !model.factors().isEmpty();
    Factor factor = hasFactor ? model.factors().get(0) : IDLE;
    today = factor.value();
    law = Laws.pricing(factor);
  }

  StateFunction drift() {
    return (t, x) -> law.drift() - law.speed() * x;
  }

  StateFunction volatility() {
    double c = law.volatility();
    return law.isCir() ? (t, x) -> c * Math.sqrt(x) : (t, x) -> c;
  }

  StateFunction sum(Loadings terms) {
    double constant = terms.constant();
    double direct = hasFactor ? terms.direct(0) : 0;
    double inverse = hasFactor ? terms.inverse(0) : 0;
    if (law.isQuadratic()) {
      return (t, x) -> constant + direct * (x * x + law.shift(t));
    }
    return (t, x) -> constant + direct * x + (inverse == 0 ? 0 : inverse / x);
  }

  /**
   * Returns a grid that holds the factor's law under the pricing measure up to the horizon, even
   * without the outer fifths that the error estimate cuts off.
   */
  Grid grid(double horizon, boolean inverted, int intervals) {
    double x = today;
    // An explosive factor has left the range that matters after a few e-foldings.
    double years = law.b() < 0 ? Math.min(horizon, -3 / law.b()) : horizon;
    double mean = law.mean(x, years);
    double most = Math.max(x, mean);
    if (!law.isCir()) {
      double reach = 2 * Math.sqrt(law.variance(x, years)) + Math.abs(mean - x) + 1e-4;
      return Grid.concentrated(x - 12 * reach, x + 12 * reach, x, reach, intervals);
    }
    double tail = law.gammaScale(years);
    double high = 1.5 * most + 10 * Math.sqrt(most * tail) + 20 * tail + 1e-6;
    if (inverted) {
      double low = Math.min(x, mean) / 50;
      double margin = StrictMath.cbrt(high / low);
      return Grid.logarithmic(low / margin, high * margin, intervals);
    }
    return Grid.concentrated(0, 3 * high, 0, high / 20, intervals);
  }
}
