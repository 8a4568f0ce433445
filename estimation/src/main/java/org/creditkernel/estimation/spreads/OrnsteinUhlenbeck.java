package org.creditkernel.estimation.spreads;

import java.util.List;
import java.util.function.UnaryOperator;
import org.creditkernel.internal.Checks;

/**
 * The process dS = (alpha + beta·S)dt + sigma·dW for a spread in percent, with its exact daily law.
 * Immutable.
 *
 * @param alpha the drift at a spread of 0, per year
 * @param beta the slope of the drift, per year, from −25,000 to 25,000; negative for mean reversion
 * @param sigma the volatility, per root year, at least 0
 */
public record OrnsteinUhlenbeck(double alpha, double beta, double sigma) implements SpreadProcess {
  /**
   * Checks the parameters.
   *
   * @throws IllegalArgumentException if one is out of range, or not finite
   */
  public OrnsteinUhlenbeck {
    Checks.notNegative("the size of alpha", Math.abs(alpha));
    Checks.between("beta", beta, -25_000, 25_000);
    Checks.notNegative("sigma", sigma);
  }

  /**
   * Fits the process, which takes one regression.
   *
   * @param series daily spreads, in percent
   * @return the fit, with the parameters {@code alpha}, {@code beta} and {@code sigma}
   * @throws IllegalArgumentException if each spread follows exactly from the one before, or is
   *     negatively correlated with it
   */
  public static SpreadFit<OrnsteinUhlenbeck> fit(SpreadSeries series) {
    Autoregression line = Autoregression.of(series.toArray());
    Autoregression.requirePersistent(line.slope());
    int n = series.size() - 1;
    double variance = line.variance();
    double[] daily = {line.centralChange(), line.slope(), variance};
    UnaryOperator<double[]> yearly =
        p -> {
          double speed = Autoregression.speed(p[1]);
          return new double[] {
            (p[0] - p[1] * line.centre()) / Autoregression.dayIntegral(speed),
            -speed,
            Math.sqrt(p[2] / Autoregression.dayIntegral(2 * speed))
          };
        };
    double[] values = yearly.apply(daily);
    double[] errors =
        Covariance.ofIndependent(
                variance / n, variance / line.sumOfSquares(), 2 * variance * variance / n)
            .standardErrors(yearly, daily);
    return new SpreadFit<>(
        new OrnsteinUhlenbeck(values[0], values[1], values[2]),
        Maximum.named(List.of("alpha", "beta", "sigma"), values, errors),
        3,
        line.logLikelihood(n),
        true);
  }

  @Override
  public double halfLife() {
    return beta < 0 ? StrictMath.log(0.5) / beta : Double.POSITIVE_INFINITY;
  }

  @Override
  public double longRunLevel() {
    return beta < 0 ? -alpha / beta : Double.NaN;
  }

  /** Returns the daily model that has the same law. */
  Ckls daily() {
    double day = Autoregression.dayIntegral(-beta);
    return new Ckls(
        alpha * day, beta * day, sigma * Math.sqrt(Autoregression.dayIntegral(-2 * beta)), 0);
  }
}
