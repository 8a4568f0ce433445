package org.creditkernel.matrix;

import static org.ejml.dense.row.CommonOps_DDRM.add;
import static org.ejml.dense.row.CommonOps_DDRM.elementMaxAbs;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.subtract;
import static org.ejml.dense.row.CommonOps_DDRM.transpose;
import static org.ejml.dense.row.NormOps_DDRM.inducedPInf;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * The matrix Riccati differential equation X′ = Q + AX + XB − XSX, with constant coefficients.
 * Instances are immutable and thread-safe.
 *
 * <p>Each step is exact but for rounding, and is as long as can be proved free of poles. Steps grow
 * as the solution settles, so neither stiffness nor a long horizon takes many. The error is about
 * 1e-14 of the largest entry of X, times the problem's own sensitivity, which grows without bound
 * near a pole, and with the angle of an undamped rotation. A second pass measures it, and a
 * solution with fewer than 6 digits is refused. For an equation that runs back from a terminal
 * value, negate all four coefficients.
 */
public final class RiccatiEquation {
  /** The most rows, and the most columns, that X may have. */
  public static final int MAX_ORDER = 200;

  /** The most steps from one time to the next. */
  private static final int MOST_STEPS = 100_000;

  /** A solution that needs steps this much shorter than the time so far is at a pole. */
  private static final double POLE = 0x1p-46;

  /** A step adds to X, so one that shrank X by more would cancel its digits. */
  private static final double MOST_DECAY = 4;

  /** Below this, X has no digits to keep. */
  private static final double UNDERFLOW = 0x1p-1000;

  /** Two passes that differ by more than this share of X show that rounding has spoilt it. */
  private static final double AGREEMENT = 1e-6;

  private final DMatrixRMaj a;
  private final DMatrixRMaj b;
  private final DMatrixRMaj s;
  private final DMatrixRMaj q;

  private RiccatiEquation(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj s, DMatrixRMaj q) {
    this.a = a;
    this.b = b;
    this.s = s;
    this.q = q;
  }

  /**
   * Makes the equation X′ = Q + AX + XB − XSX for an m by n matrix X. The coefficients are copied.
   *
   * @param a the m by m matrix A, in units of one over time
   * @param b the n by n matrix B, in the same units
   * @param s the n by m matrix S
   * @param q the m by n matrix Q, with m and n from 1 to {@link #MAX_ORDER}
   * @return the equation
   * @throws IllegalArgumentException if a shape is wrong or an entry is not finite
   */
  public static RiccatiEquation of(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj s, DMatrixRMaj q) {
    int m = q.numRows;
    int n = q.numCols;
    if (Math.min(m, n) < 1 || Math.max(m, n) > MAX_ORDER) {
      throw new IllegalArgumentException(
          "Q must have from 1 to %s rows and columns, not %s by %s".formatted(MAX_ORDER, m, n));
    }
    return new RiccatiEquation(
        checked(a, m, m, "A"), checked(b, n, n, "B"), checked(s, n, m, "S"), checked(q, m, n, "Q"));
  }

  /**
   * Makes the equation X′ = Q + AX + XAᵀ − XSX, which the covariance of a Kalman-Bucy filter
   * follows. That of optimal control has Aᵀ for A. If S, Q and the initial value are exactly
   * symmetric, so is the solution; if they are positive semi-definite too, it never blows up.
   *
   * @param a the n by n matrix A, in units of one over time
   * @param s the n by n matrix S
   * @param q the n by n matrix Q, with n from 1 to {@link #MAX_ORDER}
   * @return the equation
   * @throws IllegalArgumentException if a shape is wrong or an entry is not finite
   */
  public static RiccatiEquation symmetric(DMatrixRMaj a, DMatrixRMaj s, DMatrixRMaj q) {
    Entries.requireShape(q, q.numRows, q.numRows, "Q");
    return of(a, transpose(a, null), s, q);
  }

  private static DMatrixRMaj checked(DMatrixRMaj x, int rows, int columns, String name) {
    Entries.requireShape(x, rows, columns, name);
    Entries.requireFinite(x, name);
    return x.copy();
  }

  /**
   * Solves the equation at many times from the first to the last, so a result's last bits depend on
   * the times before it.
   *
   * @param initial X at time 0, of the shape of Q; it is not changed
   * @param times finite times from 0 up, in any order
   * @return a new matrix for each time, in the order of the times
   * @throws IllegalArgumentException if the initial value has the wrong shape or an entry that is
   *     not finite; if a time is negative or not finite; if the solution blows up or overflows by
   *     the last time, in which case the message says when; if it is too sensitive to rounding; or
   *     if it keeps turning for more than 100,000 steps between two times
   */
  public DMatrixRMaj[] solve(DMatrixRMaj initial, double... times) {
    DMatrixRMaj x = checked(initial, q.numRows, q.numCols, "the initial value");
    for (double time : times) {
      if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException("a time must be finite and not negative, not " + time);
      }
    }
    boolean symmetric =
        areTransposes(a, b) && areTransposes(s, s) && areTransposes(q, q) && areTransposes(x, x);
    DMatrixRMaj[] solutions = new DMatrixRMaj[times.length];
    DMatrixRMaj second = x.copy();
    double now = 0;
    for (int i : ascending(times)) {
      // A second pass stops on the way, so it takes other steps and makes other rounding errors.
      double stop = now + (times[i] - now) / 3;
      advance(x, now, times[i], symmetric);
      advance(second, now, stop, symmetric);
      double size = Math.max(elementMaxAbs(second), elementMaxAbs(x));
      advance(second, stop, times[i], symmetric);
      if (elementMaxAbs(subtract(x, second, null)) > AGREEMENT * size + UNDERFLOW) {
        throw new IllegalArgumentException(
            "the solution at time "
                + times[i]
                + " is too sensitive to rounding to be found to 6 digits");
      }
      now = times[i];
      solutions[i] = x.copy();
    }
    return solutions;
  }

  private static int[] ascending(double[] times) {
    return IntStream.range(0, times.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> times[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static boolean areTransposes(DMatrixRMaj x, DMatrixRMaj y) {
    return MatrixFeatures_DDRM.isEquals(x, transpose(y, null));
  }

  private void advance(DMatrixRMaj x, double from, double to, boolean symmetric) {
    double elapsed = 0;
    double whole = to - from;
    for (int steps = 0; elapsed < whole; steps++) {
      if (steps == MOST_STEPS) {
        throw new IllegalArgumentException(
            "the solution is still turning at time %s after %s steps; ask for times in between"
                .formatted((float) (from + elapsed), MOST_STEPS));
      }
      double left = whole - elapsed;
      double span = step(x, left);
      if (Double.isNaN(span) || MatrixFeatures_DDRM.hasUncountable(x)) {
        throw new IllegalArgumentException(
            "the solution overflows after time %s: it, or its slope, is beyond 1.8e308"
                .formatted((float) (from + elapsed)));
      }
      if (span < left && span <= POLE * (from + elapsed)) {
        throw new IllegalArgumentException(
            "the solution blows up at time %s, so it has no value at %s"
                .formatted((float) (from + elapsed), to));
      }
      if (symmetric) {
        add(0.5, x, 0.5, transpose(x, null), x);
      }
      elapsed = span == left ? whole : elapsed + span;
    }
  }

  /**
   * Advances X by the time that is left over a power of two, and returns that span, or NaN at an
   * overflow. The change D in X solves D′ = X′ + (A − XS)D + D(B − SX) − DSD from zero.
   */
  private double step(DMatrixRMaj x, double left) {
    DMatrixRMaj onLeft = subtract(a, mult(x, s, null), null);
    DMatrixRMaj onRight = subtract(mult(s, x, null), b, null);
    DMatrixRMaj slope = add(q, add(mult(onLeft, x, null), mult(x, b, null), null), null);
    // Scaling D scales the slope one way and S the other, so only their product counts.
    double speed =
        Math.max(inducedPInf(onLeft), inducedPInf(onRight))
            + Math.sqrt(inducedPInf(slope)) * Math.sqrt(inducedPInf(s));
    if (!Double.isFinite(speed) || MatrixFeatures_DDRM.hasUncountable(slope)) {
      return Double.NaN;
    }
    if (elementMaxAbs(slope) == 0) {
      return left;
    }
    double span = left;
    while (span * speed > RiccatiFlow.REACH) {
      span /= 2;
    }
    RiccatiFlow flow = RiccatiFlow.over(span, hamiltonian(onLeft, onRight, slope), x.numCols);
    double least = elementMaxAbs(x) / MOST_DECAY - UNDERFLOW;
    for (; span < left && flow.canDouble(); span *= 2) {
      RiccatiFlow longer = flow.doubled();
      if (!(elementMaxAbs(add(x, longer.p(), null)) >= least)) {
        break;
      }
      flow = longer;
    }
    CommonOps_DDRM.addEquals(x, flow.p());
    return span;
  }

  /** D = VU⁻¹, where U above V follows the linear system with this matrix (Radon's lemma). */
  private DMatrixRMaj hamiltonian(DMatrixRMaj onLeft, DMatrixRMaj onRight, DMatrixRMaj slope) {
    int n = q.numCols;
    DMatrixRMaj h = new DMatrixRMaj(q.numRows + n, q.numRows + n);
    CommonOps_DDRM.insert(onRight, h, 0, 0);
    CommonOps_DDRM.insert(s, h, 0, n);
    CommonOps_DDRM.insert(slope, h, n, 0);
    CommonOps_DDRM.insert(onLeft, h, n, n);
    return h;
  }
}
