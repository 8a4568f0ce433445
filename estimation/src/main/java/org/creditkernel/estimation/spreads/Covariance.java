package org.creditkernel.estimation.spreads;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The inverse of the observed information, and standard errors from it by the delta method. */
final class Covariance {
  /** A squared pivot below this, with a unit diagonal, is a direction that the data leave open. */
  private static final double MIN_PIVOT = 1e-9;

  private final double[][] matrix;

  private Covariance(double[][] matrix) {
    this.matrix = matrix;
  }

  /**
   * Inverts the information on the parameters that vary; the others have no variance. Every result
   * is NaN if it is not positive definite.
   */
  static Covariance of(double[][] information, boolean[] varies) {
    int[] free = IntStream.range(0, varies.length).filter(i -> varies[i]).toArray();
    double[] scale =
        Arrays.stream(free).mapToDouble(i -> 1 / Math.sqrt(information[i][i])).toArray();
    RealMatrix scaled = MatrixUtils.createRealMatrix(free.length, free.length);
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j <= i; j++) {
        scaled.setEntry(i, j, information[free[i]][free[j]] * scale[i] * scale[j]);
        scaled.setEntry(j, i, scaled.getEntry(i, j));
      }
    }
    RealMatrix inverse;
    try {
      inverse = new CholeskyDecomposition(scaled, 0, MIN_PIVOT).getSolver().getInverse();
    } catch (MathIllegalArgumentException notPositiveDefinite) {
      return none(varies.length);
    }
    double[][] matrix = new double[varies.length][varies.length];
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        matrix[free[i]][free[j]] = inverse.getEntry(i, j) * scale[i] * scale[j];
      }
    }
    return new Covariance(matrix);
  }

  static Covariance ofIndependent(double... variances) {
    return new Covariance(MatrixUtils.createRealDiagonalMatrix(variances).getData());
  }

  static Covariance none(int size) {
    double[][] matrix = new double[size][size];
    for (double[] row : matrix) {
      Arrays.fill(row, Double.NaN);
    }
    return new Covariance(matrix);
  }

  boolean exists() {
    return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }

  /** Returns the standard error of a function with this gradient. */
  double standardError(double... gradient) {
    double variance = 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        variance += gradient[i] * matrix[i][j] * gradient[j];
      }
    }
    return Math.sqrt(variance);
  }

  /** Returns the standard error of each component of a function at the estimate. */
  double[] standardErrors(UnaryOperator<double[]> function, double[] estimate) {
    double[][] jacobian = new double[function.apply(estimate).length][estimate.length];
    for (int j = 0; j < estimate.length; j++) {
      double step = 1e-4 * Math.sqrt(matrix[j][j]);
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
