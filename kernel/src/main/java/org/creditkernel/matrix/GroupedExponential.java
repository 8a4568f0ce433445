package org.creditkernel.matrix;

import static org.creditkernel.matrix.ScalingAndSquaring.FEWEST_THAT_CANCEL;
import static org.creditkernel.matrix.ScalingAndSquaring.MOST_AMPLIFICATION;
import static org.creditkernel.simd.internal.SquareLoops.GROUP;

import org.creditkernel.simd.internal.SquareLoops;
import org.ejml.data.DMatrixRMaj;

/**
 * Exponentials of a group of small matrices, one in each lane. Each has its own halvings and its
 * own estimate of the error, by the rules of {@link ScalingAndSquaring}, so none depends on the
 * others. A matrix that is large or fails its estimate is left for that class.
 */
final class GroupedExponential extends TaylorPolynomial {
  /**
   * The orders that gain from lanes. Below, the closed form serves generators too; above, rows fill
   * vectors.
   */
  static final int LEAST_ORDER = 3;

  static final int MOST_ORDER = 6;

  /** The identity is not kept apart here, so every squaring doubles the error. */
  private static final int MOST_SQUARINGS = 5;

  private static final int LEFT_OUT = -1;

  private final int order;

  /** The order with its padding. */
  private final int rows;

  private final int[] positions;
  private final double[][] weights = newWeights(0);
  private final int[] weighted = new int[GROUP];
  private final int[] halvings = new int[GROUP];
  private final boolean[] metzler = new boolean[GROUP];
  private final double[] columns;
  private final double[] squaredNorms = new double[GROUP];
  private final double[] squaredNormsOfSixth = new double[GROUP];

  /**
   * In each lane, the square of the bound on the next squaring's terms, and of the worst
   * cancellation.
   */
  private final double[] terms = new double[GROUP];

  private final double[] worst = new double[GROUP];
  private final double[] first;
  private final double[] second;

  GroupedExponential(int order) {
    super(order, even(order) * even(order) * GROUP, order * even(order) * GROUP);
    this.order = order;
    rows = even(order);
    positions = Padded.positions(order, rows, GROUP);
    columns = new double[rows * GROUP];
    first = new double[a.length];
    second = new double[a.length];
  }

  private static int even(int order) {
    return order + order % 2;
  }

  @Override
  void product(double[] x, double[] y, double[] out) {
    SquareLoops.ACTIVE.groupProduct(x, y, out, rows);
  }

  /**
   * Writes the exponentials of up to GROUP matrices, from {@code from} on.
   *
   * @return a bit for each of them that is left undone, the lowest for the first
   */
  int exp(DMatrixRMaj[] in, DMatrixRMaj[] out, int from, int count) {
    gather(in, from, count);
    formPowers();
    SquareLoops.ACTIVE.columnSquares(a, rows * rows, GROUP, squaredNorms);
    SquareLoops.ACTIVE.columnSquares(sixth, rows * rows, GROUP, squaredNormsOfSixth);
    int most = 0;
    for (int lane = 0; lane < count; lane++) {
      most = Math.max(most, chooseHalvings(in[from + lane].data, lane));
    }
    double[] x = first;
    evaluate(weights, x);
    for (int at = 0; at < order * (rows + 1) * GROUP; at += (rows + 1) * GROUP) {
      for (int lane = 0; lane < GROUP; lane++) {
        x[at + lane] += 1;
      }
    }
    int undone = (1 << count) - 1;
    for (int done = 0; done <= most; done++) {
      if (done > 0) {
        double[] square = done % 2 == 1 ? second : first;
        product(x, x, square);
        x = square;
      }
      if (most >= FEWEST_THAT_CANCEL) {
        measure(x, done);
      }
      for (int lane = 0; lane < count; lane++) {
        if (halvings[lane] == done && isPrecise(lane)) {
          scatter(x, lane, out[from + lane].data);
          undone ^= 1 << lane;
        }
      }
    }
    return undone;
  }

  /** Lanes past the count repeat the last matrix. */
  private void gather(DMatrixRMaj[] in, int from, int count) {
    double[] entries0 = in[from].data;
    double[] entries1 = in[from + Math.min(1, count - 1)].data;
    double[] entries2 = in[from + Math.min(2, count - 1)].data;
    double[] entries3 = in[from + count - 1].data;
    for (int at = 0; at < positions.length; at++) {
      int to = positions[at];
      a[to] = entries0[at];
      a[to + 1] = entries1[at];
      a[to + 2] = entries2[at];
      a[to + 3] = entries3[at];
    }
  }

  private int chooseHalvings(double[] entries, int lane) {
    metzler[lane] = Entries.isMetzler(1, entries, order);
    double squaredNorm = squaredNorms[lane];
    int least =
        metzler[lane] ? halvingsForEveryEntry(squaredNorm) : halvingsForRounding(squaredNorm);
    int needed = Math.max(least, halvingsForTruncation(squaredNormsOfSixth[lane]));
    halvings[lane] = needed > MOST_SQUARINGS ? LEFT_OUT : needed;
    if (needed <= MOST_SQUARINGS && needed != weighted[lane]) {
      weighted[lane] = needed;
      setHalvings(weights, lane, needed);
    }
    return halvings[lane];
  }

  private void measure(double[] x, int done) {
    SquareLoops.ACTIVE.columnSquares(x, order, rows * GROUP, columns);
    for (int lane = 0; lane < GROUP; lane++) {
      double sum = 0;
      double largest = 0;
      for (int at = lane; at < order * GROUP; at += GROUP) {
        sum += columns[at];
        largest = Math.max(largest, columns[at]);
      }
      worst[lane] = done == 0 ? 1 : Math.max(worst[lane], terms[lane] / sum);
      terms[lane] = sum * largest;
    }
  }

  private boolean isPrecise(int lane) {
    return metzler[lane]
        || halvings[lane] < FEWEST_THAT_CANCEL
        || worst[lane] * (1 << halvings[lane]) <= MOST_AMPLIFICATION;
  }

  private void scatter(double[] x, int lane, double[] entries) {
    for (int at = 0; at < positions.length; at++) {
      entries[at] = x[positions[at] + lane];
    }
    if (metzler[lane]) {
      ScalingAndSquaring.clearNegatives(entries, positions.length);
    }
  }
}
