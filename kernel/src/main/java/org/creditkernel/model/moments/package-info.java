/**
 * Means, variances and correlations of a factor model, after sections 2, 5 and 8 of Hurd and Yi
 * (2008) and chapter 3 of Yi (2005).
 *
 * <p>{@link org.creditkernel.model.moments.Moments} describes the factors' law at one horizon,
 * given their values today, or in the stationary limit. The rate and each hazard are sums of terms,
 * so their moments follow from those of the terms. {@link org.creditkernel.model.moments.Firms}
 * joins several firms' models by the factors that they share, and gives joint survival and default
 * correlation. Each question is asked under a {@link
 * org.creditkernel.model.moments.ProbabilityMeasure}.
 */
@NullMarked
package org.creditkernel.model.moments;

import org.jspecify.annotations.NullMarked;
