package org.creditkernel.matrix;

import java.util.Arrays;
import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Loops;

/**
 * Repeated squaring of X = U + F, where U is diagonal with entries 1 or 0 and only F is stored.
 *
 * <p>X starts near I. Adding I would round away the slow modes of a stiff matrix, and every
 * squaring would double that error. Leaving it out for good would round away a mode that decays. So
 * each diagonal entry keeps its 1 apart until the entry falls below ½, where adding it is exact.
 * The step is X² − U = F² + (uᵢ + uⱼ)Fᵢⱼ.
 */
final class Squaring {
  private static final double LOG_HALF = -0.6931471805599453;

  /** With fewer squarings the norm is too small for cancellation to cost a digit. */
  private static final int FEWEST_THAT_CANCEL = 3;

  private static final double MOST_CANCELLATION = 3;

  private final Padded shape;
  private final double[] result;
  private final double[] units;
  private final double[] unitSums;
  private final double[] rowSums;
  private boolean allUnits;

  /** The two change places at each step. Between calls, f is the result. */
  private double[] f;

  private double[] square;

  /** Makes a workspace for the matrices X − I that the caller will put in {@code f}. */
  Squaring(Padded shape, double[] f) {
    this.shape = shape;
    this.f = f;
    result = f;
    units = new double[shape.order];
    unitSums = shape.zeros();
    square = shape.zeros();
    rowSums = new double[shape.order];
  }

  /**
   * Turns X − I into X^(2^count), and returns whether doubles were enough: they are not if the last
   * product cancelled, which is the mark of a matrix far from normal.
   */
  boolean square(int count) {
    start();
    int diagonalStep = shape.stride + 1;
    double uncancelled = 0;
    for (int done = 0; done < count; done++) {
      for (int i = 0; i < shape.order; i++) {
        if (f[i * diagonalStep] < -0.5 && units[i] != 0) {
          absorbUnit(i);
        }
      }
      if (done == count - 1 && count >= FEWEST_THAT_CANCEL) {
        uncancelled = normOfSquareOfMagnitudes();
      }
      step();
    }
    finish(count);
    for (int i = 0; i < shape.order; i++) {
      f[i * diagonalStep] += units[i];
    }
    // The signs of any orthogonal matrix cancel by about the root of its order.
    return uncancelled == 0
        || !(uncancelled > MOST_CANCELLATION * Math.sqrt(shape.order) * shape.norm(f));
  }

  /** ‖|X|·|X|‖, found as |X|·(|X|·1). */
  private double normOfSquareOfMagnitudes() {
    for (int i = 0; i < shape.order; i++) {
      double sum = 0;
      for (int j = 0; j < shape.order; j++) {
        sum += magnitude(i, j);
      }
      rowSums[i] = sum;
    }
    double norm = 0;
    for (int i = 0; i < shape.order; i++) {
      double sum = 0;
      for (int j = 0; j < shape.order; j++) {
        sum += magnitude(i, j) * rowSums[j];
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  private double magnitude(int i, int j) {
    return Math.abs(f[i * shape.stride + j] + (i == j ? units[i] : 0));
  }

  /**
   * Turns exp(A/2^count) − I into exp A for a triangular A. The diagonal is known at each step, so
   * its errors need not accumulate (Al-Mohy and Higham, 2009).
   *
   * @param a the entries of A, row by row without padding
   */
  void squareTriangular(int count, double[] a) {
    int order = shape.order;
    start();
    for (int left = count; left > 0; left--) {
      for (int i = 0; i < order; i++) {
        double exponent = Math.scalb(a[i * order + i], -left);
        if (exponent < LOG_HALF && units[i] != 0) {
          absorbUnit(i);
        }
        f[shape.diagonal(i)] =
            units[i] == 0 ? Elementary.exp(exponent) : Elementary.expm1(exponent);
      }
      step();
    }
    finish(count);
    for (int i = 0; i < order; i++) {
      f[shape.diagonal(i)] = Elementary.exp(a[i * order + i]);
    }
  }

  private void start() {
    if (!allUnits) {
      Arrays.fill(units, 1);
      Arrays.fill(unitSums, 2);
      allUnits = true;
    }
  }

  private void step() {
    double[] next = square;
    Loops.ACTIVE.squareAndAdd(f, unitSums, next, shape.order, shape.stride);
    square = f;
    f = next;
  }

  private void finish(int steps) {
    if (steps % 2 == 1) {
      System.arraycopy(f, 0, result, 0, shape.size);
      square = f;
      f = result;
    }
  }

  private void absorbUnit(int i) {
    f[shape.diagonal(i)] += 1;
    units[i] = 0;
    allUnits = false;
    for (int j = 0; j < shape.order; j++) {
      unitSums[i * shape.stride + j] = units[j];
      unitSums[j * shape.stride + i] = units[j];
    }
  }
}
