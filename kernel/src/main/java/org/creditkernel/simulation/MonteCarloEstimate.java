package org.creditkernel.simulation;

import java.io.Serializable;

/**
 * A Monte Carlo estimate. Immutable.
 *
 * @param value the estimate, in the units of the price or the spread
 * @param standardError its standard deviation from one seed to another; NaN from a single path
 * @param stepError an estimate of the size of its bias from the length of a step, which more paths
 *     do not reduce; if it is not well below the standard error, take more steps
 */
public record MonteCarloEstimate(double value, double standardError, double stepError)
    implements Serializable {}
