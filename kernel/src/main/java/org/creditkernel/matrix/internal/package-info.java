/**
 * The Riccati solver behind quadratic Gaussian factors. Not exported.
 *
 * <p>The equation is linear in a space of twice the size, where a Hamiltonian matrix drives it. One
 * exponential over a long maturity mixes growing and dying modes until the dying ones are lost, so
 * the solution is carried from knot to knot in short steps, and from the last knot to each time.
 */
@org.jspecify.annotations.NullMarked
package org.creditkernel.matrix.internal;
