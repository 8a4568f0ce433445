package org.creditkernel.estimation.spreads;

import org.creditkernel.internal.Checks;

/**
 * The model of Chan, Karolyi, Longstaff and Sanders (1992) in daily steps: the spread S, in
 * percent, changes by alpha + beta·S + sigma·|S|^gamma·ε, with ε standard normal. Immutable.
 *
 * @param alpha the drift at a spread of 0, per day
 * @param beta the slope of the drift, per day; negative for mean reversion
 * @param sigma the daily volatility at a spread of 1%, at least 0
 * @param gamma the elasticity of volatility, from 0 to 10
 */
public record Ckls(double alpha, double beta, double sigma, double gamma) implements SpreadProcess {

  /** The named special cases. */
  public enum Restriction {
    /** beta = 0 and gamma = 0. */
    MERTON(true, false, 0),
    /** gamma = 0. */
    VASICEK(true, true, 0),
    /** gamma = 1/2. */
    COX_INGERSOLL_ROSS(true, true, 0.5),
    /** alpha = beta = 0 and gamma = 1. */
    DOTHAN(false, false, 1),
    /** alpha = 0 and gamma = 1. */
    GEOMETRIC_BROWNIAN(false, true, 1),
    /** gamma = 1. */
    BRENNAN_SCHWARTZ(true, true, 1),
    /** alpha = beta = 0 and gamma = 3/2. */
    VARIABLE_RATE(false, false, 1.5),
    /** alpha = 0. */
    CONSTANT_ELASTICITY(false, true, Double.NaN);

    private final boolean freeAlpha;
    private final boolean freeBeta;
    private final double gamma;

    Restriction(boolean freeAlpha, boolean freeBeta, double gamma) {
      this.freeAlpha = freeAlpha;
      this.freeBeta = freeBeta;
      this.gamma = gamma;
    }
  }

  /**
   * Checks the parameters.
   *
   * @throws IllegalArgumentException if one is out of range, or not finite
   */
  public Ckls {
    Checks.notNegative("the size of alpha", Math.abs(alpha));
    Checks.notNegative("the size of beta", Math.abs(beta));
    Checks.notNegative("sigma", sigma);
    Checks.between("gamma", gamma, 0, CklsLikelihood.MAX_GAMMA);
  }

  /**
   * Fits all four parameters. Where gamma comes out as 0 it has no standard error. It is 0 for a
   * series that touches a spread of 0, where any other value leaves no volatility.
   *
   * @param series daily spreads, in percent
   * @return the fit, with the parameters {@code alpha}, {@code beta}, {@code sigma} and {@code
   *     gamma}
   * @throws IllegalArgumentException if each spread follows exactly from the one before
   */
  public static SpreadFit<Ckls> fit(SpreadSeries series) {
    return fitAt(new CklsLikelihood(series, true, true).maximise());
  }

  /**
   * Fits a special case.
   *
   * @param series daily spreads, in percent
   * @param restriction says which parameters are fixed
   * @return the fit, in which a fixed parameter has no standard error
   * @throws IllegalArgumentException if each spread follows exactly from the one before, or if the
   *     case fixes a positive gamma and a spread before the last is 0
   */
  public static SpreadFit<Ckls> fit(SpreadSeries series, Restriction restriction) {
    CklsLikelihood likelihood =
        new CklsLikelihood(series, restriction.freeAlpha, restriction.freeBeta);
    return fitAt(
        Double.isNaN(restriction.gamma)
            ? likelihood.maximise()
            : likelihood.maximiseAt(restriction.gamma));
  }

  private static SpreadFit<Ckls> fitAt(Maximum maximum) {
    double[] v = maximum.values();
    return maximum.fitOf(new Ckls(v[0], v[1], v[2], v[3]));
  }

  /**
   * {@return the expected change in a day, in percentage points}
   *
   * @param spread today's, in percent
   */
  public double drift(double spread) {
    return alpha + beta * spread;
  }

  /**
   * {@return the standard deviation of a day's change, in percentage points}
   *
   * @param spread today's, in percent
   */
  public double volatility(double spread) {
    return sigma * StrictMath.pow(Math.abs(spread), gamma);
  }

  /**
   * {@return the ε of each day's change, one fewer than the spreads} The correlation of two series'
   * shocks is the one that {@link SpreadSimulation#probabilityOfCrossing} takes.
   *
   * @param series daily spreads, in percent
   * @throws IllegalArgumentException if the volatility is 0 on some day
   */
  public double[] shocks(SpreadSeries series) {
    double[] s = series.toArray();
    double[] shocks = new double[s.length - 1];
    for (int t = 0; t < shocks.length; t++) {
      shocks[t] = (s[t + 1] - s[t] - drift(s[t])) / volatility(s[t]);
      if (!Double.isFinite(shocks[t])) {
        throw new IllegalArgumentException(this + " has no volatility at a spread of " + s[t]);
      }
    }
    return shocks;
  }

  @Override
  public double halfLife() {
    return reverts()
        ? StrictMath.log(0.5) / StrictMath.log(Math.abs(1 + beta)) / SpreadSeries.DAYS_PER_YEAR
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double longRunLevel() {
    return reverts() ? -alpha / beta : Double.NaN;
  }

  private boolean reverts() {
    return Math.abs(1 + beta) < 1;
  }
}
