/**
 * Prices instruments under models, in two steps.
 *
 * <p>A {@link org.creditkernel.pricing.Plan} does everything that does not depend on the factors'
 * values. It is immutable, and shared among threads. An {@link org.creditkernel.pricing.Evaluator}
 * serves one thread at a time, and turns states into prices with exponentials and multiply-adds,
 * with no allocation. {@link org.creditkernel.pricing.Pricer} does both in one call.
 *
 * <p>Inside, instruments share a few nodes on the rungs of a {@code Ladder}. {@code Quadrature}
 * turns their amounts into weights on those, and a {@code Bundle} of them is priced as a matrix
 * product. {@code Estimates} of the error send a stressed state to finer levels, and at last to an
 * {@code OwnLayout}, where each instrument has nodes of its own.
 *
 * <p>A result depends on its model, instrument and state alone, to the last bit: not on the rest of
 * the book, the direction or length of the batch, or the back end.
 */
package org.creditkernel.pricing;
