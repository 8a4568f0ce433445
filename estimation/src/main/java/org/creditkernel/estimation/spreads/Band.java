package org.creditkernel.estimation.spreads;

import java.io.Serializable;

/**
 * An estimate with its pointwise 95% confidence band. All three are NaN where there is none.
 * Immutable.
 *
 * @param value the estimate, in the units of what is estimated
 * @param lower the lower end of the band
 * @param upper the upper end of the band
 */
public record Band(double value, double lower, double upper) implements Serializable {
  static final Band NONE = new Band(Double.NaN, Double.NaN, Double.NaN);

  /** The 97.5% quantile of the standard normal law. */
  private static final double Z = 1.959963984540054;

  static Band around(double value, double standardError) {
    return new Band(value, value - Z * standardError, value + Z * standardError);
  }

  Band notBelowZero() {
    return value < 0 ? NONE : new Band(value, Math.max(lower, 0), upper);
  }

  Band squareRoot() {
    Band band = notBelowZero();
    return new Band(Math.sqrt(band.value), Math.sqrt(band.lower), Math.sqrt(band.upper));
  }
}
