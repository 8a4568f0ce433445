package org.creditkernel.estimation.internal;

import java.util.function.IntToDoubleFunction;
import org.creditkernel.internal.Cholesky;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/**
 * The curvature H = LLᵀ of a log-likelihood, along the axes that are not frozen. Its inverse gives
 * Newton's step, the distance to the top and the standard errors.
 */
public final class Information {
  private final int size;
  private final boolean[] frozen;
  private final double[] root;
  private final boolean definite;

  /**
   * Factorises a symmetric matrix.
   *
   * @param diagonal stands in for the matrix's own, and must be positive on a frozen axis
   * @param negligible a pivot below this share of its diagonal entry is a direction left open
   */
  public Information(
      double[][] matrix, IntToDoubleFunction diagonal, boolean[] frozen, double negligible) {
    this.frozen = frozen;
    size = frozen.length;
    root = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        root[i * size + j] = frozen[i] || frozen[j] ? 0 : matrix[i][j];
      }
      root[i * size + i] = diagonal.applyAsDouble(i);
    }
    definite = Cholesky.factorise(size, root, negligible, root) < 0;
  }

  /** Returns whether no direction is left open. If one is, the other methods mean nothing. */
  public boolean isDefinite() {
    return definite;
  }

  /** Returns an entry of L. */
  public double root(int row, int column) {
    return root[row * size + column];
  }

  /** Returns L⁻¹·vector, with zeros on the frozen axes. */
  public double[] standardise(double[] vector) {
    double[] solution = new double[size];
    for (int i = 0; i < size; i++) {
      solution[i] = frozen[i] ? 0 : vector[i];
    }
    TriangularSolver_DDRM.solveL(root, solution, size);
    return solution;
  }

  /** Returns H⁻¹·vector, with zeros on the frozen axes. Of the gradient, it is Newton's step. */
  public double[] solve(double[] vector) {
    double[] solution = standardise(vector);
    TriangularSolver_DDRM.solveTranL(root, solution, size);
    return solution;
  }

  /**
   * Returns gᵀH⁻¹g, the variance of a function with gradient g. For the log-likelihood's own
   * gradient it is the squared distance to the top, in standard errors.
   */
  public double variance(double[] gradient) {
    double sum = 0;
    for (double component : standardise(gradient)) {
      sum += component * component;
    }
    return sum;
  }
}
