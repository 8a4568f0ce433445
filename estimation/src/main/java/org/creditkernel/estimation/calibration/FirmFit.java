package org.creditkernel.estimation.calibration;

import java.util.Optional;

/**
 * The outcome for one of several firms. Immutable.
 *
 * @param name the firm
 * @param fit its fit, which may not have converged; empty if there is none
 * @param failure why there is none, or an empty string
 */
public record FirmFit(String name, Optional<Fit> fit, String failure) {}
