package org.creditkernel.simulation;

import org.creditkernel.internal.Cholesky;

/**
 * The mean of a value, less the part of its error that a regression on controls of known mean
 * explains (Glasserman, 2004, section 4.1). A draw holds the controls and then the value.
 */
final class ControlVariates {
  /** A control that the earlier ones explain to this share of its variance adds only rounding. */
  private static final double REDUNDANT = 1e-10;

  private final double[] known;
  private final int size;
  private final double[] means;
  private final double[] gaps;
  private final double[] products;

  /** The sum of each entry's changes when the steps are doubled. */
  private final double[] coarsening;

  private long count;

  ControlVariates(double[] known) {
    this.known = known;
    size = known.length + 1;
    means = new double[size];
    gaps = new double[size];
    coarsening = new double[size];
    products = new double[size * size];
  }

  /** Adds a draw, and the same draw with steps of twice the length. */
  void add(double[] draw, double[] coarse) {
    count++;
    for (int i = 0; i < size; i++) {
      gaps[i] = draw[i] - means[i];
      means[i] += gaps[i] / (double) count;
      coarsening[i] += coarse[i] - draw[i];
      for (int j = 0; j <= i; j++) {
        products[i * size + j] += gaps[j] * (draw[i] - means[i]);
      }
    }
  }

  MonteCarloEstimate estimate() {
    double[] root = new double[size * size];
    Cholesky.factorise(size, products, REDUNDANT, root);
    double[] errors = means.clone();
    for (int i = 0; i < known.length; i++) {
      errors[i] -= known[i];
    }
    double n = (double) count;
    // The trapezoid rule's error is of second order, so doubling the steps adds three times it.
    return new MonteCarloEstimate(
        unexplained(root, errors),
        root[size * size - 1] / Math.sqrt(n * (n - size)),
        Math.abs(unexplained(root, coarsening.clone())) / (3 * n));
  }

  /** Takes from the last entry its regression on the others, by forward substitution. */
  private double unexplained(double[] root, double[] entries) {
    for (int j = 0; j < known.length; j++) {
      double standardised = root[j * size + j] > 0 ? entries[j] / root[j * size + j] : 0;
      for (int i = j + 1; i < size; i++) {
        entries[i] -= root[i * size + j] * standardised;
      }
    }
    return entries[size - 1];
  }
}
