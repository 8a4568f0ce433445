package org.creditkernel.estimation.spreads;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.simd.VectorMath;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/**
 * The CKLS likelihood. Given gamma, the other parameters are a regression with weights
 * |S|^(−2·gamma), so the search is in one dimension.
 */
final class CklsLikelihood {
  static final double MAX_GAMMA = 10;

  private static final double GAMMA_STEP = 0.25;

  /** A gain in log-likelihood below this does not move gamma off a bound or a point of the scan. */
  private static final double NOISE = 1e-8;

  private final double[] spreads;
  private final int n;
  private final boolean freeAlpha;
  private final boolean freeBeta;
  private final boolean touchesZero;

  /** log|S| less its mean, so that the weights have a geometric mean of 1. */
  private final double[] logs;

  private final double meanLog;
  private final double[] weights;

  CklsLikelihood(SpreadSeries series, boolean freeAlpha, boolean freeBeta) {
    this.freeAlpha = freeAlpha;
    this.freeBeta = freeBeta;
    spreads = series.toArray();
    Autoregression.of(spreads);
    n = spreads.length - 1;
    weights = new double[n];
    logs = new double[n];
    touchesZero = Arrays.stream(spreads, 0, n).anyMatch(s -> Math.abs(s) < 1e-12);
    if (!touchesZero) {
      Arrays.setAll(logs, t -> Math.abs(spreads[t]));
      VectorMath.log(logs, n, logs);
    }
    meanLog = Arrays.stream(logs).sum() / n;
    Arrays.setAll(logs, t -> logs[t] - meanLog);
  }

  Maximum maximise() {
    if (touchesZero) {
      return fit(0, true);
    }
    double gamma = 0;
    double best = profile(0);
    for (int i = 1; i * GAMMA_STEP <= MAX_GAMMA; i++) {
      double value = profile(i * GAMMA_STEP);
      if (value > best + NOISE) {
        best = value;
        gamma = i * GAMMA_STEP;
      }
    }
    UnivariatePointValuePair refined =
        new BrentOptimizer(1e-10, 1e-9)
            .optimize(
                new MaxEval(500),
                GoalType.MAXIMIZE,
                new UnivariateObjectiveFunction(this::profile),
                new SearchInterval(
                    Math.max(0, gamma - GAMMA_STEP), Math.min(MAX_GAMMA, gamma + GAMMA_STEP)));
    return fit(refined.getValue() > best + NOISE ? refined.getPoint() : gamma, true);
  }

  Maximum maximiseAt(double gamma) {
    if (touchesZero && gamma > 0) {
      throw new IllegalArgumentException(
          "a spread of exactly 0 has no volatility where gamma is "
              + gamma
              + "; use a model with gamma 0");
    }
    return fit(gamma, false);
  }

  private double profile(double gamma) {
    double value = regress(gamma).logLikelihood(n);
    return Double.isFinite(value) ? value : -Double.MAX_VALUE;
  }

  private Autoregression regress(double gamma) {
    for (int t = 0; t < n; t++) {
      weights[t] = -2 * gamma * logs[t];
    }
    VectorMath.exp(weights, n, weights);
    return Autoregression.of(spreads, weights, freeAlpha, freeBeta);
  }

  private Maximum fit(double gamma, boolean freeGamma) {
    Autoregression line = regress(gamma);
    double sigma = Math.sqrt(line.variance()) * StrictMath.exp(-gamma * meanLog);
    boolean[] frozen = {
      !freeAlpha, !freeBeta, false, !(freeGamma && gamma > 0 && gamma < MAX_GAMMA)
    };
    Covariance covariance = Covariance.of(information(line), frozen);
    double[] errors = {
      freeAlpha ? covariance.standardError(1, -line.centre(), 0, 0) : Double.NaN,
      freeBeta ? covariance.standardError(0, 1, 0, 0) : Double.NaN,
      covariance.standardError(0, 0, sigma, -sigma * meanLog),
      frozen[3] ? Double.NaN : covariance.standardError(0, 0, 0, 1)
    };
    double[] values = {line.intercept(), line.slope(), sigma, gamma};
    return new Maximum(
        Maximum.named(List.of("alpha", "beta", "sigma", "gamma"), values, errors),
        1 + (freeAlpha ? 1 : 0) + (freeBeta ? 1 : 0) + (freeGamma ? 1 : 0),
        line.logLikelihood(n),
        covariance.exists() && gamma < MAX_GAMMA);
  }

  /**
   * Returns minus the Hessian in the drift at the centre, beta, the log volatility at the geometric
   * mean, and gamma. The mean is linear in the first pair and the log volatility in the second.
   */
  private double[][] information(Autoregression line) {
    double[][] information = new double[4][4];
    for (int t = 0; t < n; t++) {
      double precision = weights[t] / line.variance();
      double residual = spreads[t + 1] - spreads[t] - line.intercept() - line.slope() * spreads[t];
      double[] regressors = {1, spreads[t] - line.centre(), 1, logs[t]};
      double[] curvature = {
        precision, 2 * precision * residual, 2 * precision * residual * residual
      };
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
          information[i][j] += curvature[i / 2 + j / 2] * regressors[i] * regressors[j];
        }
      }
    }
    return information;
  }
}
