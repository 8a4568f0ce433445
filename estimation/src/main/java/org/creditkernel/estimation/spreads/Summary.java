package org.creditkernel.estimation.spreads;

import java.io.Serializable;
import org.apache.commons.statistics.descriptive.DoubleStatistics;
import org.apache.commons.statistics.descriptive.Statistic;
import org.apache.commons.statistics.descriptive.StatisticsConfiguration;

/**
 * The summary statistics of a series, in percent where they have a unit. Immutable.
 *
 * @param observations the number of days
 * @param mean the average spread
 * @param sd the standard deviation, with divisor n − 1
 * @param minimum the lowest spread
 * @param maximum the highest spread
 * @param skewness the third standardised moment, with no correction for the sample's size
 * @param kurtosis the fourth, likewise; 3 for a normal law
 */
public record Summary(
    int observations,
    double mean,
    double sd,
    double minimum,
    double maximum,
    double skewness,
    double kurtosis)
    implements Serializable {

  /**
   * {@return the statistics of a series' levels}
   *
   * @param series daily spreads, in percent
   */
  public static Summary of(SpreadSeries series) {
    DoubleStatistics statistics =
        DoubleStatistics.builder(Statistic.values()).build(series.toArray());
    double sd = statistics.getAsDouble(Statistic.STANDARD_DEVIATION);
    statistics.setConfiguration(StatisticsConfiguration.withDefaults().withBiased(true));
    return new Summary(
        series.size(),
        statistics.getAsDouble(Statistic.MEAN),
        sd,
        statistics.getAsDouble(Statistic.MIN),
        statistics.getAsDouble(Statistic.MAX),
        statistics.getAsDouble(Statistic.SKEWNESS),
        statistics.getAsDouble(Statistic.KURTOSIS) + 3);
  }
}
