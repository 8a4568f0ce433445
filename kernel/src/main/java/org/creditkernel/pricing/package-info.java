/**
 * Prices instruments under models, in two steps.
 *
 * <p>A {@link org.creditkernel.pricing.Plan} does everything that does not depend on the factors'
 * values. It is immutable, and shared among threads. An {@link org.creditkernel.pricing.Evaluator}
 * belongs to one thread, and turns states into prices with exponentials and multiply-adds, with no
 * allocation. {@link org.creditkernel.pricing.Pricer} does both in one call.
 *
 * <p>A result depends on its model, instrument and state alone, to the last bit: not on the rest of
 * the book, the direction or length of the batch, or the back end.
 */
package org.creditkernel.pricing;
