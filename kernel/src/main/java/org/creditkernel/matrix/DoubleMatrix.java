package org.creditkernel.matrix;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;

/** A working matrix of plain doubles, whose products are the blocked ones. */
final class DoubleMatrix extends WorkingMatrix<DoubleMatrix> {
  private final double[][] rows;
  private final Padded shape;

  /** The two factors and their product, shared with every matrix that {@link #blank} makes. */
  private final double[][] padded;

  DoubleMatrix(Padded shape) {
    this(shape, new double[3][shape.size]);
  }

  private DoubleMatrix(Padded shape, double[][] padded) {
    super(shape.order);
    this.shape = shape;
    this.padded = padded;
    rows = Loops.rows(order, order);
  }

  @Override
  DoubleMatrix blank() {
    return new DoubleMatrix(shape, padded);
  }

  @Override
  int bits() {
    return 53;
  }

  @Override
  int leastExponent() {
    return Double.MIN_EXPONENT;
  }

  @Override
  void set(int i, int j, double x, double y, int exponent) {
    rows[i][j] = Math.scalb(x * y, exponent);
  }

  @Override
  double get(int i, int j, int exponent) {
    return exponent == 0 ? rows[i][j] : Math.scalb(rows[i][j], exponent);
  }

  @Override
  int exponent(int i, int j) {
    return exponentOf(rows[i][j]);
  }

  @Override
  void clear() {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  @Override
  void setProduct(DoubleMatrix a, DoubleMatrix b) {
    for (int i = 0; i < order; i++) {
      System.arraycopy(a.rows[i], 0, padded[0], i * shape.stride, order);
      System.arraycopy(b.rows[i], 0, padded[1], i * shape.stride, order);
    }
    shape.product(padded[0], padded[1], padded[2]);
    for (int i = 0; i < order; i++) {
      System.arraycopy(padded[2], i * shape.stride, rows[i], 0, order);
    }
  }

  @Override
  void add(double weight, DoubleMatrix x) {
    for (int i = 0; i < order; i++) {
      Loops.ACTIVE.addScaled(weight, x.rows[i], rows[i], rows[i], order);
    }
  }

  @Override
  void add(int i, int j, double weight, DoubleMatrix x) {
    rows[i][j] += weight * x.rows[i][j];
  }

  @Override
  void addToDiagonal(int i, double value) {
    rows[i][i] += value;
  }

  @Override
  void divide(double divisor) {
    for (double[] row : rows) {
      divide(row, divisor);
    }
  }

  private static void divide(double[] row, double divisor) {
    for (int j = 0; j < row.length; j++) {
      row[j] /= divisor;
    }
  }

  @Override
  void shake(int i, int j, double fraction) {
    rows[i][j] += rows[i][j] * Math.scalb(fraction, SHAKE_BITS - bits());
  }

  @Override
  void swap(int i, int j, int otherI, int otherJ) {
    swap(rows, i, j, otherI, otherJ);
  }

  @Override
  void exchange(int k) {
    double pivot = rows[k][k];
    rows[k][k] = 1;
    divide(rows[k], pivot);
    for (int i = 0; i < order; i++) {
      double weight = -rows[i][k];
      if (i != k && weight != 0) {
        rows[i][k] = 0;
        Loops.ACTIVE.addScaled(weight, rows[k], rows[i], rows[i], order);
      }
    }
  }
}
