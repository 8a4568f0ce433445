package org.creditkernel.matrix;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;

/**
 * Repeated squaring of X = U + F, where U is diagonal with entries 1 or 0 and only F is stored.
 *
 * <p>X starts near I. Adding I would round away the slow modes of a stiff matrix, and every
 * squaring would double that error. Leaving it out for good would round away a mode that decays. So
 * each diagonal entry keeps its 1 apart until the entry falls below ½, where adding it is exact.
 * The step is X² − U = F² + (uᵢ + uⱼ)Fᵢⱼ.
 *
 * <p>The terms that a step sums have a root mean square of at most c·‖X‖, where c is the largest
 * norm of a column. The step's <i>cancellation</i> is that over ‖X²‖. It is 1 for an orthogonal
 * matrix, and large for one far from normal.
 */
final class Squaring {
  /** X − I before {@link #square}, for the caller to fill, and X^(2^count) after. */
  double[] f;

  private final Padded shape;
  private final double[] units;
  private final double[] unitSums;
  private double[] next;
  private boolean allUnits;

  /** ‖X‖² and c² when X was last measured. */
  private double squaredNorm;

  private double squaredColumn;

  Squaring(Padded shape) {
    this.shape = shape;
    f = shape.zeros();
    next = shape.zeros();
    units = new double[shape.order];
    unitSums = shape.zeros();
  }

  /**
   * Squares X so many times.
   *
   * @return the square of the worst cancellation if that is measured, and at least 1
   */
  double square(int count, boolean measured) {
    if (!allUnits) {
      Arrays.fill(units, 1);
      Arrays.fill(unitSums, 2);
      allUnits = true;
    }
    int diagonalStep = shape.stride + 1;
    double worst = 1;
    if (measured) {
      measure();
    }
    for (int done = 0; done < count; done++) {
      for (int i = 0; i < shape.order; i++) {
        if (f[i * diagonalStep] < -0.5 && units[i] != 0) {
          absorbUnit(i);
        }
      }
      step();
      if (measured) {
        double before = squaredNorm;
        double column = squaredColumn;
        measure();
        worst = Math.max(worst, before / squaredNorm * column);
      }
    }
    for (int i = 0; i < shape.order; i++) {
      f[i * diagonalStep] += units[i];
    }
    return worst;
  }

  private void measure() {
    shape.squaredNorm(f);
    double sum = 0;
    double largest = 0;
    for (int j = 0; j < shape.order; j++) {
      double column = shape.columns[j] + units[j] * (1 + 2 * f[j * shape.stride + j]);
      sum += column;
      largest = column > largest ? column : largest;
    }
    squaredNorm = sum;
    squaredColumn = largest;
  }

  private void step() {
    double[] square = next;
    shape.product(f, f, square);
    Loops.ACTIVE.multiplyAdd(unitSums, f, square, square, shape.order * shape.stride);
    next = f;
    f = square;
  }

  private void absorbUnit(int i) {
    f[i * shape.stride + i] += 1;
    units[i] = 0;
    allUnits = false;
    for (int j = 0; j < shape.order; j++) {
      unitSums[i * shape.stride + j] = units[j];
      unitSums[j * shape.stride + i] = units[j];
    }
  }
}
