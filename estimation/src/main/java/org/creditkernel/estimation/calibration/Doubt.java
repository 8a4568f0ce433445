package org.creditkernel.estimation.calibration;

/**
 * A reason to distrust figures that are later computed from a fitted model. Immutable.
 *
 * @param factor the name of the factor that it concerns, or an empty string for none in particular
 * @param entersPrices whether prices rest on it; if not, only real-world figures and risk premia do
 * @param reason a clause that names the cause
 */
public record Doubt(String factor, boolean entersPrices, String reason) {}
