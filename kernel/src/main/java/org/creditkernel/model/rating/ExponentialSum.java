package org.creditkernel.model.rating;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.creditkernel.model.rating.DecayFit.Ladder;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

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
  /** The error at which no longer sum is tried. */
  private static final double GOOD_ERROR = 1e-13;

  private static final double MAX_ERROR = 1e-7;

  /** The ladders to try, from the fewest rungs to the most. */
  private static final List<Ladder> LADDERS =
      List.of(
          new Ladder(0.8, 8),
          new Ladder(0.5, 8),
          new Ladder(0.3, 8),
          new Ladder(0.18, 8),
          new Ladder(0.09, 16));

  /**
   * The share of the slowest decay that is factored out, which keeps small probabilities accurate.
   * All of it can be, unless that eigenvalue is repeated.
   */
  private static final double[] SHIFTS = {1, 0.75, 0};

  private final double[] decays;
  private final DMatrixRMaj weights;
  private final double error;

  ExponentialSum(double[] decays, DMatrixRMaj weights, double error) {
    this.decays = decays;
    this.weights = weights;
    this.error = error;
  }

  /** Returns the sum for a chain's survival probability. */
  static ExponentialSum ofSurvival(Chain chain) {
    return of(chain.subGenerator, row -> new double[] {CommonOps_DDRM.sumRows(row, null).get(0)});
  }

  /** Returns the sums for the probabilities between ratings, row by row, without default. */
  static ExponentialSum ofTransitions(RatingGenerator generator) {
    int n = generator.ratings().size();
    return of(CommonOps_DDRM.extract(generator.intensities(), 0, n, 0, n), DMatrixRMaj::getData);
  }

  private static ExponentialSum of(DMatrixRMaj q, Function<DMatrixRMaj, double[]> functions) {
    double[] spectrum = decaysOfEigenvalues(q);
    ExponentialSum best = new ExponentialSum(spectrum, q, Double.POSITIVE_INFINITY);
    for (int i = 0; i < SHIFTS.length && best.error > GOOD_ERROR; i++) {
      DecayFit fit = new DecayFit(q, functions, spectrum, SHIFTS[i] * spectrum[0]);
      best = best.orBetter(fit.withEigenvalues());
      for (int j = 0; j < LADDERS.size() && best.error > GOOD_ERROR; j++) {
        best = best.orBetter(fit.withLadder(LADDERS.get(j)));
      }
    }
    if (!(best.error <= MAX_ERROR)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the generator's complex or repeated eigenvalues leave an error of %.0e under a random scale; use a constant scale, or the pricing PDE",
              best.error));
    }
    return best;
  }

  /** A later fit is longer, or less exact in the tail, so it must gain much to be worth it. */
  private ExponentialSum orBetter(ExponentialSum other) {
    return other.error < error / 2 ? other : this;
  }

  /** Returns minus the real parts, ascending. Their errors cost terms, but not accuracy. */
  private static double[] decaysOfEigenvalues(DMatrixRMaj q) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(q.numRows, false, false);
    boolean found = q.numRows > 1 && eigen.decompose(q.copy());
    double[] decays = new double[q.numRows];
    Arrays.setAll(decays, i -> Math.max(0, found ? -eigen.getEigenvalue(i).real : -q.get(i, i)));
    return Arrays.stream(decays).sorted().distinct().toArray();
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
    return DecayFit.ROUNDING * size;
  }

  /** Returns the largest error of a function, with the rounding that its weights magnify. */
  double error() {
    return error;
  }
}
