/**
 * Estimates the two parts of Lando's (1994) generator μ(X)·A: the matrix A from dated histories of
 * ratings, and the scale μ from spreads by rating.
 */
@NullMarked
package org.creditkernel.estimation.migration;

import org.jspecify.annotations.NullMarked;
