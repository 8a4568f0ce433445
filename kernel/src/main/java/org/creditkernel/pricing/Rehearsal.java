package org.creditkernel.pricing;

import org.creditkernel.simd.internal.Loops;
import org.jspecify.annotations.Nullable;

/**
 * The calls that warm an evaluator up: each kind, with and without deltas, in batches of each
 * shape.
 */
final class Rehearsal {
  /** One vector with a tail, several with a tail, and more than a block. */
  private static final int[] BATCHES = {3, 45, Loops.BLOCK + 9};

  /** A large book's batches are shortened to keep their results, deltas included, to so many. */
  private static final int MOST_RESULTS = 4_000_000;

  /** An evaluation of one state. */
  @FunctionalInterface
  interface OneState {
    void evaluate(double[] state, double[] out, double @Nullable [][] deltas);
  }

  private final OneState one;
  private final StateSieve.Batch many;
  private final double[][] examples;
  private final int width;

  private final double[][] states;
  private final double[] values;
  private final double[][] deltas;
  private final double[][] valuesByState;
  private final double[][][] deltasByState;

  Rehearsal(int instruments, double[][] examples, OneState one, StateSieve.Batch many) {
    this.one = one;
    this.many = many;
    this.examples = examples;
    int factors = examples[0].length;
    long fitting = MOST_RESULTS / Math.max(1, (long) instruments * (factors + 1));
    width = (int) Math.max(1, Math.min(BATCHES[BATCHES.length - 1], fitting));
    states = new double[factors][width];
    for (int factor = 0; factor < factors; factor++) {
      for (int i = 0; i < width; i++) {
        states[factor][i] = examples[i % examples.length][factor];
      }
    }
    values = new double[instruments];
    deltas = new double[instruments][factors];
    valuesByState = new double[instruments][width];
    deltasByState = new double[instruments][factors][width];
  }

  void run() {
    for (double[] state : examples) {
      one.evaluate(state, values, null);
      one.evaluate(state, values, deltas);
    }
    for (int batch : BATCHES) {
      many.evaluate(states, Math.min(batch, width), valuesByState, null);
      many.evaluate(states, Math.min(batch, width), valuesByState, deltasByState);
    }
  }
}
