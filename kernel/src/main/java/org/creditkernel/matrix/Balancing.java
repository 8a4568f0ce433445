package org.creditkernel.matrix;

import java.util.Arrays;

/**
 * The similarity S⁻¹AS, with powers of two on the diagonal of S, that evens out the size of each
 * row and its column (Parlett and Reinsch, 1969). It rounds nothing unless an entry underflows.
 *
 * <p>The sums include the diagonal, as James, Langou and Lowery (2014) advise, so that a triangular
 * matrix is scaled only as far as helps.
 */
final class Balancing {
  /** Balance is an economy, so stopping early costs time and not accuracy. */
  private static final int MOST_SWEEPS = 100;

  /** A row and its column are left alone until one is about 2^this times the other. */
  private static final int TOLERATED_GAP = 3;

  /** Sums are taken in this unit, so that they cannot overflow. */
  private static final double UNIT = 0x1p-16;

  private final Padded shape;
  private final int[] exponents;

  Balancing(Padded shape) {
    this.shape = shape;
    this.exponents = new int[shape.order];
  }

  /** Balances a in place, and returns whether that changed it. */
  boolean apply(double[] a) {
    Arrays.fill(exponents, 0);
    int sweeps = 0;
    while (sweeps < MOST_SWEEPS && sweep(a)) {
      sweeps++;
    }
    return sweeps > 0;
  }

  /** Returns the exponent of the power of two that turns entry (i, j) of f(S⁻¹AS) into f(A)'s. */
  int gain(int i, int j) {
    return exponents[i] - exponents[j];
  }

  /** Returns the largest {@link #gain}. */
  int spread() {
    int least = exponents[0];
    int most = least;
    for (int exponent : exponents) {
      least = Math.min(least, exponent);
      most = Math.max(most, exponent);
    }
    return most - least;
  }

  /** Turns f(S⁻¹AS) into f(A). */
  void undo(double[] f) {
    for (int i = 0; i < shape.order; i++) {
      for (int j = 0; j < shape.order; j++) {
        f[i * shape.stride + j] = Math.scalb(f[i * shape.stride + j], gain(i, j));
      }
    }
  }

  private boolean sweep(double[] a) {
    int stride = shape.stride;
    boolean changed = false;
    for (int i = 0; i < shape.order; i++) {
      double row = 0;
      double column = 0;
      for (int j = 0; j < shape.order; j++) {
        row += UNIT * Math.abs(a[i * stride + j]);
        column += UNIT * Math.abs(a[j * stride + i]);
      }
      // A row or column of zeros counts as one of size 1, below which nothing is gained.
      int gap = Math.getExponent(Math.max(row, UNIT)) - Math.getExponent(Math.max(column, UNIT));
      if (Math.abs(gap) >= TOLERATED_GAP) {
        shift(a, i, gap / 2);
        changed = true;
      }
    }
    return changed;
  }

  private void shift(double[] a, int i, int exponent) {
    double up = Math.scalb(1.0, exponent);
    double down = 1 / up;
    for (int j = 0; j < shape.order; j++) {
      if (j != i) {
        a[i * shape.stride + j] *= down;
        a[j * shape.stride + i] *= up;
      }
    }
    exponents[i] += exponent;
  }
}
