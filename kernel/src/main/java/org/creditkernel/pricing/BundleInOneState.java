package org.creditkernel.pricing;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;

/** Prices bundles in one state, as a vector times a matrix, with an instrument in each lane. */
final class BundleInOneState {
  private final Layout layout;
  private final LadderNodes ladder;
  private final TimeSweep sweep;
  private final Estimates estimates;
  private final Measures measures;
  private final double[][] legs;
  private final double[] least;
  private final double[] results;
  private final double[] delta;
  private double[] vector = {};

  BundleInOneState(Layout layout, LadderNodes ladder) {
    this.layout = layout;
    this.ladder = ladder;
    sweep = new TimeSweep(ladder.nodes);
    estimates = new Estimates(layout, ladder, sweep, 1);
    int width = Math.min(Bundle.CAPACITY, layout.book.size());
    measures = new Measures(width);
    legs = Loops.rows(Book.LEGS, width);
    least = Loops.row(width);
    results = Loops.row(width);
    delta = Loops.row(width);
  }

  void load(Request request) {
    sweep.run(request.state, request.wantsDeltas);
    estimates.update(1, request.wantsDeltas);
  }

  /** Writes the results that are wanted, and returns whether any is left unresolved. */
  boolean price(Bundle bundle, Request request) {
    int[] members = bundle.members;
    double[] out = request.out;
    boolean first = ladder.level == 0;
    boolean applies = bundle.shape.kind.has(request.measure);
    if (!applies || !ladder.serves(bundle) || !estimates.mayServe(bundle, 1)) {
      for (int i = 0; first && i < members.length; i++) {
        out[members[i]] = applies ? Request.UNRESOLVED : Double.NaN;
        if (request.wantsDeltas) {
          Arrays.fill(request.deltas[members[i]], 0, ladder.nodes.factors, Double.NaN);
        }
      }
      return applies;
    }
    int wanted = -1 >>> -members.length;
    for (int i = 0; !first && i < members.length; i++) {
      wanted &= out[members[i]] == Request.UNRESOLVED ? -1 : ~(1 << i);
    }
    int failed = sumLegs(bundle, Sweep.VALUE) & wanted;
    measure(bundle, request);
    if (request.wantsDeltas) {
      int failedDeltas = writeDeltas(bundle, request, wanted) & wanted;
      request.refinedForDeltas |= (failedDeltas & ~failed) != 0;
      failed |= failedDeltas;
    }
    for (int i = 0; i < members.length; i++) {
      if ((wanted >> i & 1) != 0) {
        out[members[i]] = (failed >> i & 1) == 0 ? results[i] : Request.UNRESOLVED;
      }
    }
    return failed != 0;
  }

  private void measure(Bundle bundle, Request request) {
    double[] received = legs[Book.RECEIVED];
    double[] other = legs[Book.OTHER];
    Measure measure = request.measure;
    for (int i = 0; i < bundle.members.length; i++) {
      results[i] =
          measures.of(
              measure, bundle.coupons[i], bundle.promised(measure, i), received[i], other[i], i);
    }
  }

  /** Returns a bit for each member with a delta that is not accurate enough. */
  private int writeDeltas(Bundle bundle, Request request, int wanted) {
    int failed = 0;
    for (int factor = 0; factor < ladder.nodes.factors; factor++) {
      failed |= sumLegs(bundle, factor);
      measures.delta(legs, bundle.members.length, delta);
      for (int i = 0; i < bundle.members.length; i++) {
        if ((wanted >> i & 1) != 0) {
          request.deltas[bundle.members[i]][factor] = delta[i];
        }
      }
    }
    return failed;
  }

  /** Fills the legs, and returns a bit for each member with one that is not accurate enough. */
  private int sumLegs(Bundle bundle, int factor) {
    int points = layout.ladder.rung(bundle.shape.rung, ladder.level).size();
    int count = bundle.members.length;
    Weights[] weights = bundle.weights(ladder.level);
    int failed = 0;
    for (int leg = 0; leg < Book.LEGS; leg++) {
      int[] curves = bundle.curves[leg];
      if (vector.length < curves.length * points) {
        vector = new double[curves.length * points];
      }
      for (int f = 0; f < curves.length; f++) {
        System.arraycopy(
            sweep.values(factor), ladder.firstNodes[curves[f]], vector, f * points, points);
      }
      multiply(weights[leg].ofValues, curves.length * points, weights[leg].stride, legs[leg]);
      for (int k = 0; k < Estimates.EACH * curves.length; k++) {
        vector[k] =
            estimates
                .rows(factor)[Estimates.EACH * curves[k / Estimates.EACH] + k % Estimates.EACH][0];
      }
      multiply(
          weights[leg].ofEstimates, Estimates.EACH * curves.length, weights[leg].stride, least);
      for (int i = Loops.ACTIVE.firstSmaller(legs[leg], least, 0, count);
          i < count;
          i = Loops.ACTIVE.firstSmaller(legs[leg], least, i + 1, count)) {
        failed |= 1 << i;
      }
    }
    return failed;
  }

  private void multiply(double[] matrix, int rows, int stride, double[] out) {
    if (stride % Loops.LANES == 0) {
      Loops.ACTIVE.product(vector, rows, matrix, out, 1, rows, stride);
      return;
    }
    for (int column = 0; column < stride; column++) {
      double sum = 0;
      for (int k = 0; k < rows; k++) {
        sum = fma(matrix[k * stride + column], vector[k], sum);
      }
      out[column] = sum;
    }
  }
}
