package org.creditkernel.matrix;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * An order of the states in which each comes before those that it leads to but cannot return from.
 * That makes a reducible matrix block upper triangular. Pivoting then never mixes two blocks, so
 * what is exactly zero stays so.
 */
final class BlockTriangular {
  private final int[] states;

  /** For each state, itself and those that a path of entries leads to. */
  private final BitSet[] reached;

  BlockTriangular(DMatrixRMaj a) {
    int order = a.numRows;
    reached = new BitSet[order];
    for (int i = 0; i < order; i++) {
      reached[i] = new BitSet(order);
      for (int j = 0; j < order; j++) {
        reached[i].set(j, i == j || a.unsafe_get(i, j) != 0);
      }
    }
    // Warshall's closure. A state then reaches more states than any that cannot reach it back.
    for (int k = 0; k < order; k++) {
      for (BitSet row : reached) {
        if (row.get(k)) {
          row.or(reached[k]);
        }
      }
    }
    states =
        IntStream.range(0, order)
            .boxed()
            .sorted(Comparator.comparingInt(i -> -reached[i].cardinality()))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Returns whether the state at this place is a block of its own, and so holds an eigenvalue. */
  boolean isAlone(int place) {
    int state = states[place];
    return reached[state].stream().allMatch(other -> other == state || !reached[other].get(state));
  }

  /** Returns a copy of the matrix with its states in this order. */
  DMatrixRMaj sorted(DMatrixRMaj a) {
    DMatrixRMaj sorted = a.createLike();
    for (int i = 0; i < states.length; i++) {
      for (int j = 0; j < states.length; j++) {
        sorted.unsafe_set(i, j, a.unsafe_get(states[i], states[j]));
      }
    }
    return sorted;
  }

  /** Writes a function of the sorted matrix to out, with the states back in their own order. */
  void restore(DMatrixRMaj sorted, DMatrixRMaj out) {
    out.reshape(states.length, states.length);
    for (int i = 0; i < states.length; i++) {
      for (int j = 0; j < states.length; j++) {
        out.unsafe_set(states[i], states[j], sorted.unsafe_get(i, j));
      }
    }
  }
}
