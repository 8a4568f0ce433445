/**
 * Fits factor models to histories of market quotes.
 *
 * <p>{@link org.creditkernel.estimation.calibration.Quotes} are a panel of yields, rates, bond
 * prices or CDS spreads. A {@link org.creditkernel.estimation.calibration.Calibration} fits a model
 * to them in the two steps of Duffee (1999): first the factors of the short rate, and then each
 * firm's hazard given the filtered rates. Each step gives a {@link
 * org.creditkernel.estimation.calibration.Fit}.
 *
 * <p>Parameters are named {@code x.kappa}, {@code x.theta}, {@code x.sigma}, {@code x.lambda} and
 * {@code x.lambda0} for a factor x; {@code rate.TERM} and {@code hazard.TERM} for weights; {@code
 * correlation.x.y}; and {@code noise.COLUMN} for the standard deviation of a column's errors.
 */
@NullMarked
package org.creditkernel.estimation.calibration;

import org.jspecify.annotations.NullMarked;
