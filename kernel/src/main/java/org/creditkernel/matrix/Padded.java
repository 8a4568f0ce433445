package org.creditkernel.matrix;

import org.creditkernel.simd.internal.SquareLoops;

/**
 * The padded layout of {@link SquareLoops} at one order, with the scratch space of its products.
 *
 * <p>The sizes are plain fields, since the JIT stops inlining accessors into a method once the
 * vector loops have used up its budget.
 */
final class Padded {
  /** Up to this order, a loop over the entries costs less than a call for each row. */
  private static final int MOST_BY_ENTRY = 7;

  final int order;
  final int stride;
  final int size;

  /** After {@link #squaredNorm}, the sum of squares in each column. */
  final double[] columns;

  private final double[] scratch;
  private final int[] positions;

  Padded(int order) {
    this.order = order;
    stride = SquareLoops.padded(order);
    size = stride * stride;
    columns = new double[stride];
    scratch = SquareLoops.productScratch(order);
    positions = positions(order <= MOST_BY_ENTRY ? order : 0, stride, 1);
  }

  /** Returns where each entry goes, row by row, if rows are stride·step apart and columns step. */
  static int[] positions(int order, int stride, int step) {
    int[] positions = new int[order * order];
    for (int at = 0; at < positions.length; at++) {
      positions[at] = (at / order * stride + at % order) * step;
    }
    return positions;
  }

  double[] zeros() {
    return new double[size];
  }

  /** out = a·b, where out is neither. */
  void product(double[] a, double[] b, double[] out) {
    SquareLoops.ACTIVE.product(a, b, out, order, scratch);
  }

  /** Returns the square of the Frobenius norm, which is NaN if an entry is. */
  double squaredNorm(double[] a) {
    SquareLoops.ACTIVE.columnSquares(a, order, stride, columns);
    double sum = 0;
    for (int j = 0; j < stride; j += SquareLoops.GROUP) {
      sum += (columns[j] + columns[j + 1]) + (columns[j + 2] + columns[j + 3]);
    }
    return sum;
  }

  /** Copies entries that are given row by row into a padded matrix. */
  void pad(double[] entries, double[] out) {
    if (order == stride) {
      System.arraycopy(entries, 0, out, 0, size);
    } else if (order <= MOST_BY_ENTRY) {
      for (int at = 0; at < positions.length; at++) {
        out[positions[at]] = entries[at];
      }
    } else {
      for (int i = 0; i < order; i++) {
        System.arraycopy(entries, i * order, out, i * stride, order);
      }
    }
  }

  /** Copies out the entries of a padded matrix that starts at {@code from}, row by row. */
  void unpad(double[] a, int from, double[] entries) {
    if (order == stride) {
      System.arraycopy(a, from, entries, 0, size);
    } else if (order <= MOST_BY_ENTRY) {
      for (int at = 0; at < positions.length; at++) {
        entries[at] = a[from + positions[at]];
      }
    } else {
      for (int i = 0; i < order; i++) {
        System.arraycopy(a, from + i * stride, entries, i * order, order);
      }
    }
  }
}
