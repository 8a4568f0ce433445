/**
 * Functions of real square matrices, on EJML's {@link org.ejml.data.DMatrixRMaj}.
 *
 * <p>The exponential exp(tA) solves the linear system x′ = Ax. In credit it turns a generator of
 * rating changes into transition probabilities, and a Hamiltonian matrix into the solution of the
 * Riccati equation of a quadratic model. The logarithm goes the other way.
 *
 * <p>Outputs belong to the caller and come last. A workspace is made once for an order, is reused
 * without allocating, and belongs to one thread.
 */
package org.creditkernel.matrix;
