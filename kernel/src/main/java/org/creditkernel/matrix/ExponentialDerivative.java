package org.creditkernel.matrix;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/**
 * The Fréchet derivative of the matrix exponential, and the condition number that it gives. The
 * derivative L(A, E) is the linear part of exp(A + E) − exp A. The gradient of ⟨W, exp A⟩ in every
 * entry of A at once, which a fit of a generator needs, is L(Aᵀ, W).
 *
 * <p>L(A, E) is the upper right block of the exponential of [[A, E], [0, A]], so it has the error
 * control of {@link MatrixExponential}, and costs up to eight exponentials of A. An instance is a
 * workspace for matrices of one order, belongs to one thread, and allocates as that class does.
 */
public final class ExponentialDerivative {
  /** The most rows that a matrix may have. */
  public static final int MAX_ORDER = MatrixExponential.MAX_ORDER / 2;

  /** The derivatives that an estimate of the condition takes. */
  private static final int STEPS = 16;

  /** A new direction this much shorter than the first is rounding: all have been searched. */
  private static final double EXHAUSTED = 1e-8;

  /** An exponential smaller than this could have a derivative that underflows. */
  private static final double TINY = 0x1p-500;

  private final int order;
  private final MatrixExponential exponential;
  private final DMatrixRMaj blocks;

  /**
   * Makes a workspace.
   *
   * @param order the number of rows, from 1 to {@link #MAX_ORDER}
   * @throws IllegalArgumentException if the order is outside that range
   */
  public ExponentialDerivative(int order) {
    Entries.requireOrderUpTo(MAX_ORDER, order);
    this.order = order;
    exponential = new MatrixExponential(2 * order);
    blocks = new DMatrixRMaj(2 * order, 2 * order);
  }

  /**
   * Computes one derivative. Thread-safe.
   *
   * @param a a square matrix of 1 to {@link #MAX_ORDER} rows, which is not changed
   * @param direction the matrix E, of the same shape
   * @return L(a, direction), as a new matrix
   * @throws IllegalArgumentException if a is not square or is too large, and as {@link #apply} does
   */
  public static DMatrixRMaj of(DMatrixRMaj a, DMatrixRMaj direction) {
    Entries.requireSquare(a);
    ExponentialDerivative workspace = new ExponentialDerivative(a.numRows);
    DMatrixRMaj out = a.createLike();
    workspace.apply(a, direction, out);
    return out;
  }

  /**
   * Computes L(a, direction), to about 1e-13 of the larger of its own norm and ‖direction‖·‖exp a‖.
   *
   * @param a a matrix of this workspace's order
   * @param direction the matrix E, of the same order and of any size
   * @param out receives the derivative; it may be either input, and is unchanged after an error
   * @throws IllegalArgumentException if a matrix is not of this workspace's order, an entry is not
   *     finite, or the exponential or its derivative overflows or is too sensitive to be found
   */
  public void apply(DMatrixRMaj a, DMatrixRMaj direction, DMatrixRMaj out) {
    Entries.requireShape(a, order, order, "the matrix");
    Entries.requireShape(direction, order, order, "the direction");
    Entries.requireShape(out, order, order, "the output");
    Entries.requireFinite(a, "the matrix");
    Entries.requireFinite(direction, "the direction");
    // L is linear in E. With entries near 1, E neither adds many squarings nor is lost beside A.
    int exponent = Math.getExponent(CommonOps_DDRM.elementMaxAbs(direction)) + 1;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        blocks.unsafe_set(i, j, a.unsafe_get(i, j));
        blocks.unsafe_set(i, order + j, Math.scalb(direction.unsafe_get(i, j), -exponent));
        blocks.unsafe_set(order + i, j, 0);
        blocks.unsafe_set(order + i, order + j, a.unsafe_get(i, j));
      }
    }
    exponential.exp(blocks, blocks);
    for (int at = 0; at < order * order; at++) {
      if (Double.isInfinite(derivative(at, exponent))) {
        throw new IllegalArgumentException(
            "the derivative overflows: an entry is beyond 1.8e308; scale the direction down");
      }
    }
    for (int at = 0; at < order * order; at++) {
      out.data[at] = derivative(at, exponent);
    }
  }

  private double derivative(int at, int exponent) {
    return Math.scalb(blocks.unsafe_get(at / order, order + at % order), exponent);
  }

  /**
   * Estimates the relative condition number ‖L‖·‖a‖/‖exp a‖, in Frobenius norms: the most by which
   * a small relative change in a is magnified in exp a. Lanczos's method gives a lower bound from
   * 16 derivatives, which is seldom more than a few percent too low. Thread-safe.
   *
   * @param a a square matrix of 1 to {@link #MAX_ORDER} rows, which is not changed
   * @return the estimate, which is the same at every call
   * @throws IllegalArgumentException if a is not square or is too large, and as {@link #apply} does
   */
  public static double condition(DMatrixRMaj a) {
    Entries.requireSquare(a);
    ExponentialDerivative workspace = new ExponentialDerivative(a.numRows);
    DMatrixRMaj shifted = a.copy();
    double size = shiftAboveUnderflow(shifted);
    return workspace.norm(shifted, size) * NormOps_DDRM.normF(a);
  }

  /** ‖L‖/size, as the norm of the bidiagonal matrix of Golub and Kahan (1965). */
  private double norm(DMatrixRMaj a, double size) {
    DMatrixRMaj adjoint = CommonOps_DDRM.transpose(a, null);
    DMatrixRMaj bidiagonal = new DMatrixRMaj(STEPS / 2 + 1, STEPS / 2 + 1);
    DMatrixRMaj current = RandomMatrices_DDRM.rectangle(order, order, -1, 1, new Random(0));
    DMatrixRMaj previous = a.createLike();
    DMatrixRMaj image = a.createLike();
    double length = NormOps_DDRM.normF(current);
    for (int step = 0; step < STEPS && length > EXHAUSTED * bidiagonal.get(0); step++) {
      CommonOps_DDRM.divide(current, length);
      apply(step % 2 == 0 ? a : adjoint, current, image);
      CommonOps_DDRM.divide(image, size);
      CommonOps_DDRM.addEquals(image, -length, previous);
      previous.setTo(current);
      current.setTo(image);
      length = NormOps_DDRM.normF(current);
      bidiagonal.set(step / 2, (step + 1) / 2, length);
    }
    return NormOps_DDRM.inducedP2(bidiagonal);
  }

  /** Adding a multiple of I to A scales exp A and L alike. Returns ‖exp A‖ after that. */
  private static double shiftAboveUnderflow(DMatrixRMaj a) {
    DMatrixRMaj part = a.copy();
    int halvings = 0;
    double size = NormOps_DDRM.normF(MatrixExponential.of(part));
    for (; size < TINY; halvings++) {
      CommonOps_DDRM.scale(0.5, part);
      size = NormOps_DDRM.normF(MatrixExponential.of(part));
    }
    if (halvings == 0) {
      return size;
    }
    for (int i = 0; i < a.numRows; i++) {
      a.add(i, i, -Math.scalb(StrictMath.log(size), halvings));
    }
    size = NormOps_DDRM.normF(MatrixExponential.of(a));
    if (size < TINY) {
      throw new IllegalArgumentException(
          "the exponential underflows too far for its condition to be found; scale the matrix down");
    }
    return size;
  }
}
