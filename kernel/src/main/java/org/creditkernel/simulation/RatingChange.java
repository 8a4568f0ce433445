package org.creditkernel.simulation;

import java.io.Serializable;

/**
 * A move of a firm's rating. Immutable.
 *
 * @param time years from today
 * @param to the new rating's position in the generator's ratings; their number stands for default
 */
public record RatingChange(double time, int to) implements Serializable {}
