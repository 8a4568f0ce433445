package org.creditkernel.estimation.calibration;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The model gᵀs − ½sᵀ(H + ridge)s of the gain in log-likelihood from a step s, with some axes
 * frozen. With H + ridge = LLᵀ and Lr = g, it is the least-squares problem |Lᵀs − r|².
 */
final class Quadratic {
  /** Leaves a direction without information a standard deviation of 10 large moves. */
  static final double RIDGE = 0.01;

  private static final int MAX_TRIES = 200;

  final int size;
  final boolean[] frozen;

  /** L, in row order. */
  final double[] root;

  /** r. */
  final double[] target;

  Quadratic(double[] gradient, double[][] curvature, boolean[] frozen, double ridge) {
    size = gradient.length;
    this.frozen = frozen;
    root = factorise(curvature, ridge);
    target = new double[size];
    for (int i = 0; i < size; i++) {
      target[i] = frozen[i] ? 0 : gradient[i];
    }
    TriangularSolver_DDRM.solveL(root, target, size);
  }

  /** Freezes the axes that are on a bound and are pushed against it. */
  static boolean[] blocked(List<Axis> axes, double[] point, double[] push) {
    boolean[] blocked = new boolean[point.length];
    for (int i = 0; i < point.length; i++) {
      blocked[i] = push[i] < 0 ? point[i] <= axes.get(i).low() : point[i] >= axes.get(i).high();
    }
    return blocked;
  }

  /** Rounding can cost a matrix its definiteness, which a slightly larger diagonal restores. */
  private double[] factorise(double[][] curvature, double ridge) {
    double inflation = 1e-13;
    for (int attempt = 0; attempt < MAX_TRIES; attempt++, inflation *= 10) {
      DMatrixRMaj matrix = new DMatrixRMaj(size, size);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          matrix.set(i, j, frozen[i] || frozen[j] ? 0 : curvature[i][j]);
        }
        matrix.set(i, i, Math.abs(curvature[i][i]) * (1 + inflation) + ridge);
      }
      if (size == 0 || new CholeskyDecompositionInner_DDRM(true).decompose(matrix)) {
        return matrix.data;
      }
    }
    throw new IllegalArgumentException("the information matrix is not finite");
  }

  /** The squared length of the best step, in standard deviations: twice the gain. */
  double decrement() {
    return Score.dot(target, target, 0);
  }

  double[] step() {
    double[] step = target.clone();
    TriangularSolver_DDRM.solveTranL(root, step, size);
    return step;
  }

  /** Returns (H + ridge)⁻¹·vector, with zeros on the frozen axes. */
  double[] solve(double[] vector) {
    double[] solution = new double[size];
    for (int i = 0; i < size; i++) {
      solution[i] = frozen[i] ? 0 : vector[i];
    }
    TriangularSolver_DDRM.solveL(root, solution, size);
    TriangularSolver_DDRM.solveTranL(root, solution, size);
    return solution;
  }
}
