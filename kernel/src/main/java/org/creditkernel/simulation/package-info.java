/**
 * Monte Carlo simulation of factors, defaults, ratings, prices and quotes.
 *
 * <p>{@link org.creditkernel.simulation.FactorPaths} draws the factors from their exact transition
 * laws, so a step of any length adds no bias to them. The rest stands on it: {@link
 * org.creditkernel.simulation.DefaultTimes} is the Cox process of Lando (1994), {@link
 * org.creditkernel.simulation.RatingPaths} runs a rating chain on a random clock, {@link
 * org.creditkernel.simulation.MonteCarlo} prices instruments with standard errors, and {@link
 * org.creditkernel.simulation.NoisyQuotes} makes data for a calibration. Only integrals over time,
 * such as ∫h, depend on the length of a step.
 *
 * <p>A path is a function of the seed and of its own number. Simulators are immutable and start no
 * threads: ask for paths in any order, from any number of threads, and they are the same.
 */
@NullMarked
package org.creditkernel.simulation;

import org.jspecify.annotations.NullMarked;
