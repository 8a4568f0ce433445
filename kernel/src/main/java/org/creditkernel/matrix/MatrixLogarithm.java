package org.creditkernel.matrix;

import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The principal logarithm of a real matrix, by inverse scaling and squaring: log A = 2^k·log
 * A^(1/2^k), with Denman and Beavers's (1976) square roots and a Padé approximant of log(I + X).
 *
 * <p>No eigenvectors are used, so complex, repeated and defective eigenvalues need no special care.
 * The error is a small multiple of the unit roundoff times the condition number of the matrix. Each
 * call allocates its own scratch space, and is safe on any thread.
 */
public final class MatrixLogarithm {
  /** The most rows that a matrix may have. */
  public static final int MAX_SIZE = 1000;

  /** Up to this norm of X the [5/5] approximant of log(I + X) is exact in double precision. */
  private static final double PADE_RADIUS = 0.06;

  /** That approximant is the five-point Gauss-Legendre rule for log(I + X) = ∫₀¹ X/(I + uX) du. */
  private static final double[] NODES = {
    0.5 - Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 6,
    0.5 - Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 6,
    0.5,
    0.5 + Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 6,
    0.5 + Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 6
  };

  private static final double[] WEIGHTS = {
    (322 - 13 * Math.sqrt(70)) / 1800,
    (322 + 13 * Math.sqrt(70)) / 1800,
    64.0 / 225,
    (322 + 13 * Math.sqrt(70)) / 1800,
    (322 - 13 * Math.sqrt(70)) / 1800
  };

  /** Closer than this angle to the negative axis, rounding decides the side of an eigenvalue. */
  private static final double BRANCH_CUT_ANGLE = 1e-6;

  /** Past this condition number, rounding the entries could make the determinant zero. */
  private static final double SINGULAR_CONDITION = 1e15;

  /** Each root halves the logarithm, whose norm is below 2^1024. */
  private static final int MAX_ROOTS = 1100;

  /** Far from its limit Newton's iteration gains one bit of the root a step. */
  private static final int MAX_NEWTON_STEPS = 600;

  private MatrixLogarithm() {}

  /**
   * Computes the one logarithm whose eigenvalues have imaginary parts strictly between −π and π.
   *
   * @param a a square matrix of 1 to {@link #MAX_SIZE} rows, which is not changed
   * @param out reshaped to hold the logarithm; it may be {@code a}
   * @throws IllegalArgumentException if an entry is not finite, or the matrix is singular or has a
   *     negative eigenvalue, so that it has no real principal logarithm
   */
  public static void log(DMatrixRMaj a, DMatrixRMaj out) {
    checkEntries(a);
    checkNotSingular(a);
    checkEigenvalues(a);
    DMatrixRMaj root = a.copy();
    DMatrixRMaj x = plusIdentity(1, a, -1);
    int roots = 0;
    while (!(NormOps_DDRM.inducedP1(x) <= PADE_RADIUS)) {
      if (++roots > MAX_ROOTS) {
        throw illConditioned();
      }
      root = squareRoot(root);
      // R − I = (R² − I)/(R + I) avoids the cancellation of the subtraction (Al-Mohy, 2012).
      x = solve(plusIdentity(1, root, 1), x);
    }
    DMatrixRMaj sum = a.createLike();
    for (int j = 0; j < NODES.length; j++) {
      CommonOps_DDRM.addEquals(
          sum, Math.scalb(WEIGHTS[j], roots), solve(plusIdentity(NODES[j], x, 1), x));
    }
    if (MatrixFeatures_DDRM.hasUncountable(sum)) {
      throw illConditioned();
    }
    out.setTo(sum);
  }

  private static void checkEntries(DMatrixRMaj a) {
    if (a.numRows != a.numCols || a.numRows < 1 || a.numRows > MAX_SIZE) {
      throw new IllegalArgumentException(
          "a logarithm needs a square matrix of 1 to %s rows, not %s by %s"
              .formatted(MAX_SIZE, a.numRows, a.numCols));
    }
    if (MatrixFeatures_DDRM.hasUncountable(a)) {
      throw new IllegalArgumentException("a logarithm needs a matrix of finite entries");
    }
  }

  /** Σ|a_ij·(A⁻¹)_ji| is the condition number of det A, and ignores the scaling of A. */
  private static void checkNotSingular(DMatrixRMaj a) {
    DMatrixRMaj inverse = inverse(a);
    double condition = 0;
    for (int i = 0; i < a.numRows; i++) {
      for (int j = 0; j < a.numRows; j++) {
        condition += Math.abs(a.get(i, j) * inverse.get(j, i));
      }
    }
    if (!(condition < SINGULAR_CONDITION)) {
      throw new IllegalArgumentException(
          "the matrix has no real logarithm: it is singular to working precision");
    }
  }

  private static void checkEigenvalues(DMatrixRMaj a) {
    EigenDecomposition_F64<DMatrixRMaj> spectrum =
        DecompositionFactory_DDRM.eig(a.numRows, false, false);
    if (!spectrum.decompose(a.copy())) {
      // The square root has no limit on the negative axis, so such a matrix is still refused.
      return;
    }
    // The sign of a smaller eigenvalue is not known here, and is left to the square root too.
    double rounding = a.numRows * Math.ulp(NormOps_DDRM.inducedP1(a));
    double lowest = 0;
    int negative = 0;
    for (int i = 0; i < a.numRows; i++) {
      Complex_F64 value = spectrum.getEigenvalue(i);
      if (value.real < -rounding && Math.abs(value.imaginary) < -BRANCH_CUT_ANGLE * value.real) {
        lowest = Math.min(lowest, value.real);
        negative++;
      }
    }
    if (negative > 0) {
      // Equal negative eigenvalues may pair up into real logarithms, none of them principal.
      throw new IllegalArgumentException(
          "the matrix has no real logarithm"
              + (negative % 2 == 0 ? " on the principal branch" : "")
              + ": it has the negative eigenvalue "
              + (float) lowest);
    }
  }

  /** Y ← (Y + Z⁻¹)/2 and Z ← (Z + Y⁻¹)/2 tend to √A and its inverse, from A and I. */
  private static DMatrixRMaj squareRoot(DMatrixRMaj a) {
    DMatrixRMaj y = a.copy();
    DMatrixRMaj z = CommonOps_DDRM.identity(a.numRows);
    DMatrixRMaj product = a.createLike();
    for (int step = 0; step < MAX_NEWTON_STEPS && !MatrixFeatures_DDRM.hasUncountable(y); step++) {
      CommonOps_DDRM.mult(y, z, product);
      // YZ − I is squared by each step, so from here one more reaches the rounding error.
      boolean last = NormOps_DDRM.inducedP1(plusIdentity(1, product, -1)) < 1e-8;
      DMatrixRMaj inverseOfY = inverse(y);
      CommonOps_DDRM.add(0.5, y, 0.5, inverse(z), y);
      CommonOps_DDRM.add(0.5, z, 0.5, inverseOfY, z);
      if (last) {
        return y;
      }
    }
    throw illConditioned();
  }

  /** Returns scale·A + shift·I. */
  private static DMatrixRMaj plusIdentity(double scale, DMatrixRMaj a, double shift) {
    DMatrixRMaj sum = a.createLike();
    CommonOps_DDRM.scale(scale, a, sum);
    for (int i = 0; i < a.numRows; i++) {
      sum.add(i, i, shift);
    }
    return sum;
  }

  private static DMatrixRMaj inverse(DMatrixRMaj a) {
    return solve(a, CommonOps_DDRM.identity(a.numRows));
  }

  /** Returns A⁻¹·B, with entries that are not finite if A is singular. */
  private static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(a.numRows);
    DMatrixRMaj x = b.createLike();
    if (solver.setA(a)) {
      solver.solve(b, x);
    } else {
      x.fill(Double.NaN);
    }
    return x;
  }

  private static IllegalArgumentException illConditioned() {
    return new IllegalArgumentException(
        "the matrix has no real logarithm that double precision can find: it is too close to one"
            + " that is singular or has a negative eigenvalue");
  }
}
