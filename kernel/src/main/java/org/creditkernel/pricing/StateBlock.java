package org.creditkernel.pricing;

import java.util.Arrays;

/**
 * Which of the caller's states are in a sweep's lanes: the next ones in order, or, for a finer
 * rule, those that a coarser rule's block failed in. One thread's.
 */
final class StateBlock {
  /** The number of lanes in use. */
  int count;

  private final int[] positions;
  private final boolean[] failed;
  private boolean refining;

  StateBlock(int width) {
    positions = new int[width];
    failed = new boolean[width];
  }

  /** Takes states in order, from a position up to an end. Returns the next position. */
  int take(int from, int end) {
    refining = false;
    count = Math.min(positions.length, end - from);
    for (int lane = 0; lane < count; lane++) {
      positions[lane] = from + lane;
    }
    Arrays.fill(failed, false);
    return from + count;
  }

  /** Takes the states that another block failed in, from one of its lanes on. Returns the next. */
  int takeFailed(StateBlock coarser, int from) {
    refining = true;
    count = 0;
    int lane = from;
    for (; lane < coarser.count && count < positions.length; lane++) {
      if (coarser.failed[lane]) {
        positions[count++] = coarser.positions[lane];
      }
    }
    Arrays.fill(failed, false);
    return lane;
  }

  /** Runs a sweep in these states. */
  void run(StateSweep sweep, Request request) {
    for (int factor = 0; factor < request.states.length; factor++) {
      double[] from = request.states[factor];
      double[] row = sweep.state(factor);
      if (refining) {
        for (int lane = 0; lane < count; lane++) {
          row[lane] = from[positions[lane]];
        }
      } else {
        System.arraycopy(from, positions[0], row, 0, count);
      }
    }
    sweep.run(count, request.wantsDeltas);
  }

  /** Returns whether an instrument's result in a lane is still wanted. */
  boolean wants(double[] results, int lane) {
    return !refining || results[positions[lane]] == Request.UNRESOLVED;
  }

  /** Returns whether it is wanted in any lane. */
  boolean wantsAny(double[] results) {
    for (int lane = 0; lane < count; lane++) {
      if (wants(results, lane)) {
        return true;
      }
    }
    return false;
  }

  /** Notes that a lane needs a finer rule. */
  void fail(int lane) {
    failed[lane] = true;
  }

  /** Copies a row to the caller's, where the instrument's results are still wanted. */
  void scatter(double[] row, double[] results, double[] to) {
    if (!refining) {
      System.arraycopy(row, 0, to, positions[0], count);
      return;
    }
    for (int lane = 0; lane < count; lane++) {
      if (wants(results, lane)) {
        to[positions[lane]] = row[lane];
      }
    }
  }

  /** Writes NaN for an instrument that does not have the measure. The row is used up. */
  void scatterNaN(Request request, int instrument, double[] row) {
    Arrays.fill(row, Double.NaN);
    double[] results = request.outs[instrument];
    for (int factor = 0; request.wantsDeltas && factor < request.states.length; factor++) {
      scatter(row, results, request.deltaRows[instrument][factor]);
    }
    scatter(row, results, results);
  }
}
