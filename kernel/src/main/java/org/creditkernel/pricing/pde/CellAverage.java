package org.creditkernel.pricing.pde;

import java.util.function.DoubleUnaryOperator;

/**
 * The mean of a payoff over the cell around a node. With its plain value at the node, a jump would
 * cost an order of convergence, and a kink would make the error erratic (Pooley, Vetzal and
 * Forsyth, 2003).
 */
final class CellAverage {
  /** Halvings that place a jump within a billionth of the cell. */
  private static final int MAX_DEPTH = 30;

  private static final double TOLERANCE = 1e-13;

  private CellAverage() {}

  /**
   * Simpson's rule, refined into the rougher half alone, which finds one break in a cell at a
   * bounded cost.
   */
  static double of(DoubleUnaryOperator f, double low, double high) {
    double[] samples = new double[9];
    double start = low;
    double share = 1;
    double mean = 0;
    for (int depth = 0; ; depth++) {
      double size = 0;
      for (int k = 0; k < samples.length; k++) {
        samples[k] = f.applyAsDouble(start + (high - low) * share * k / 8);
        size = Math.max(size, Math.abs(samples[k]));
      }
      share /= 2;
      double left = roughness(samples, 0);
      double right = roughness(samples, 4);
      if (depth == MAX_DEPTH || Math.max(left, right) * share <= TOLERANCE * size) {
        return mean + share * (simpson(samples, 0) + simpson(samples, 4));
      }
      mean += share * simpson(samples, left > right ? 4 : 0);
      start += left > right ? 0 : (high - low) * share;
    }
  }

  private static double simpson(double[] f, int k) {
    return (f[k] + 4 * f[k + 1] + 2 * f[k + 2] + 4 * f[k + 3] + f[k + 4]) / 12;
  }

  /** The fourth difference, which a cubic does not have. */
  private static double roughness(double[] f, int k) {
    return Math.abs(f[k] - 4 * f[k + 1] + 6 * f[k + 2] - 4 * f[k + 3] + f[k + 4]);
  }
}
