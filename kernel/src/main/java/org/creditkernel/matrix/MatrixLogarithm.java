package org.creditkernel.matrix;

import org.creditkernel.matrix.InverseScalingAndSquaring.Outcome;
import org.creditkernel.simd.internal.Elementary;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The principal logarithm of a real matrix, by inverse scaling and squaring.
 *
 * <p>No eigenvectors are used, so complex, repeated and defective eigenvalues need no special care.
 * The error is within about 1e-13 of the Frobenius norm of the result. Doubles serve while every
 * matrix that the method inverts is well conditioned. Otherwise the work is done again in
 * double-double arithmetic, and then in ever more decimal digits, until its measured error is
 * small. Each call allocates its own scratch space, and is safe on any thread.
 */
public final class MatrixLogarithm {
  /** The most rows that a matrix may have. */
  public static final int MAX_SIZE = 1000;

  /** Errors in doubles grow as this condition number, or as its square far from normality. */
  private static final double MOST_CONDITION_IN_DOUBLES = 32;

  /** Up to this one, a large matrix has its error in doubles measured before they are given up. */
  private static final double MOST_CONDITION_TO_MEASURE = 1e4;

  /** A shake moves a large result some 8 bits more than rounding does, so these leave 6e-14. */
  private static final int AGREEMENT_BITS_IN_DOUBLES = 36;

  /** Below this condition number, doubles are trusted to tell that there is no logarithm. */
  private static final double TRUSTED_CONDITION = 1e6;

  /** Closer than this angle to the negative axis, rounding decides the side of an eigenvalue. */
  private static final double BRANCH_CUT_ANGLE = 1e-6;

  /** About the products and inverses of a plain and a shaken logarithm of a hard matrix. */
  private static final int PRODUCTS = 400;

  /** Up to this order, wide precision is quick enough to settle any doubt. */
  private static final int MOST_TO_CONFIRM = 24;

  /** So many digits confirm that there is no logarithm. */
  private static final int MOST_DIGITS_TO_CONFIRM = 128;

  private final DMatrixRMaj a;
  private final int order;
  private final DMatrixRMaj logarithm;

  /** How the last try ended. It is FOUND also if its error was too large. */
  private Outcome outcome = Outcome.FOUND;

  private MatrixLogarithm(DMatrixRMaj a) {
    this.a = a;
    order = a.numRows;
    logarithm = a.createLike();
  }

  /**
   * Computes the one logarithm whose eigenvalues have imaginary parts strictly between −π and π.
   *
   * @param a a square matrix of 1 to {@link #MAX_SIZE} rows, which is not changed
   * @param out reshaped to hold the logarithm; it may be {@code a}, and is unchanged after an error
   * @throws IllegalArgumentException if an entry is not finite; if the matrix is singular to
   *     working precision or has a negative eigenvalue, so that it has no real principal logarithm;
   *     or if the logarithm overflows or is too sensitive to rounding to be found
   */
  public static void log(DMatrixRMaj a, DMatrixRMaj out) {
    if (a.numRows != a.numCols || a.numRows < 1 || a.numRows > MAX_SIZE) {
      throw new IllegalArgumentException(
          "a logarithm needs a square matrix of 1 to %s rows, not %s by %s"
              .formatted(MAX_SIZE, a.numRows, a.numCols));
    }
    Entries.requireFinite(a.data, a.numRows);
    BlockTriangular blocks = new BlockTriangular(a);
    MatrixLogarithm search = new MatrixLogarithm(blocks.sorted(a));
    if (!search.inDoubles() && !search.inWidePrecision()) {
      throw search.refusal();
    }
    if (MatrixFeatures_DDRM.hasUncountable(search.logarithm)) {
      throw new IllegalArgumentException("the logarithm overflows: an entry is beyond 1.8e308");
    }
    // The logarithm of an absorbing state's 1 must be exactly 0.
    for (int i = 0; i < a.numRows; i++) {
      if (blocks.isAlone(i)) {
        search.logarithm.set(i, i, Elementary.log(search.a.get(i, i)));
      }
    }
    blocks.restore(search.logarithm, out);
  }

  private boolean inDoubles() {
    InverseScalingAndSquaring<DoubleMatrix> plain =
        new InverseScalingAndSquaring<>(new DoubleMatrix(new Padded(order)), false);
    outcome = plain.log(a.data);
    if (outcome == Outcome.NO_ROOT && plain.firstCondition < TRUSTED_CONDITION) {
      refuseNegativeEigenvalues();
    }
    if (outcome != Outcome.FOUND) {
      return false;
    }
    keep(plain);
    return plain.condition <= MOST_CONDITION_IN_DOUBLES
        || (order > MOST_TO_CONFIRM
            && plain.condition <= MOST_CONDITION_TO_MEASURE
            && survivesShaking(plain.result.blank(), AGREEMENT_BITS_IN_DOUBLES));
  }

  private boolean inWidePrecision() {
    boolean found = tryIn(new DoubleDoubleMatrix(order));
    for (int digits = DecimalMatrix.FEWEST_DIGITS;
        !found && DecimalMatrix.isAffordable(order, digits, PRODUCTS);
        digits *= 2) {
      boolean none = outcome == Outcome.SINGULAR || outcome == Outcome.NO_ROOT;
      if (none && (digits > MOST_DIGITS_TO_CONFIRM || order > MOST_TO_CONFIRM)) {
        return false;
      }
      found = tryIn(new DecimalMatrix(order, digits));
    }
    return found;
  }

  private <M extends WorkingMatrix<M>> boolean tryIn(M blank) {
    InverseScalingAndSquaring<M> plain = new InverseScalingAndSquaring<>(blank, false);
    outcome = plain.log(a.data);
    if (outcome != Outcome.FOUND) {
      return false;
    }
    keep(plain);
    return survivesShaking(blank.blank(), WorkingMatrix.AGREEMENT_BITS);
  }

  /** Returns whether a shaken run agrees with the logarithm that was kept, to so many bits. */
  private <M extends WorkingMatrix<M>> boolean survivesShaking(M blank, int bits) {
    InverseScalingAndSquaring<M> shaken = new InverseScalingAndSquaring<>(blank, true);
    if (shaken.log(a.data) != Outcome.FOUND) {
      return false;
    }
    // Both are compared as doubles, so those that overflow alike agree.
    double largest = 0;
    double error = 0;
    for (int at = 0; at < order * order; at++) {
      double entry = logarithm.data[at];
      double other = shaken.entry(at / order, at % order);
      largest = Math.max(largest, Math.abs(entry));
      error = entry == other ? error : Math.max(error, Math.abs(entry - other));
    }
    return error < Double.POSITIVE_INFINITY && error <= Math.scalb(largest, -bits);
  }

  private void keep(InverseScalingAndSquaring<?> found) {
    for (int at = 0; at < order * order; at++) {
      logarithm.data[at] = found.entry(at / order, at % order) + 0.0;
    }
  }

  private IllegalArgumentException refusal() {
    if (outcome == Outcome.SINGULAR) {
      return new IllegalArgumentException(
          "the matrix has no real logarithm: it is singular to working precision");
    }
    if (outcome == Outcome.NO_ROOT) {
      refuseNegativeEigenvalues();
      return new IllegalArgumentException(
          "the matrix has no real logarithm that can be found: it has a negative eigenvalue, or is"
              + " too close to one that has");
    }
    return new IllegalArgumentException(
        "the logarithm of this matrix is too sensitive to rounding to be found to 12 digits;"
            + " check the units of its entries");
  }

  /**
   * Eigenvalues only word a refusal. Those of a matrix far from normal are too rough to decide one.
   */
  private void refuseNegativeEigenvalues() {
    EigenDecomposition_F64<DMatrixRMaj> spectrum =
        DecompositionFactory_DDRM.eig(order, false, false);
    if (!spectrum.decompose(a.copy())) {
      return;
    }
    double rounding = order * Math.ulp(NormOps_DDRM.inducedP1(a));
    double lowest = 0;
    int negative = 0;
    for (int i = 0; i < order; i++) {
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
}
