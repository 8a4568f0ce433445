package org.creditkernel.estimation.spreads;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.creditkernel.estimation.internal.Information;
import org.jspecify.annotations.Nullable;

/** The inverse of the observed information, and standard errors from it by the delta method. */
final class Covariance {
  /** A pivot below this share of its diagonal entry is a direction that the data leave open. */
  private static final double MIN_PIVOT = 1e-9;

  static final Covariance NONE = new Covariance(null);

  private final @Nullable Information information;

  private Covariance(@Nullable Information information) {
    this.information = information;
  }

  /**
   * Frozen parameters have no variance. Every result is NaN unless the information on the others is
   * positive definite.
   */
  static Covariance of(double[][] matrix, boolean[] frozen) {
    Information information =
        new Information(matrix, i -> frozen[i] ? 1 : matrix[i][i], frozen, MIN_PIVOT);
    boolean finite =
        IntStream.range(0, frozen.length).allMatch(i -> Double.isFinite(information.root(i, i)));
    return finite && information.isDefinite() ? new Covariance(information) : NONE;
  }

  static Covariance ofIndependent(double... variances) {
    int n = variances.length;
    return new Covariance(
        new Information(new double[n][n], i -> 1 / variances[i], new boolean[n], 0));
  }

  boolean exists() {
    return information != null;
  }

  /** Returns the standard error of a function with this gradient. */
  double standardError(double... gradient) {
    return information == null ? Double.NaN : Math.sqrt(information.variance(gradient));
  }

  /** Returns the standard error of each component of a function at the estimate. */
  double[] standardErrors(UnaryOperator<double[]> function, double[] estimate) {
    double[][] jacobian = new double[function.apply(estimate).length][estimate.length];
    for (int j = 0; j < estimate.length; j++) {
      double[] unit = new double[estimate.length];
      unit[j] = 1;
      double step = 1e-4 * standardError(unit);
      double[] point = estimate.clone();
      point[j] += step;
      double[] above = function.apply(point);
      point[j] -= 2 * step;
      double[] below = function.apply(point);
      for (int i = 0; i < jacobian.length; i++) {
        jacobian[i][j] = (above[i] - below[i]) / (2 * step);
      }
    }
    return Arrays.stream(jacobian).mapToDouble(this::standardError).toArray();
  }
}
