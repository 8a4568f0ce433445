package org.creditkernel.estimation.spreads;

import java.io.Serializable;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;

/**
 * A number from a fit or from a simulation. Immutable.
 *
 * @param value the estimate
 * @param standardError its standard error; NaN from a single path, and for a parameter that is
 *     fixed, on a bound, or not determined by the data
 */
public record Estimate(double value, double standardError) implements Serializable {
  static Estimate ofMean(double[] draws) {
    double error =
        draws.length == 1 ? Double.NaN : Math.sqrt(Variance.of(draws).getAsDouble() / draws.length);
    return new Estimate(Mean.of(draws).getAsDouble(), error);
  }
}
