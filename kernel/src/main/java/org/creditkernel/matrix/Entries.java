package org.creditkernel.matrix;

import org.ejml.data.DMatrixRMaj;

/** Checks and plain facts about the entries of a matrix, which are held row by row. */
final class Entries {
  private Entries() {}

  static void requireOrderUpTo(int most, int order) {
    if (order < 1 || order > most) {
      throw new IllegalArgumentException(
          "a matrix must have from 1 to " + most + " rows, not " + order);
    }
  }

  static void requireSquare(DMatrixRMaj a) {
    if (a.numRows != a.numCols) {
      throw new IllegalArgumentException(
          "the matrix must be square, not " + a.numRows + " by " + a.numCols);
    }
  }

  static void requireShape(DMatrixRMaj a, int rows, int columns, String name) {
    if (a.numRows != rows || a.numCols != columns) {
      throw new IllegalArgumentException(
          name
              + " is "
              + a.numRows
              + " by "
              + a.numCols
              + ", but must be "
              + rows
              + " by "
              + columns);
    }
  }

  static void requireFinite(DMatrixRMaj a, String name) {
    requireFinite(a.data, a.numRows, a.numCols, name);
  }

  static void requireFinite(double[] a, int order) {
    requireFinite(a, order, order, "");
  }

  private static void requireFinite(double[] a, int rows, int columns, String name) {
    for (int at = 0; at < rows * columns; at++) {
      if (!Double.isFinite(a[at])) {
        throw new IllegalArgumentException(
            "the entry in row %s, column %s%s is %s; every entry must be a finite number"
                .formatted(
                    at / columns + 1,
                    at % columns + 1,
                    name.isEmpty() ? "" : " of " + name,
                    a[at]));
      }
    }
  }

  /** Returns whether sign·A is a Metzler matrix: one with no negative entry off its diagonal. */
  static boolean isMetzler(double sign, double[] a, int order) {
    for (int at = 1; at < order * order; at += order + 1) {
      for (int j = 0; j < order; j++) {
        if (sign * a[at + j] < 0) {
          return false;
        }
      }
    }
    return true;
  }
}
