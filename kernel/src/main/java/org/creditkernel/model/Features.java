package org.creditkernel.model;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;

/**
 * One thread's rows of functions of the state, on which {@link LinearForm}s are evaluated. A form
 * may name each feature once.
 */
final class Features {
  /** The feature that is 1 in every state. */
  static final int ONE = 0;

  private final int capacity;
  private double[][] rows = {};
  private final double[] weights;
  private final int[] inOrder;

  /** Makes {@code count} features, {@link #ONE} among them, for blocks of this capacity. */
  Features(int count, int capacity) {
    this.capacity = capacity;
    weights = new double[2 * count];
    inOrder = new int[count];
    for (int k = 0; k < count; k++) {
      inOrder[k] = k;
    }
  }

  /**
   * Makes room for a block, and returns how many lanes of each feature it needs: one, if all lanes
   * share a state. Call this before {@link #row}.
   */
  int lanes(Block block) {
    int room = block.acrossTimes() ? 1 : capacity;
    if (rows.length == 0 || rows[ONE].length < room) {
      rows = Loops.rows(inOrder.length, room);
      Arrays.fill(rows[ONE], 1);
    }
    return block.acrossTimes() ? 1 : block.count();
  }

  /** Returns a feature's row, for a worker to fill when it loads a block. */
  double[] row(int feature) {
    return rows[feature];
  }

  /** Sets a feature to a factor's value. */
  void load(int feature, Block block, int factor) {
    int lanes = lanes(block);
    System.arraycopy(block.state(factor), 0, rows[feature], 0, lanes);
  }

  /** Sets {@code out} to the form's value in each lane of the block. */
  void evaluate(LinearForm form, Block block, double[] out) {
    lanes(block);
    int terms = form.features.length;
    int time = block.timeIndex(0);
    if (block.acrossTimes()) {
      for (int k = 0; k < terms; k++) {
        weights[k] = rows[form.features[k]][0];
      }
      Loops.ACTIVE.combine(weights, inOrder, 0, terms, form.coefficients, time, out, block.count());
    } else {
      for (int k = 0; k < terms; k++) {
        weights[k] = form.coefficients[k][time];
      }
      Loops.ACTIVE.combine(weights, form.features, 0, terms, rows, 0, out, block.count());
    }
  }

  /** Evaluates two forms, in one pass where they have the same features. */
  void evaluate(LinearForm form, LinearForm other, Block block, double[] out, double[] otherOut) {
    if (block.acrossTimes() || !Arrays.equals(form.features, other.features)) {
      evaluate(form, block, out);
      evaluate(other, block, otherOut);
      return;
    }
    lanes(block);
    int terms = form.features.length;
    int time = block.timeIndex(0);
    for (int k = 0; k < terms; k++) {
      weights[k] = form.coefficients[k][time];
      weights[terms + k] = other.coefficients[k][time];
    }
    Loops.ACTIVE.combineTwice(
        weights, terms, form.features, 0, terms, rows, out, otherOut, block.count());
  }
}
