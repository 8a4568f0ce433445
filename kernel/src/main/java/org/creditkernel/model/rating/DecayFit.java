package org.creditkernel.model.rating;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.creditkernel.simd.internal.Elementary;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Fits an {@link ExponentialSum} to values and slopes sampled from exp(Λ·(Q + shift)), at Λ = 0 and
 * on a geometric grid from before the fastest term moves until the slowest has died.
 */
final class DecayFit {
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

  private static final double SAMPLE_STEP = 0.05;

  /** The samples run until the lowest rung of the longest ladder has died. */
  private static final double SAMPLE_SPAN = 640;

  /** A decay under this share of the norm counts as none. */
  private static final double NEGLIGIBLE_DECAY = 1e-8;

  /** Decays whose logarithms are a step apart, and run a margin past the eigenvalues either way. */
  private record Ladder(double step, double margin) {}

  private final double[] spectrum;
  private final double shift;
  private final double norm;
  private final double slowest;
  private final double[] points;

  /** For each point, a row of values and a row of slopes, each scaled by {@link #importance}. */
  private final DMatrixRMaj samples;

  private DecayFit(
      DMatrixRMaj q, Function<DMatrixRMaj, double[]> functions, double[] spectrum, double shift) {
    this.spectrum = spectrum;
    this.shift = shift;
    norm = Math.max(CommonOps_DDRM.elementMaxAbs(q), 1e-100);
    slowest =
        Arrays.stream(spectrum)
            .map(decay -> decay - shift)
            .filter(gap -> gap > NEGLIGIBLE_DECAY * norm)
            .min()
            .orElse(norm);
    double last = SAMPLE_SPAN / slowest;
    points =
        DoubleStream.concat(DoubleStream.of(0), geometric(1e-3 / norm, last, SAMPLE_STEP))
            .toArray();
    DMatrixRMaj shifted = q.copy();
    for (int i = 0; i < q.numRows; i++) {
      shifted.add(i, i, shift);
    }
    double[][] rows = new double[2 * points.length][];
    for (int j = 0; j < points.length; j++) {
      DMatrixRMaj value = RatingGenerator.exponential(shifted, points[j]);
      CommonOps_DDRM.scale(importance(points[j]), value);
      DMatrixRMaj slope = q.createLike();
      CommonOps_DDRM.mult(-1 / norm, value, q, slope);
      rows[2 * j] = functions.apply(value);
      rows[2 * j + 1] = functions.apply(slope);
    }
    samples = new DMatrixRMaj(rows);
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
    for (int i = 0; i < SHIFTS.length && best.error() > GOOD_ERROR; i++) {
      DecayFit fit = new DecayFit(q, functions, spectrum, SHIFTS[i] * spectrum[0]);
      best = better(best, fit.withEigenvalues());
      for (int j = 0; j < LADDERS.size() && best.error() > GOOD_ERROR; j++) {
        best = better(best, fit.withLadder(LADDERS.get(j)));
      }
    }
    if (!(best.error() <= MAX_ERROR)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the generator's complex or repeated eigenvalues leave an error of %.0e under a random scale; use a constant scale, or the pricing PDE",
              best.error()));
    }
    return best;
  }

  /** A later fit is longer, or less exact in the tail, so it must gain much to be worth it. */
  private static ExponentialSum better(ExponentialSum earlier, ExponentialSum later) {
    return later.error() < earlier.error() / 2 ? later : earlier;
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

  /** Rounding Q alone changes exp(Λ·Q) in proportion to Λ, so far points are allowed that much. */
  private double importance(double point) {
    return 1 / (1 + norm * point / 32);
  }

  private static DoubleStream geometric(double first, double last, double step) {
    double ratio = Elementary.exp(step);
    return DoubleStream.iterate(first, rung -> rung < last * ratio, rung -> rung * ratio);
  }

  private ExponentialSum withEigenvalues() {
    return fit(spectrum);
  }

  private ExponentialSum withLadder(Ladder ladder) {
    double fastest = Math.max(spectrum[spectrum.length - 1] - shift, slowest);
    DoubleStream rungs = geometric(slowest / ladder.margin, fastest * ladder.margin, ladder.step);
    return fit(
        DoubleStream.concat(Arrays.stream(spectrum), rungs.map(rung -> rung + shift)).toArray());
  }

  /** Minimises the mean squared residual plus the squared rounding errors of the terms. */
  private ExponentialSum fit(double[] decays) {
    int rows = samples.numRows;
    DMatrixRMaj terms = new DMatrixRMaj(rows + decays.length, decays.length);
    for (int k = 0; k < decays.length; k++) {
      for (int j = 0; j < points.length; j++) {
        double value = importance(points[j]) * Elementary.exp((shift - decays[k]) * points[j]);
        terms.set(2 * j, k, value);
        terms.set(2 * j + 1, k, value * decays[k] / norm);
      }
      terms.set(
          rows + k, k, ExponentialSum.ROUNDING * Math.sqrt(rows) * Math.max(1, decays[k] / norm));
    }
    DMatrixRMaj residual = new DMatrixRMaj(terms.numRows, samples.numCols);
    CommonOps_DDRM.insert(samples, residual, 0, 0);
    DMatrixRMaj weights = new DMatrixRMaj(decays.length, samples.numCols);
    DMatrixRMaj correction = weights.createLike();
    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.qr(terms.numRows, terms.numCols);
    if (!solver.setA(terms.copy())) {
      return new ExponentialSum(decays, weights, Double.POSITIVE_INFINITY);
    }
    // The second pass removes the rounding error of the factorisation, which grows with the rows.
    for (int pass = 0; pass < 2; pass++) {
      solver.solve(residual.copy(), correction);
      CommonOps_DDRM.addEquals(weights, correction);
      residual.zero();
      CommonOps_DDRM.insert(samples, residual, 0, 0);
      CommonOps_DDRM.multAdd(-1, terms, weights, residual);
    }
    return new ExponentialSum(decays, weights, error(residual, weights));
  }

  private double error(DMatrixRMaj residual, DMatrixRMaj weights) {
    double worst = 0;
    for (int function = 0; function < weights.numCols; function++) {
      double misfit = 0;
      for (int row = 0; row < samples.numRows; row++) {
        misfit = Math.max(misfit, Math.abs(residual.get(row, function)));
      }
      double size = 0;
      for (int k = 0; k < weights.numRows; k++) {
        size += Math.abs(weights.get(k, function));
      }
      worst = Math.max(worst, misfit + ExponentialSum.ROUNDING * size);
    }
    return worst;
  }
}
