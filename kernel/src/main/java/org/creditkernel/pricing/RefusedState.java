package org.creditkernel.pricing;

/**
 * A state that {@link Evaluator#statesOrNaN(Measure, double[][], int, double[][])} could not value.
 * Immutable.
 *
 * @param index the state's position in the batch, from 0
 * @param reason the message with which an evaluation of that state alone is refused
 */
public record RefusedState(int index, String reason) {}
