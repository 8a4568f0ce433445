/**
 * Rating migration, after section 4 of Lando (1994).
 *
 * <p>A firm's rating is a Markov chain in continuous time, with default as a last state that is
 * never left. A {@link org.creditkernel.model.rating.TransitionMatrix} holds what agencies publish:
 * the probabilities of moving over one horizon. A {@link
 * org.creditkernel.model.rating.RatingGenerator} holds the yearly intensities of moving, and gives
 * the probabilities over any horizon. A {@link org.creditkernel.model.rating.GeneratorEstimate}
 * leads from the first to the second, and says how much had to be repaired on the way.
 *
 * <p>A {@link org.creditkernel.model.rating.RatingModel} adds a short rate and today's rating, so
 * that every instrument has a price. With constant intensities it is the model of Jarrow, Lando and
 * Turnbull (1997). In Lando's generalisation a non-negative sum of factors multiplies the
 * generator, and migration is then correlated with the rate.
 *
 * <p>Throughout, n ratings are named and numbered from 0, and default has the number n and no name.
 */
@NullMarked
package org.creditkernel.model.rating;

import org.jspecify.annotations.NullMarked;
