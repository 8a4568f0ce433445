package org.creditkernel.matrix.internal;

import static org.creditkernel.simd.internal.Loops.LANES;

import java.util.Arrays;
import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.simd.internal.Arithmetic;
import org.creditkernel.simd.internal.Elementary;
import org.ejml.data.DMatrixRMaj;

/**
 * A Riccati solution at the ends of its steps. The knots depend on the equation alone: a later
 * horizon only adds more. Steps halve as the solution grows, so they never cross a pole.
 */
final class Knots {
  /** Each step adds a rounding error or so to the exponent. */
  private static final int MAX_STEPS = 20_000;

  private static final int MAX_ENTRIES = 1 << 24;

  /** A solution that needs steps this much shorter than its first ones is at a pole. */
  private static final double POLE = 0x1p-36;

  private static final int FEW = 256;

  private final MatrixExponential exponential;
  private final DMatrixRMaj matrix;
  private final int entries;
  private double[] times = new double[16];
  private double[] levels = new double[16];
  private double[] variances = new double[16];
  private double[] matrices;
  private int count;

  Knots(int order, DMatrixRMaj matrix) {
    this.matrix = matrix;
    entries = order * order;
    matrices = new double[2 * entries * times.length];
    exponential = new MatrixExponential(2 * order);
  }

  /** Returns whether an unusual equation has made this too large to keep for the next. */
  boolean isLarge() {
    return times.length > FEW;
  }

  /** Replaces the knots by those of an equation. */
  void solve(
      Hamiltonian hamiltonian, RiccatiStep flow, double[] observed, boolean withG, double horizon) {
    int order = hamiltonian.order;
    count = 0;
    Arrays.fill(flow.c, 0);
    Arrays.fill(flow.g, 0);
    for (int i = 0; i < order; i++) {
      flow.g[(i * order + i) * LANES] = observed[i];
    }
    double step = 0;
    double time = 0;
    double level = 0;
    double levelLow = 0;
    double variance = 0;
    for (int knot = 0; knot < MAX_STEPS && 2 * entries * knot < MAX_ENTRIES; knot++) {
      keep(time, level, variance, flow);
      double next = nextStep(hamiltonian, flow, time);
      if (time + next > horizon) {
        return;
      }
      if (next != step) {
        step = next;
        exponential.exp(hamiltonian.times(step, matrix), matrix);
        split(matrix, order, flow);
      }
      flow.advance(1, withG);
      time += step;
      // Late steps are all alike, and so would be the roundings of a plain sum.
      double rise =
          (Elementary.log(flow.determinant[0]) + step * hamiltonian.driftTrace) / 2 + levelLow;
      levelLow = Arithmetic.sumError(level, rise, level + rise);
      level += rise;
      variance += withG ? flow.variance[0] : 0;
    }
    throw new IllegalArgumentException(
        "correlated quadratic factors this fast can be priced up to "
            + (float) time
            + " years, not "
            + horizon
            + ": lower kappa, sigma or the maturity");
  }

  private static double nextStep(Hamiltonian hamiltonian, RiccatiStep flow, double time) {
    double longest = hamiltonian.longestStepFrom(flow.c);
    if (!(longest >= POLE * hamiltonian.step)) {
      throw new IllegalArgumentException(
          "the expectation is infinite from "
              + (float) time
              + " years on: a quadratic factor's negative weight is too large for its volatility");
    }
    double step = hamiltonian.step;
    while (step > longest) {
      step /= 2;
    }
    return step;
  }

  private static void split(DMatrixRMaj exponential, int order, RiccatiStep flow) {
    for (int block = 0; block < 4; block++) {
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          flow.exponential[block][(i * order + j) * LANES] =
              exponential.unsafe_get(block / 2 * order + i, block % 2 * order + j);
        }
      }
    }
  }

  private void keep(double time, double level, double variance, RiccatiStep flow) {
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      levels = Arrays.copyOf(levels, 2 * count);
      variances = Arrays.copyOf(variances, 2 * count);
      matrices = Arrays.copyOf(matrices, 2 * matrices.length);
    }
    times[count] = time;
    levels[count] = level;
    variances[count] = variance;
    for (int entry = 0; entry < entries; entry++) {
      matrices[2 * (count * entries + entry)] = flow.c[entry * LANES];
      matrices[2 * (count * entries + entry) + 1] = flow.g[entry * LANES];
    }
    count++;
  }

  /** Returns the last knot that is not after a time. */
  int before(double time) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (times[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  double time(int knot) {
    return times[knot];
  }

  double level(int knot) {
    return levels[knot];
  }

  double variance(int knot) {
    return variances[knot];
  }

  /** Puts a knot's C and G in a lane. */
  void load(int knot, RiccatiStep flow, int lane) {
    for (int entry = 0; entry < entries; entry++) {
      flow.c[entry * LANES + lane] = matrices[2 * (knot * entries + entry)];
      flow.g[entry * LANES + lane] = matrices[2 * (knot * entries + entry) + 1];
    }
  }
}
