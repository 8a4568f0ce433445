package org.creditkernel.model.rating;

import org.ejml.data.DMatrixRMaj;

/**
 * Linear functions of exp(Λ·Q), for all Λ ≥ 0, as sums Σ w_k·exp(−s_k·Λ) with real decays s_k.
 * Since the error is uniform in Λ, it bounds that of the expectation over any law of Λ. Immutable.
 *
 * <p>With real and distinct eigenvalues −s_k this is Lando's (1994) expansion. Complex ones would
 * need every factor's transform at complex arguments, and repeated ones have no such expansion. For
 * those, a geometric ladder of further decays is added, which continues the transform off the real
 * axis: for an eigenvalue at an angle θ to that axis, a share 2θ/π of the digits is lost. The
 * weights come from least squares in either case, never from eigenvectors, and the error is
 * measured against the matrix exponential.
 */
final class ExponentialSum {
  /** The relative error of a term, by which large weights are penalised. */
  static final double ROUNDING = 4e-16;

  private final double[] decays;
  private final DMatrixRMaj weights;
  private final double error;

  ExponentialSum(double[] decays, DMatrixRMaj weights, double error) {
    this.decays = decays;
    this.weights = weights;
    this.error = error;
  }

  int size() {
    return decays.length;
  }

  double decay(int k) {
    return decays[k];
  }

  double weight(int k, int function) {
    return weights.get(k, function);
  }

  /** Returns the rounding error of the first sum, when each term has a few units of its own. */
  double noise() {
    double size = 0;
    for (int k = 0; k < decays.length; k++) {
      size += Math.abs(weight(k, 0));
    }
    return ROUNDING * size;
  }

  /** Returns the largest error of a function, with the rounding that its weights magnify. */
  double error() {
    return error;
  }
}
