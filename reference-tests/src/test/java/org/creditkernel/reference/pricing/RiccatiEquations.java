package org.creditkernel.reference.pricing;

import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * A model without terms 1/x, priced with no closed form: V = exp(−xᵀKx − Bᵀx − A) put into the
 * Feynman-Kac equation, and the coefficients integrated by Dormand and Prince's method.
 */
final class RiccatiEquations implements OrdinaryDifferentialEquation {
  private final FactorModel model;
  private final Loadings weights;
  private final int n;

  RiccatiEquations(FactorModel model, double loss) {
    this.model = model;
    weights = model.rateLoadings().plus(loss, model.hazardLoadings());
    n = model.factors().size();
  }

  /** Returns −log V in the model's state. */
  double exponent(double maturity) {
    double[] y =
        new DormandPrince853Integrator(1e-12, 0.25, 1e-15, 1e-14)
            .integrate(this, new ODEState(0, new double[getDimension()]), maturity)
            .getPrimaryState();
    double[] x = model.state();
    double sum = y[n * n + n];
    for (int i = 0; i < n; i++) {
      sum += isQuadratic(i) ? 0 : y[n * n + i] * x[i];
      for (int j = 0; j < n; j++) {
        sum += x[i] * y[i * n + j] * x[j];
      }
    }
    return sum;
  }

  /** K by rows, then B, then A. A quadratic factor's place in B holds the slope in its shift β. */
  @Override
  public int getDimension() {
    return n * n + n + 1;
  }

  @Override
  public double[] computeDerivatives(double t, double[] y) {
    double[] change = new double[y.length];
    double level = weights.constant();
    for (int i = 0; i < n; i++) {
      Factor factor = model.factors().get(i);
      double slope = y[n * n + i];
      double variance = factor.sigma() * factor.sigma();
      double convexity = factor.process() == Diffusion.VASICEK ? 0 : variance * slope * slope / 2;
      change[n * n + i] =
          (isQuadratic(i) ? 1 : weights.direct(i)) - factor.pricingSpeed() * slope - convexity;
      level +=
          (isQuadratic(i)
                  ? weights.direct(i) * (factor.pricingDrift() - variance / 4)
                  : factor.pricingDrift())
              * slope;
      for (int j = 0; j < n; j++) {
        if (isQuadratic(i) && isQuadratic(j)) {
          change[i * n + j] = quadraticChange(y, i, j);
          level += covariance(i, j) / 4 * y[i * n + j];
        } else if (factor.process() == Diffusion.VASICEK) {
          level -= covariance(i, j) * slope * y[n * n + j] / 2;
        }
      }
    }
    change[n * n + n] = level;
    return change;
  }

  /** K' = Q + AᵀK + KA − 2KΣK, with A = −diag(b)/2 and Σ a quarter of the covariances. */
  private double quadraticChange(double[] k, int i, int j) {
    double speeds = model.factors().get(i).pricingSpeed() + model.factors().get(j).pricingSpeed();
    double change = (i == j ? weights.direct(i) : 0) - speeds / 2 * k[i * n + j];
    for (int p = 0; p < n; p++) {
      for (int q = 0; q < n; q++) {
        change -= k[i * n + p] * covariance(p, q) * k[q * n + j] / 2;
      }
    }
    return change;
  }

  private double covariance(int i, int j) {
    return model.correlation(i, j)
        * model.factors().get(i).sigma()
        * model.factors().get(j).sigma();
  }

  private boolean isQuadratic(int i) {
    return model.factors().get(i).process() == Diffusion.QUADRATIC;
  }
}
