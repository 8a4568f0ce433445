/**
 * Kummer's function M(a, b, z) = Σ (a)ₖ/(b)ₖ · zᵏ/k! for real arguments.
 *
 * <p>{@link org.creditkernel.special.Kummer} is the way in. Behind it are two kinds of method.
 *
 * <p>In the <em>bond region</em> nothing cancels, and the number of terms is known beforehand.
 * Start at {@code BondRegion}, and go on to {@code PositiveSeries} and {@code Watson}.
 *
 * <p>Elsewhere a method returns an {@code Approximation}: a value, a scale that keeps it from
 * overflowing, and a running estimate of its relative error. {@code Method} chooses one, and {@code
 * Solver} falls back on the others if the estimate is too large. So a threshold decides the speed,
 * and the estimate decides the accuracy. The methods work in double wherever rounding cannot
 * matter, and carry rounding errors along where it can. Only {@code Wide}, the last resort,
 * allocates.
 *
 * <p>So that nothing is allocated, a method writes its answer into its last argument, and returns
 * that.
 */
@NullMarked
package org.creditkernel.special;

import org.jspecify.annotations.NullMarked;
