/**
 * Kummer's function M(a, b, z) = Σ (a)ₖ/(b)ₖ · zᵏ/k! for real arguments.
 *
 * <p>{@link org.creditkernel.special.Kummer} is the way in. Behind it, each method of evaluation
 * has a file of its own and returns an <em>estimate</em>: a value, a scale that keeps it from
 * overflowing, and a running estimate of its relative error. The dispatcher tries the methods that
 * suit a point, cheapest first, and takes the first estimate that is good enough. A threshold that
 * chooses a method therefore decides the speed, and the error estimate decides the accuracy.
 *
 * <p>There are three <em>tiers</em> of arithmetic. The first works in double wherever rounding
 * cannot matter and carries rounding errors along where it can. The second works in double-double
 * throughout. The third, which alone allocates, takes as many bits as it needs.
 */
@NullMarked
package org.creditkernel.special;

import org.jspecify.annotations.NullMarked;
