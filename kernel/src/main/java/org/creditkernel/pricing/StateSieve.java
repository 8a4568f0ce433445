package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the states that made a batch fail, by halving, and values the rest. A result does not
 * depend on its batch, so the good states get the bits that they would have had. It runs only after
 * a failure, and allocates.
 */
final class StateSieve {
  /** The states tried at once: enough to fill the lanes, and few enough that most runs are good. */
  private static final int RUN = 128;

  /** An evaluation of states that are in range. */
  @FunctionalInterface
  interface Batch {
    void evaluate(double[][] states, int count, double[][] out, double @Nullable [][][] deltas);
  }

  private final StateRange range;
  private final Batch batch;
  private final double[][] states;
  private final int count;
  private final double[][] out;
  private final double @Nullable [][][] deltas;

  private final double[][] runStates;
  private final double[][] runOut;
  private final double @Nullable [][][] runDeltas;
  private final List<RefusedState> refused = new ArrayList<>();

  StateSieve(
      StateRange range,
      int instruments,
      Batch batch,
      double[][] states,
      int count,
      double[][] out,
      double @Nullable [][][] deltas) {
    this.range = range;
    this.batch = batch;
    this.states = states;
    this.count = count;
    this.out = out;
    this.deltas = deltas;
    int width = Math.min(RUN, count);
    runStates = new double[range.factors()][width];
    runOut = new double[instruments][width];
    runDeltas = deltas == null ? null : new double[instruments][range.factors()][width];
  }

  /**
   * Fills the outputs, with NaN for each refused state, until so many have been refused.
   *
   * @throws IllegalArgumentException if the evaluation fails whatever the states
   */
  List<RefusedState> sift(int most) {
    batch.evaluate(runStates, 0, runOut, runDeltas);
    for (int from = 0; from < count; from += Math.min(RUN, count - from)) {
      sift(from, from + Math.min(RUN, count - from), most);
    }
    return List.copyOf(refused);
  }

  private void sift(int from, int to, int most) {
    if (refused.size() >= most) {
      return;
    }
    boolean alone = to - from == 1;
    if (range.admits(states, from, to)) {
      try {
        evaluate(from, to - from);
        return;
      } catch (IllegalArgumentException problem) {
        if (alone) {
          refuse(from, String.valueOf(problem.getMessage()));
        }
      }
    } else if (alone) {
      refuse(from, range.refusal(states, from, ""));
    }
    if (!alone) {
      int middle = (from + to) >>> 1;
      sift(from, middle, most);
      sift(middle, to, most);
    }
  }

  private void evaluate(int from, int length) {
    for (int factor = 0; factor < runStates.length; factor++) {
      System.arraycopy(states[factor], from, runStates[factor], 0, length);
    }
    batch.evaluate(runStates, length, runOut, runDeltas);
    for (int i = 0; i < runOut.length; i++) {
      System.arraycopy(runOut[i], 0, out[i], from, length);
      if (deltas != null && runDeltas != null) {
        for (int factor = 0; factor < runStates.length; factor++) {
          System.arraycopy(runDeltas[i][factor], 0, deltas[i][factor], from, length);
        }
      }
    }
  }

  private void refuse(int index, String reason) {
    refused.add(new RefusedState(index, reason));
    for (int i = 0; i < runOut.length; i++) {
      out[i][index] = Double.NaN;
      for (int factor = 0; deltas != null && factor < runStates.length; factor++) {
        deltas[i][factor][index] = Double.NaN;
      }
    }
  }
}
