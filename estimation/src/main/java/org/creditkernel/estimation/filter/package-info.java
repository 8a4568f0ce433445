/**
 * Filters that recover unobserved factors from noisy quotes, date by date.
 *
 * <p>A state-space model has two halves. Its {@link org.creditkernel.estimation.filter.Dynamics}
 * give the mean and covariance of the state on one date from its value on the date before. Its
 * {@link org.creditkernel.estimation.filter.Measurement} gives the quotes that a state implies. A
 * {@link org.creditkernel.estimation.filter.Filter} joins them into a {@link
 * org.creditkernel.estimation.filter.Track}: the likelihood, and the filtered and smoothed states.
 *
 * <p>Covariances are carried as square roots, so they stay symmetric and positive semi-definite
 * when quotes are nearly exact or the process noise is singular. Matrices are arrays in row order.
 */
@NullMarked
package org.creditkernel.estimation.filter;

import org.jspecify.annotations.NullMarked;
