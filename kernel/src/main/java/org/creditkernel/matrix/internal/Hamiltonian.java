package org.creditkernel.matrix.internal;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;
import org.ejml.data.DMatrixRMaj;

/**
 * H = [[−A, 2Σ], [Q, A]] for a diagonal drift A, a covariance Σ and a diagonal weight Q, with the
 * longest step over which the block E11 + E12·C of exp(step·H) stays diagonally dominant.
 */
final class Hamiltonian {
  /** Bounds on the step times each part of H. Together they keep the coupling below 3/4. */
  private static final double MAX_DECAY = 1.5;

  private static final double MAX_GROWTH = 0.125;
  private static final double MAX_COUPLING = 0.5;
  private static final double MAX_FEEDBACK = 0.4;

  /** The step keeps the norm of step·H within 2, where the series needs 26 terms. */
  static final int MOST_TAYLOR_TERMS = 28;

  private static final double MAX_STEP = 16;
  private static final double TRUNCATION = 2e-17;

  private static final double[] OVER_FACTORIALS = new double[MOST_TAYLOR_TERMS];

  static {
    double factorial = 1;
    for (int k = 0; k < MOST_TAYLOR_TERMS; factorial *= ++k) {
      OVER_FACTORIALS[k] = 1 / factorial;
    }
  }

  final int order;
  final double step;
  final double driftTrace;

  private final double[] drift;
  private final double[][] covariance;
  private final double[] weights;

  /** The norm of step·H, after the scaling that makes its two off-diagonal blocks alike. */
  private final double reach;

  Hamiltonian(double[] drift, double[][] covariance, double[] weights) {
    this.drift = drift;
    this.covariance = covariance;
    this.weights = weights;
    order = drift.length;
    double speed = 0;
    double growth = 0;
    double variance = 0;
    double weight = 0;
    double trace = 0;
    for (int i = 0; i < order; i++) {
      double rowSum = 0;
      for (double entry : covariance[i]) {
        rowSum += 2 * Math.abs(entry);
      }
      variance = Math.max(variance, rowSum);
      weight = Math.max(weight, Math.abs(weights[i]));
      speed = Math.max(speed, Math.abs(drift[i]));
      growth = Math.max(growth, drift[i]);
      trace += drift[i];
    }
    driftTrace = trace;
    double coupling = Math.sqrt(variance * weight);
    double longest =
        Math.min(
            Math.min(MAX_STEP, MAX_DECAY / speed),
            Math.min(MAX_GROWTH / growth, MAX_COUPLING / coupling));
    // Five bits, so that sums of steps are exact.
    double unit = Math.scalb(1.0, Math.getExponent(longest) - 4);
    step = Math.floor(longest / unit) * unit;
    reach = step * (speed + coupling);
  }

  /** Returns the longest step from the solution C, which is in the first lane. */
  double longestStepFrom(double[] c) {
    double feedback = 0;
    for (int i = 0; i < order; i++) {
      double rowSum = 0;
      for (int j = 0; j < order; j++) {
        double entry = 0;
        for (int k = 0; k < order; k++) {
          entry += covariance[i][k] * c[(k * order + j) * Loops.LANES];
        }
        rowSum += 2 * Math.abs(entry);
      }
      feedback = rowSum <= feedback ? feedback : rowSum;
    }
    return MAX_FEEDBACK / feedback;
  }

  /** Sets a matrix to time·H, and returns it. */
  DMatrixRMaj times(double time, DMatrixRMaj matrix) {
    matrix.zero();
    for (int i = 0; i < order; i++) {
      matrix.unsafe_set(i, i, -time * drift[i]);
      matrix.unsafe_set(order + i, order + i, time * drift[i]);
      matrix.unsafe_set(order + i, i, time * weights[i]);
      for (int j = 0; j < order; j++) {
        matrix.unsafe_set(i, order + j, 2 * time * covariance[i][j]);
      }
    }
    return matrix;
  }

  /** Returns how many terms the Taylor series of the exponential needs over one step. */
  int taylorTerms() {
    int terms = 3;
    for (double term = reach * reach / 2; term > TRUNCATION; term *= reach / (terms - 1)) {
      terms++;
    }
    return terms;
  }

  /** Returns where each entry of the blocks E11, E12, E21 and E22 lies in a padded matrix. */
  static int[] placesByBlock(int order) {
    int stride = Loops.padded(2 * order);
    int[] places = new int[4 * order * order];
    for (int at = 0; at < places.length; at++) {
      int block = at / (order * order);
      places[at] =
          (block / 2 * order + at / order % order) * stride + block % 2 * order + at % order;
    }
    return places;
  }

  /**
   * Writes the coefficients of exp(s·step·H) as a polynomial in s: for each of the blocks E11, E12,
   * E21 and E22, one row of {@code terms} for each entry, with the highest power first.
   */
  void taylorCoefficients(
      int terms, DMatrixRMaj matrix, int[] places, double[][] scratch, double[] blocks) {
    int size = 2 * order;
    int stride = Loops.padded(size);
    int area = size * stride;
    double[] powers = scratch[0];
    double[] more = scratch[1];
    double[] leap = scratch[2];
    times(step, matrix);
    Arrays.fill(powers, 0, area, 0);
    for (int i = 0; i < size; i++) {
      powers[i * stride + i] = 1;
      System.arraycopy(matrix.data, i * size, leap, i * stride, size);
    }
    // The powers stand one below the other, so one product with the next power doubles them.
    for (int known = 1; known < terms; known *= 2) {
      int added = Math.min(known, terms - known);
      Loops.ACTIVE.product(powers, stride, leap, more, added * size, size, stride);
      System.arraycopy(more, 0, powers, known * area, added * area);
      if (2 * known < terms) {
        Loops.ACTIVE.product(leap, stride, leap, more, size, size, stride);
        System.arraycopy(more, 0, leap, 0, area);
      }
    }
    for (int row = 0; row < places.length; row++) {
      int place = places[row];
      int last = row * terms + terms - 1;
      for (int k = 0; k < terms; k++) {
        blocks[last - k] = OVER_FACTORIALS[k] * powers[k * area + place];
      }
    }
  }

  /** Returns the scratch space of {@link #taylorCoefficients}. */
  static double[][] taylorScratch(int order) {
    int area = 2 * order * Loops.padded(2 * order);
    return new double[][] {
      new double[MOST_TAYLOR_TERMS * area],
      new double[MOST_TAYLOR_TERMS / 2 * area],
      new double[area]
    };
  }
}
