package org.creditkernel.estimation.filter;

import java.util.Arrays;

/**
 * The law of standard normal unknowns u after linear observations y = a·u + noise, taken one at a
 * time by Givens rotations without square roots (Gentleman, 1973).
 *
 * <p>The precision is RᵀDR, with R unit upper triangular. D only grows, so nothing cancels however
 * exact an observation is. Each rotation leaves the observation's innovation and its precision.
 */
final class Regression {
  private final int size;
  private final double[] d;
  private final double[] r;
  private final double[] z;

  /** The last observation less its forecast from the earlier ones. */
  double innovation;

  /** The reciprocal of that innovation's variance. */
  double precision;

  Regression(int size) {
    this.size = size;
    d = new double[size];
    r = new double[size * size];
    z = new double[size];
  }

  void reset() {
    Arrays.fill(d, 1);
    Arrays.fill(r, 0);
    Arrays.fill(z, 0);
  }

  /** Takes in one observation whose noise has variance 1/weight. Overwrites {@code a}. */
  void observe(double[] a, double y, double weight) {
    for (int i = 0; i < size; i++) {
      double pivot = a[i];
      double grown = d[i] + weight * pivot * pivot;
      double inverse = 1 / grown;
      double cosine = d[i] * inverse;
      double sine = weight * pivot * inverse;
      d[i] = grown;
      weight *= cosine;
      for (int j = i + 1; j < size; j++) {
        double entry = a[j];
        a[j] = entry - pivot * r[i * size + j];
        r[i * size + j] = cosine * r[i * size + j] + sine * entry;
      }
      double rest = y - pivot * z[i];
      z[i] = cosine * z[i] + sine * y;
      y = rest;
    }
    innovation = y;
    precision = weight;
  }

  /** Writes the mean of the last {@code mean.length} unknowns. */
  void mean(double[] mean) {
    int first = size - mean.length;
    for (int i = size - 1; i >= first; i--) {
      double sum = z[i];
      for (int j = i + 1; j < size; j++) {
        sum -= r[i * size + j] * mean[j - first];
      }
      mean[i - first] = sum;
    }
  }

  /** Turns a root L of the prior covariance of x = L·(the last n unknowns) into the posterior's. */
  void shrink(double[] root, int n) {
    int first = size - n;
    for (int row = 0; row < n * n; row += n) {
      for (int j = 1; j < n; j++) {
        for (int i = 0; i < j; i++) {
          root[row + j] -= root[row + i] * r[(first + i) * size + first + j];
        }
      }
      for (int j = 0; j < n; j++) {
        root[row + j] /= Math.sqrt(d[first + j]);
      }
    }
  }

  /** Returns the product of two vectors in the metric of the precision. */
  double product(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double a = left[i];
      double b = right[i];
      for (int j = i + 1; j < size; j++) {
        a += r[i * size + j] * left[j];
        b += r[i * size + j] * right[j];
      }
      sum += d[i] * a * b;
    }
    return sum;
  }
}
