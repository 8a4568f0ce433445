/**
 * The dynamics of a credit-spread index, after Prigent, Renault and Scaillet, "An empirical
 * investigation into credit spread indices".
 *
 * <p>A {@link SpreadSeries} holds daily spreads in percent; a year has 250 of them. {@link Summary}
 * and {@link DickeyFuller} describe it, and {@link KernelEstimator} shows its density, drift and
 * diffusion without a model.
 *
 * <p>A {@link SpreadProcess} is a law for tomorrow's spread given today's: {@link Ckls}, {@link
 * OrnsteinUhlenbeck} or {@link JumpProcess}. Each has a static {@code fit}, which needs no first
 * guess and returns a {@link SpreadFit}. A {@link LikelihoodRatio} compares two nested fits.
 *
 * <p>A {@link SpreadSimulation} runs a process forward. It gives paths, the chance of crossing
 * another spread, and an {@link Outlook} with forecasts and options. All of these are under the
 * fitted, real-world dynamics.
 *
 * <p>Every public type is immutable and thread-safe. Bad input throws {@link
 * IllegalArgumentException}. A statistic that does not exist is NaN, where its Javadoc says so.
 */
@NullMarked
package org.creditkernel.estimation.spreads;

import org.jspecify.annotations.NullMarked;
