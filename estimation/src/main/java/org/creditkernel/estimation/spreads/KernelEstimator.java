package org.creditkernel.estimation.spreads;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.internal.Checks;
import org.creditkernel.simd.VectorMath;

/**
 * Gaussian-kernel estimates of the density, drift and diffusion of a spread: equations (2) to (4)
 * and appendix A of Prigent, Renault and Scaillet, who follow Stanton (1997). Immutable and
 * thread-safe.
 *
 * <p>The bands cover sampling error, not the bias of smoothing. The density's is the asymptotic
 * one, which counts the days as independent and is too narrow for a persistent series.
 */
public final class KernelEstimator {
  /** With less kernel weight than this many observations at the level itself, there is no mean. */
  private static final double MIN_WEIGHT = 3;

  private static final int MAX_LEVELS = 10_000;
  private static final double YEAR = SpreadSeries.DAYS_PER_YEAR;

  /**
   * The estimates at one level. Drift and diffusion are NaN where the kernel holds less than three
   * observations' weight, and the second-order diffusion also where its square is negative.
   *
   * @param level the spread, in percent
   * @param density the density, per percentage point
   * @param drift the first-order drift, in percentage points a year
   * @param diffusion the first-order volatility, in percentage points per root year
   * @param secondOrderDrift the drift from one-day and two-day changes together
   * @param secondOrderDiffusion the volatility, likewise
   */
  public record Point(
      double level,
      Band density,
      Band drift,
      Band diffusion,
      Band secondOrderDrift,
      Band secondOrderDiffusion)
      implements Serializable {}

  private final double[] spreads;
  private final double bandwidth;

  private KernelEstimator(SpreadSeries series, double bandwidth) {
    Checks.between("the bandwidth", bandwidth, 1e-15, SpreadSeries.MAX_SPREAD * 10);
    this.spreads = series.toArray();
    this.bandwidth = bandwidth;
  }

  /**
   * {@return an estimator with the paper's bandwidth, 3·sd·n^(−1/5)}
   *
   * @param series daily spreads, in percent
   */
  public static KernelEstimator of(SpreadSeries series) {
    return of(series, 3 * Summary.of(series).sd() * StrictMath.pow(series.size(), -0.2));
  }

  /**
   * {@return an estimator with a given bandwidth}
   *
   * @param series daily spreads, in percent
   * @param bandwidth the kernel's standard deviation, from 1e-15 to 1e7 percentage points
   * @throws IllegalArgumentException for a bandwidth out of range
   */
  public static KernelEstimator of(SpreadSeries series, double bandwidth) {
    return new KernelEstimator(series, bandwidth);
  }

  /** {@return the kernel's standard deviation, in percentage points} */
  public double bandwidth() {
    return bandwidth;
  }

  /**
   * {@return the estimates at one level}
   *
   * @param level a spread in percent, at most 1,000,000 in size
   * @throws IllegalArgumentException for a level out of range
   */
  public Point at(double level) {
    SpreadSeries.checkSpread("the level", level);
    return at(level, new double[spreads.length]);
  }

  /**
   * {@return the estimates at evenly spaced levels, from the lowest spread to the highest}
   *
   * @param levels how many, from 2 to 10,000
   * @throws IllegalArgumentException for a number out of range
   */
  public List<Point> across(int levels) {
    Checks.between("the number of levels", levels, 2, MAX_LEVELS);
    double low = Arrays.stream(spreads).min().orElseThrow();
    double high = Arrays.stream(spreads).max().orElseThrow();
    double[] weights = new double[spreads.length];
    Point[] points = new Point[levels];
    for (int i = 0; i < levels; i++) {
      points[i] = at(low + (high - low) * i / (levels - 1), weights);
    }
    return List.of(points);
  }

  private Point at(double level, double[] weights) {
    int n = spreads.length;
    double scale = -0.5 / (bandwidth * bandwidth);
    for (int t = 0; t < n; t++) {
      weights[t] = scale * (level - spreads[t]) * (level - spreads[t]);
    }
    VectorMath.exp(weights, n, weights);
    ChangeMoments one = moments(weights, 1);
    ChangeMoments two = moments(weights, 2);
    double f = (one.weight + weights[n - 1]) / (n * bandwidth * Math.sqrt(2 * Math.PI));
    Band density =
        Band.around(f, Math.sqrt(f / (2 * Math.sqrt(Math.PI) * n * bandwidth))).notBelowZero();
    if (two.weight < MIN_WEIGHT) {
      return new Point(level, density, Band.NONE, Band.NONE, Band.NONE, Band.NONE);
    }
    DriftAndDiffusion first = combine(weights, YEAR, one, 0, two);
    DriftAndDiffusion second = combine(weights, 2 * YEAR, one, -YEAR / 2, two);
    return new Point(level, density, first.drift, first.diffusion, second.drift, second.diffusion);
  }

  /** The kernel-weighted mean and variance of changes over some number of days. */
  private record ChangeMoments(double weight, double mean, double variance) {}

  private record DriftAndDiffusion(Band drift, Band diffusion) {}

  private ChangeMoments moments(double[] weights, int days) {
    double weight = 0;
    double sum = 0;
    for (int t = 0; t + days < spreads.length; t++) {
      weight += weights[t];
      sum += weights[t] * (spreads[t + days] - spreads[t]);
    }
    double mean = sum / weight;
    double squares = 0;
    for (int t = 0; t + days < spreads.length; t++) {
      double deviation = spreads[t + days] - spreads[t] - mean;
      squares += weights[t] * deviation * deviation;
    }
    return new ChangeMoments(weight, mean, squares / weight);
  }

  /**
   * Returns a·(one-day moment) + b·(two-day moment). Its error is a sum of one term a day. Two-day
   * changes overlap, so where they count, so does the covariance of neighbouring terms.
   */
  private DriftAndDiffusion combine(
      double[] weights, double a, ChangeMoments one, double b, ChangeMoments two) {
    int n = spreads.length;
    double overlap = b == 0 ? 0 : 2;
    double oneShare = a / one.weight;
    double twoShare = b / two.weight;
    double meanError = 0;
    double varianceError = 0;
    double lastMeanTerm = 0;
    double lastVarianceTerm = 0;
    for (int t = 0; t + 1 < n; t++) {
      double e1 = spreads[t + 1] - spreads[t] - one.mean;
      double meanTerm = oneShare * e1;
      double varianceTerm = oneShare * (e1 * e1 - one.variance);
      if (t + 2 < n) {
        double e2 = spreads[t + 2] - spreads[t] - two.mean;
        meanTerm += twoShare * e2;
        varianceTerm += twoShare * (e2 * e2 - two.variance);
      }
      meanTerm *= weights[t];
      varianceTerm *= weights[t];
      meanError += meanTerm * (meanTerm + overlap * lastMeanTerm);
      varianceError += varianceTerm * (varianceTerm + overlap * lastVarianceTerm);
      lastMeanTerm = meanTerm;
      lastVarianceTerm = varianceTerm;
    }
    return new DriftAndDiffusion(
        Band.around(a * one.mean + b * two.mean, Math.sqrt(meanError)),
        Band.around(a * one.variance + b * two.variance, Math.sqrt(varianceError)).squareRoot());
  }
}
