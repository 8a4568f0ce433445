/**
 * Functions of real square matrices, on EJML's {@link org.ejml.data.DMatrixRMaj}.
 *
 * <p>The exponential exp(tA) solves the linear system x′ = Ax. In credit it turns a generator of
 * rating changes into transition probabilities, and a Hamiltonian matrix into the solution of the
 * Riccati equation of a quadratic model. The logarithm goes the other way. {@link
 * org.creditkernel.matrix.ExponentialDerivative} differentiates the exponential, and {@link
 * org.creditkernel.matrix.RiccatiEquation} solves any Riccati equation with constant coefficients.
 *
 * <p>The exponential and the logarithm work in doubles while an estimate of their error allows, and
 * otherwise in as many digits as a measurement of it asks for.
 *
 * <p>Outputs belong to the caller and come last. A workspace is made once for an order, is reused
 * without allocating, and belongs to one thread.
 */
package org.creditkernel.matrix;
