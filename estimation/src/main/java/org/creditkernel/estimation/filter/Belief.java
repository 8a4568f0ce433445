package org.creditkernel.estimation.filter;

import org.creditkernel.internal.Cholesky;

/** The law of the state during a pass: x = mean + root·u, with u standard normal. */
final class Belief {
  /** The corner of max(x, floor) is rounded over this many standard deviations on each side. */
  private static final double ROUNDING = 0.25;

  /** A pivot below this share of its variance is rounding error. */
  static final double LOST_PIVOT = 0x1p-50;

  final int size;
  final double[] mean;
  final double[] root;
  final double[] floor;
  private final Dynamics dynamics;
  private final double[] previous;
  private final double[] decay;
  private final double[] covariance;

  Belief(Dynamics dynamics) {
    this.dynamics = dynamics;
    size = dynamics.size();
    mean = new double[size];
    root = new double[size * size];
    floor = new double[size];
    previous = new double[size];
    decay = new double[size];
    covariance = new double[size * size];
    for (int i = 0; i < size; i++) {
      floor[i] = dynamics.floor(i);
    }
  }

  void start() {
    dynamics.start(mean, covariance);
    Cholesky.factorise(size, covariance, LOST_PIVOT, root);
  }

  /** Moves on to a date. The noise is affine in the state, so its mean is its value at the mean. */
  void predict(int date) {
    System.arraycopy(mean, 0, previous, 0, size);
    dynamics.step(date, previous, mean, decay, covariance);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i * size + j] += decay[i] * decay[j] * covariance(i, j);
      }
    }
    Cholesky.factorise(size, covariance, LOST_PIVOT, root);
  }

  /** Writes mean + root·u. The output may be the mean itself. */
  void locate(double[] u, double[] state) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += root[i * size + j] * u[j];
      }
      state[i] = mean[i] + sum;
    }
  }

  /** The inverse of {@link #locate}, with 0 along directions in which the state is certain. */
  void standardise(double[] states, int offset, double[] u) {
    for (int i = 0; i < size; i++) {
      double rest = states[offset + i] - mean[i];
      for (int j = 0; j < i; j++) {
        rest -= root[i * size + j] * u[j];
      }
      u[i] = root[i * size + i] > 0 ? rest / root[i * size + i] : 0;
    }
  }

  /**
   * Lifts components to their floors, as Chen and Scott (2003) do, and moves the others by their
   * regression on the lifted one, which disturbs the fit least. The rounded corner keeps the
   * likelihood differentiable.
   */
  void respectFloors() {
    for (int i = 0; i < size; i++) {
      double variance = covariance(i, i);
      double width = ROUNDING * Math.sqrt(variance);
      double room = mean[i] - floor[i];
      if (room < width && variance > 0) {
        double lift = room <= -width ? -room : (width - room) * (width - room) / (4 * width);
        for (int j = 0; j < size; j++) {
          mean[j] += lift * covariance(i, j) / variance;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      mean[i] = Math.max(mean[i], floor[i]);
    }
  }

  double covariance(int i, int j) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += root[i * size + k] * root[j * size + k];
    }
    return sum;
  }
}
