package org.creditkernel.estimation.spreads;

import java.io.Serializable;
import org.apache.commons.statistics.descriptive.Quantile;

/**
 * The simulated law of the spread on a future day, in percent. The bands take the parameters as
 * known. Immutable.
 *
 * @param days the trading days ahead
 * @param mean the expected spread, with the standard error of the simulation
 * @param lower95 the 2.5% quantile
 * @param lower50 the 25% quantile
 * @param median the 50% quantile
 * @param upper50 the 75% quantile
 * @param upper95 the 97.5% quantile
 */
public record Forecast(
    int days,
    Estimate mean,
    double lower95,
    double lower50,
    double median,
    double upper50,
    double upper95)
    implements Serializable {

  static Forecast of(int days, double[] spreads) {
    double[] q =
        Quantile.withDefaults().withCopy(true).evaluate(spreads, 0.025, 0.25, 0.5, 0.75, 0.975);
    return new Forecast(days, Estimate.ofMean(spreads), q[0], q[1], q[2], q[3], q[4]);
  }
}
