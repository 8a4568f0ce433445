package org.creditkernel.matrix;

import org.creditkernel.simd.internal.SquareLoops;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The exponential of a real square matrix, of a batch of them, or of one at many times.
 *
 * <p>The error is about 1e-15 of the Frobenius norm of the result for ‖A‖ near 1, and up to about
 * 1e-13 of it beyond. If no entry off the diagonal is negative, as in the generator of a Markov
 * chain, no entry of the result is negative, and each has that accuracy on its own, down to 1e-250
 * of the largest. Entries that underflow are zero. Results are the same bits on every back end.
 *
 * <p>Each call estimates its own error. A matrix on which doubles may not be enough, such as one
 * with a norm in the hundreds or one far from normal, is worked in double-double arithmetic, some
 * tens of times more slowly. The rare one that defeats that is worked in decimals of any length.
 *
 * <p>{@link #of} is the plain call. An instance is a workspace for matrices of one order, and
 * belongs to one thread. It allocates on its first hard matrix, its first batch and its first list
 * of times, and after that only for decimals.
 */
public final class MatrixExponential {
  /** The most rows that a matrix may have. Time grows as the cube of the order. */
  public static final int MAX_ORDER = 1000;

  private final Padded shape;
  private final ScalingAndSquaring single;
  private @Nullable GroupedExponential grouped;
  private @Nullable Semigroup semigroup;
  private double @Nullable [] copy;

  /**
   * Makes a workspace.
   *
   * @param order the number of rows, from 1 to {@link #MAX_ORDER}
   * @throws IllegalArgumentException if the order is outside that range
   */
  public MatrixExponential(int order) {
    Entries.requireOrderUpTo(MAX_ORDER, order);
    shape = new Padded(order);
    single = new ScalingAndSquaring(shape);
  }

  /**
   * Computes one exponential. Thread-safe.
   *
   * @param a a square matrix of 1 to {@link #MAX_ORDER} rows, which is not changed
   * @return exp a, as a new matrix
   * @throws IllegalArgumentException if a is not square or is too large, and as {@link
   *     #exp(DMatrixRMaj, DMatrixRMaj)} does
   */
  public static DMatrixRMaj of(DMatrixRMaj a) {
    Entries.requireSquare(a);
    MatrixExponential workspace = new MatrixExponential(a.numRows);
    DMatrixRMaj out = new DMatrixRMaj(a.numRows, a.numRows);
    workspace.exp(a, out);
    return out;
  }

  /**
   * Returns the size of the matrices that this workspace takes.
   *
   * @return their number of rows
   */
  public int order() {
    return shape.order;
  }

  /**
   * Computes one exponential.
   *
   * @param a a matrix of this workspace's order
   * @param out receives exp a; it may be a itself, and is unchanged after an error
   * @throws IllegalArgumentException if either is not of this workspace's order, an entry of a is
   *     NaN or infinite, the result overflows, or it is too sensitive to rounding to be found (a
   *     rotation by 1e25 radians, for instance)
   */
  public void exp(DMatrixRMaj a, DMatrixRMaj out) {
    requireOrder(a, "the matrix");
    requireOrder(out, "the output");
    single.exp(1, a.data, out.data);
  }

  /**
   * Computes the exponentials of a batch. Matrices of order 3 to 6 are worked side by side in the
   * lanes of vectors. A result does not depend on the rest of the batch, but its last bits may
   * differ from those of a single call.
   *
   * @param matrices any number of matrices of this workspace's order
   * @param out as many different matrices, of which out[i] receives exp matrices[i]; it may be
   *     matrices[i] itself, but no other input. After an error, some may have been written
   * @throws IllegalArgumentException if the lengths differ, and as {@link #exp(DMatrixRMaj,
   *     DMatrixRMaj)} does, with the index of the matrix
   */
  public void expEach(DMatrixRMaj[] matrices, DMatrixRMaj[] out) {
    requireOutputs(out, matrices.length, "matrices");
    for (DMatrixRMaj a : matrices) {
      requireOrder(a, "a matrix");
    }
    if (grouped == null
        && shape.order >= GroupedExponential.LEAST_ORDER
        && shape.order <= GroupedExponential.MOST_ORDER) {
      grouped = new GroupedExponential(shape.order);
    }
    for (int from = 0; from < matrices.length; from += SquareLoops.GROUP) {
      int count = Math.min(SquareLoops.GROUP, matrices.length - from);
      int undone = grouped == null ? (1 << count) - 1 : grouped.exp(matrices, out, from, count);
      for (; undone != 0; undone &= undone - 1) {
        int i = from + Integer.numberOfTrailingZeros(undone);
        try {
          single.exp(1, matrices[i].data, out[i].data);
        } catch (IllegalArgumentException e) {
          throw new IllegalArgumentException("the matrix at index " + i + ": " + e.getMessage(), e);
        }
      }
    }
  }

  /**
   * Computes exp(t·a) at many times t, such as a generator's transition matrices over many
   * horizons. Up to order 40 the times share most of the work. A result does not depend on the
   * other times, and has the accuracy of a single call even where rounding t·a would spoil that.
   *
   * @param a a matrix of this workspace's order, in units of one over time
   * @param times any number of finite times, of either sign and in any order
   * @param out as many different matrices, of which out[i] receives exp(times[i]·a); one may be a
   *     itself. After an error, some may have been written
   * @throws IllegalArgumentException if the lengths differ or a time is not finite, and as {@link
   *     #exp(DMatrixRMaj, DMatrixRMaj)} does
   */
  public void expAt(DMatrixRMaj a, double[] times, DMatrixRMaj[] out) {
    requireOrder(a, "the matrix");
    requireOutputs(out, times.length, "times");
    Entries.requireFinite(a.data, shape.order);
    for (double t : times) {
      if (!Double.isFinite(t)) {
        throw new IllegalArgumentException("a time must be a finite number, not " + t);
      }
    }
    if (shape.order >= Semigroup.LEAST_ORDER && shape.order <= Semigroup.MOST_ORDER) {
      if (semigroup == null) {
        semigroup = new Semigroup(shape, single);
      }
      semigroup.exp(a.data, times, out);
      return;
    }
    if (copy == null) {
      copy = new double[shape.order * shape.order];
    }
    System.arraycopy(a.data, 0, copy, 0, copy.length);
    for (int i = 0; i < times.length; i++) {
      single.exp(times[i], copy, out[i].data);
    }
  }

  private void requireOutputs(DMatrixRMaj[] out, int count, String inputs) {
    if (out.length != count) {
      throw new IllegalArgumentException(
          "there are " + count + " " + inputs + ", but " + out.length + " outputs");
    }
    for (DMatrixRMaj matrix : out) {
      requireOrder(matrix, "an output");
    }
  }

  private void requireOrder(DMatrixRMaj matrix, String name) {
    if (matrix.numRows != shape.order || matrix.numCols != shape.order) {
      throw new IllegalArgumentException(
          "%s is %s by %s, but this workspace is for order %s"
              .formatted(name, matrix.numRows, matrix.numCols, shape.order));
    }
  }
}
