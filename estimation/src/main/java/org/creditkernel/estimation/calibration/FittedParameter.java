package org.creditkernel.estimation.calibration;

/**
 * One parameter of a fit. Immutable.
 *
 * @param name as the package describes, such as {@code x.kappa}
 * @param value the estimate, or the value at which it was held
 * @param standardError the sandwich standard error, or NaN unless the status is {@link
 *     Status#ESTIMATED}. In a firm's fit it takes the filtered rates as exact.
 * @param status how far the data determine it
 */
public record FittedParameter(String name, double value, double standardError, Status status) {
  /** How far the data determine a parameter. */
  public enum Status {
    /** The data determine it, within its standard error. */
    ESTIMATED,
    /** It was not fitted. */
    HELD,
    /** The fit would be better beyond a limit of the search. */
    ON_BOUND,
    /** Very different values fit about as well, so the value means little. */
    UNIDENTIFIED
  }
}
