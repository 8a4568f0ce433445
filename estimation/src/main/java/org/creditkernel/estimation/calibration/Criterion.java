package org.creditkernel.estimation.calibration;

/** What a calibration optimises. */
public enum Criterion {
  /** The Gaussian quasi-likelihood of the filter's innovations, with a noise for each column. */
  LIKELIHOOD,

  /**
   * The sum of squared pricing errors, with each date's state chosen to fit that date (Yi, 2005).
   * Prices alone tell nothing of the real-world drift, which is then reported as unidentified.
   */
  LEAST_SQUARES
}
