package org.creditkernel.pricing.pde;

import java.util.Arrays;

/**
 * A matrix whose entries lie within a reach of the diagonal, factorised in place by Gaussian
 * elimination with partial pivoting. Each row's extent is tracked, so a few rows that use the whole
 * reach do not slow the rest.
 */
final class BandMatrix {
  private final int size;
  private final int reach;
  private final int stride;

  /** Row i holds the columns from i − reach to i + 2·reach, the last third for pivoting's fill. */
  private final double[] entries;

  private final int[] lastColumns;
  private final int[] lastRows;
  private final int[] pivots;

  BandMatrix(int size, int reach) {
    this.size = size;
    this.reach = reach;
    stride = 3 * reach;
    entries = new double[size * (stride + 1)];
    lastColumns = new int[size];
    lastRows = new int[size];
    pivots = new int[size];
  }

  /** Returns where a row's column 0 would be. */
  private int origin(int row) {
    return row * stride + reach;
  }

  void setIdentity() {
    Arrays.fill(entries, 0);
    for (int i = 0; i < size; i++) {
      entries[origin(i) + i] = 1;
      lastColumns[i] = i;
    }
  }

  void add(int row, int column, double value) {
    entries[origin(row) + column] += value;
    lastColumns[row] = Math.max(lastColumns[row], column);
  }

  /** A singular matrix leaves infinities, which reach the solution. */
  void factorise() {
    for (int k = 0; k < size; k++) {
      int pivot = k;
      lastRows[k] = k;
      for (int i = k + 1; i <= Math.min(k + reach, size - 1); i++) {
        double candidate = Math.abs(entries[origin(i) + k]);
        lastRows[k] = candidate == 0 ? lastRows[k] : i;
        pivot = candidate > Math.abs(entries[origin(pivot) + k]) ? i : pivot;
      }
      pivots[k] = pivot;
      if (pivot != k) {
        swap(k, pivot);
      }
      int top = origin(k);
      entries[top + k] = 1 / entries[top + k];
      for (int i = k + 1; i <= lastRows[k]; i++) {
        int row = origin(i);
        double multiplier = entries[row + k] * entries[top + k];
        entries[row + k] = multiplier;
        if (multiplier != 0) {
          for (int j = k + 1; j <= lastColumns[k]; j++) {
            entries[row + j] -= multiplier * entries[top + j];
          }
          lastColumns[i] = Math.max(lastColumns[i], lastColumns[k]);
        }
      }
    }
  }

  private void swap(int k, int other) {
    int last = Math.max(lastColumns[k], lastColumns[other]);
    for (int j = k; j <= last; j++) {
      double kept = entries[origin(k) + j];
      entries[origin(k) + j] = entries[origin(other) + j];
      entries[origin(other) + j] = kept;
    }
    lastColumns[k] = last;
    lastColumns[other] = last;
  }

  /** Overwrites the right-hand side with the solution. */
  void solve(double[] vector) {
    for (int k = 0; k < size; k++) {
      double value = vector[pivots[k]];
      vector[pivots[k]] = vector[k];
      vector[k] = value;
      for (int i = k + 1; i <= lastRows[k]; i++) {
        vector[i] -= entries[origin(i) + k] * value;
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      int row = origin(k);
      double sum = vector[k];
      for (int j = lastColumns[k]; j > k; j--) {
        sum -= entries[row + j] * vector[j];
      }
      vector[k] = sum * entries[row + k];
    }
  }
}
