package org.creditkernel.simulation;

import org.creditkernel.internal.Cholesky;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.internal.law.FactorLaw;

/** The exact transition of all the factors over one length of time. */
final class Step {
  /** A pivot below this share of its variance is rounding error in a singular covariance. */
  private static final double SINGULAR = 1e-14;

  private final double[] decay;
  private final double[] inflow;
  private final double[] gammaScale;
  private final int[] cir;
  private final int[] gaussian;

  /** The lower Cholesky factor of the Gaussian factors' covariance, in row order. */
  private final double[] root;

  Step(FactorModel model, FactorLaw[] laws, int[] cir, int[] gaussian, double years) {
    this.cir = cir;
    this.gaussian = gaussian;
    decay = new double[laws.length];
    inflow = new double[laws.length];
    gammaScale = new double[laws.length];
    for (int i = 0; i < laws.length; i++) {
      decay[i] = laws[i].decay(years);
      inflow[i] = laws[i].inflow(years);
      gammaScale[i] = laws[i].gammaScale(years);
    }
    int n = gaussian.length;
    root = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        root[i * n + j] =
            model.correlation(gaussian[i], gaussian[j])
                * laws[gaussian[i]].covariance(laws[gaussian[j]], years);
      }
    }
    Cholesky.factorise(n, root, SINGULAR, root);
  }

  /** Fills {@code values[factor][to]} from the column before it. */
  void advance(Variates variates, double[][] values, int to, double[] normals) {
    for (int i = 0; i < gaussian.length; i++) {
      normals[i] = variates.normal();
      int factor = gaussian[i];
      double value = values[factor][to - 1] * decay[factor] + inflow[factor];
      for (int j = 0; j <= i; j++) {
        value += root[i * gaussian.length + j] * normals[j];
      }
      values[factor][to] = value;
    }
    for (int factor : cir) {
      double remainder = values[factor][to - 1] * decay[factor];
      values[factor][to] = squareRoot(variates, remainder, inflow[factor], gammaScale[factor]);
    }
  }

  /**
   * Draws s·Gamma(α + N), a scaled non-central chi-square, where α = inflow/s and N is Poisson with
   * mean remainder/s. For α ≥ ½ that is a squared normal plus a gamma variate. Below, either the
   * Poisson process has no event, or its first event raises α by 1 and uses up some of the mean.
   */
  private static double squareRoot(Variates variates, double remainder, double inflow, double s) {
    if (!(s > (remainder + inflow) * 1e-40 && s < Double.POSITIVE_INFINITY)) {
      return remainder + inflow + s;
    }
    double shape = inflow / s;
    double rest = remainder;
    if (shape < 0.5) {
      rest -= s * variates.exponential();
      if (rest <= 0) {
        return s * variates.gamma(shape);
      }
      shape += 1;
    }
    double normal = Math.sqrt(rest) + Math.sqrt(s / 2) * variates.normal();
    return normal * normal + s * variates.gamma(shape - 0.5);
  }
}
