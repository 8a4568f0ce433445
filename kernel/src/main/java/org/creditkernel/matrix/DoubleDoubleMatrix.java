package org.creditkernel.matrix;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import java.util.Arrays;

/**
 * A working matrix of unevaluated sums high + low (Dekker, 1971). Each row is an array of its own,
 * which lets the JIT vectorise the loops over rows.
 */
final class DoubleDoubleMatrix extends WorkingMatrix<DoubleDoubleMatrix> {
  private static final int BITS = 104;
  private static final double SHAKE = Math.scalb(1.0, SHAKE_BITS - BITS);

  private final double[][] high;
  private final double[][] low;

  DoubleDoubleMatrix(int order) {
    super(order);
    high = new double[order][order];
    low = new double[order][order];
  }

  @Override
  DoubleDoubleMatrix blank() {
    return new DoubleDoubleMatrix(order);
  }

  @Override
  int bits() {
    return BITS;
  }

  @Override
  int leastExponent() {
    return Double.MIN_EXPONENT;
  }

  @Override
  void set(int i, int j, double x, double y, int exponent) {
    // Scaling x first keeps a product from underflowing that the exponent would bring back.
    int shift = y == 0 ? 0 : Math.getExponent(y);
    double scaled = Math.scalb(x, exponent + shift);
    double fraction = Math.scalb(y, -shift);
    high[i][j] = scaled * fraction;
    low[i][j] = productError(scaled, fraction, high[i][j]);
  }

  @Override
  double get(int i, int j, int exponent) {
    return Math.scalb(high[i][j], exponent);
  }

  @Override
  int exponent(int i, int j) {
    return exponentOf(high[i][j]);
  }

  @Override
  void clear() {
    for (int i = 0; i < order; i++) {
      Arrays.fill(high[i], 0);
      Arrays.fill(low[i], 0);
    }
  }

  @Override
  void setProduct(DoubleDoubleMatrix a, DoubleDoubleMatrix b) {
    clear();
    for (int i = 0; i < order; i++) {
      for (int k = 0; k < order; k++) {
        if (a.high[i][k] != 0) {
          addScaled(a.high[i][k], a.low[i][k], b.high[k], b.low[k], high[i], low[i]);
        }
      }
      normalise(high[i], low[i]);
    }
  }

  @Override
  void add(double weight, DoubleDoubleMatrix x) {
    for (int i = 0; i < order; i++) {
      addScaled(weight, 0, x.high[i], x.low[i], high[i], low[i]);
      normalise(high[i], low[i]);
    }
  }

  @Override
  void add(int i, int j, double weight, DoubleDoubleMatrix x) {
    double term = weight * x.high[i][j];
    add(i, j, term, fma(weight, x.low[i][j], productError(weight, x.high[i][j], term)));
  }

  private void add(int i, int j, double term, double termLow) {
    double sum = high[i][j] + term;
    double rest = low[i][j] + termLow + sumError(high[i][j], term, sum);
    high[i][j] = sum + rest;
    low[i][j] = sumError(sum, rest, high[i][j]);
  }

  @Override
  void addToDiagonal(int i, double value) {
    add(i, i, value, 0);
  }

  @Override
  void divide(double divisor) {
    for (int i = 0; i < order; i++) {
      divide(high[i], low[i], divisor, 0);
    }
  }

  private static void divide(double[] high, double[] low, double divisor, double divisorLow) {
    for (int j = 0; j < high.length; j++) {
      double quotient = high[j] / divisor;
      double back = quotient * divisor;
      double rest = (high[j] - back) - productError(quotient, divisor, back) + low[j];
      low[j] = (rest - quotient * divisorLow) / divisor;
      high[j] = quotient;
    }
    normalise(high, low);
  }

  @Override
  void shake(int i, int j, double fraction) {
    add(i, j, 0, high[i][j] * (fraction * SHAKE));
  }

  @Override
  void swap(int i, int j, int otherI, int otherJ) {
    swap(high, i, j, otherI, otherJ);
    swap(low, i, j, otherI, otherJ);
  }

  @Override
  void exchange(int k) {
    double pivot = high[k][k];
    double pivotLow = low[k][k];
    high[k][k] = 1;
    low[k][k] = 0;
    divide(high[k], low[k], pivot, pivotLow);
    for (int i = 0; i < order; i++) {
      double weight = -high[i][k];
      double weightLow = -low[i][k];
      if (i != k && weight != 0) {
        high[i][k] = 0;
        low[i][k] = 0;
        addScaled(weight, weightLow, high[k], low[k], high[i], low[i]);
        normalise(high[i], low[i]);
      }
    }
  }

  private static void addScaled(
      double weight, double weightLow, double[] x, double[] xLow, double[] high, double[] low) {
    for (int j = 0; j < high.length; j++) {
      double term = weight * x[j];
      double termLow = fma(weight, xLow[j], fma(weightLow, x[j], productError(weight, x[j], term)));
      double sum = high[j] + term;
      low[j] += sumError(high[j], term, sum) + termLow;
      high[j] = sum;
    }
  }

  private static void normalise(double[] high, double[] low) {
    for (int j = 0; j < high.length; j++) {
      double sum = high[j] + low[j];
      low[j] = sumError(high[j], low[j], sum);
      high[j] = sum;
    }
  }
}
