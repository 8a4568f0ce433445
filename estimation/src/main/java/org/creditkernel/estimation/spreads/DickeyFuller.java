package org.creditkernel.estimation.spreads;

import java.io.Serializable;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The Dickey-Fuller test for a unit root, with a constant, no trend and no lags. A statistic below
 * a critical value rejects the unit root at that level, in favour of mean reversion. Immutable.
 *
 * @param statistic the t ratio of the slope, in the regression of daily changes on levels
 * @param pValue the asymptotic p-value, by the approximation of MacKinnon (1994)
 * @param critical1 the 1% critical value at this sample size, from MacKinnon (2010)
 * @param critical5 the 5% critical value
 * @param critical10 the 10% critical value
 */
public record DickeyFuller(
    double statistic, double pValue, double critical1, double critical5, double critical10)
    implements Serializable {

  /**
   * {@return the test of a series}
   *
   * @param series daily spreads, in percent
   * @throws IllegalArgumentException if each spread follows exactly from the one before
   */
  public static DickeyFuller of(SpreadSeries series) {
    Autoregression line = Autoregression.of(series.toArray());
    double n = series.size() - 1;
    double tau = line.slope() / Math.sqrt(line.variance() * n / (n - 2) / line.sumOfSquares());
    return new DickeyFuller(
        tau,
        probabilityBelow(tau),
        -3.43035 - (6.5393 + (16.786 + 79.433 / n) / n) / n,
        -2.86154 - (2.8903 + (4.234 + 40.040 / n) / n) / n,
        -2.56677 - (1.5384 + 2.809 / n) / n);
  }

  static double probabilityBelow(double tau) {
    // MacKinnon's polynomials turn back outside this range.
    if (tau < -18.83 || tau > 2.74) {
      return tau < 0 ? 0 : 1;
    }
    double z =
        tau <= -1.61
            ? 2.1659 + tau * (1.4412 + tau * 0.038269)
            : 1.7339 + tau * (0.93202 - tau * (0.12745 + tau * 0.010368));
    return NormalDistribution.of(0, 1).cumulativeProbability(z);
  }
}
