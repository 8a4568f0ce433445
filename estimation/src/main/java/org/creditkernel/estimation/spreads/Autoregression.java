package org.creditkernel.estimation.spreads;

import java.util.Arrays;

/**
 * The weighted least-squares line x(t+1) − x(t) = intercept + slope·x(t).
 *
 * @param variance the mean weighted squared residual, which is the maximum-likelihood variance
 * @param centre the weighted mean of x(t), or 0 for a line through the origin
 * @param sumOfSquares the weighted sum of (x(t) − centre)²
 */
record Autoregression(
    double intercept, double slope, double variance, double centre, double sumOfSquares) {

  /** Fits with equal weights, and refuses a series that the line explains entirely. */
  static Autoregression of(double[] x) {
    double[] weights = new double[x.length - 1];
    Arrays.fill(weights, 1);
    Autoregression line = of(x, weights, true, true);
    if (!(Math.sqrt(line.variance)
        > SpreadSeries.RESOLUTION * Math.max(1, Math.abs(line.centre)))) {
      throw new IllegalArgumentException(
          "each spread follows exactly from the one before, so"
              + " there is no volatility to estimate; use a series with random moves");
    }
    return line;
  }

  /** Fits with one weight for each change. A coefficient that is not free is 0. */
  static Autoregression of(double[] x, double[] weights, boolean freeIntercept, boolean freeSlope) {
    int n = weights.length;
    double centre = 0;
    double meanChange = 0;
    if (freeIntercept) {
      double total = 0;
      for (int t = 0; t < n; t++) {
        total += weights[t];
        centre += weights[t] * x[t];
        meanChange += weights[t] * (x[t + 1] - x[t]);
      }
      centre /= total;
      meanChange /= total;
    }
    double squares = 0;
    double products = 0;
    for (int t = 0; t < n; t++) {
      double deviation = x[t] - centre;
      squares += weights[t] * deviation * deviation;
      products += weights[t] * deviation * (x[t + 1] - x[t] - meanChange);
    }
    double slope = freeSlope ? products / squares : 0;
    double residuals = 0;
    for (int t = 0; t < n; t++) {
      double residual = x[t + 1] - x[t] - meanChange - slope * (x[t] - centre);
      residuals += weights[t] * residual * residual;
    }
    return new Autoregression(meanChange - slope * centre, slope, residuals / n, centre, squares);
  }

  /** Returns the fitted change at the centre, whose error is uncorrelated with the slope's. */
  double centralChange() {
    return intercept + slope * centre;
  }

  /** Returns the Gaussian log-likelihood of n changes, less half the sum of the log weights. */
  double logLikelihood(int n) {
    return -0.5 * n * (StrictMath.log(2 * Math.PI * variance) + 1);
  }

  /** Returns the speed of reversion a year, k, whose exact daily slope is exp(−k/250) − 1. */
  static double speed(double slope) {
    return -SpreadSeries.DAYS_PER_YEAR * StrictMath.log1p(slope);
  }

  /** Returns the integral of exp(−rate·s) over one day, in years. */
  static double dayIntegral(double rate) {
    double decay = rate / SpreadSeries.DAYS_PER_YEAR;
    return (decay == 0 ? 1 : -StrictMath.expm1(-decay) / decay) / SpreadSeries.DAYS_PER_YEAR;
  }

  /** Refuses a slope that no Ornstein-Uhlenbeck process has. */
  static void requirePersistent(double slope) {
    if (!(slope > -1)) {
      throw new IllegalArgumentException(
          "consecutive spreads have a correlation of "
              + (float) (1 + slope)
              + ", and an Ornstein-Uhlenbeck process has a positive one;"
              + " check that these are levels, not changes");
    }
  }
}
