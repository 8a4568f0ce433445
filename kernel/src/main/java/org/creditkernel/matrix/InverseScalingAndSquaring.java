package org.creditkernel.matrix;

import static org.creditkernel.matrix.WorkingMatrix.NOT_FINITE;

/**
 * The principal logarithm in one working precision: log A = 2^k·log R for the root R = A^(1/2^k),
 * and log R = 2·artanh Z with Z = (R − I)(R + I)⁻¹, by Gregory's series. The roots come from the
 * product form of Denman and Beavers's iteration (Cheng, Higham, Kenney and Laub, 2001). All the
 * work is in products and inverses, and none in a Schur form.
 *
 * @param <M> the working precision
 */
final class InverseScalingAndSquaring<M extends WorkingMatrix<M>> {
  /** How a try ended. */
  enum Outcome {
    FOUND,
    SINGULAR,
    /** The determinant is negative, or a square root has no limit. */
    NO_ROOT,
    OUT_OF_RANGE
  }

  /** Past this condition number, rounding the entries could make the determinant zero. */
  private static final double SINGULAR_CONDITION = 1e15;

  /** Each root halves the logarithm, whose norm is below 2^1024. */
  private static final int MOST_ROOTS = 1100;

  /** These bring an eigenvalue of size 1 to its root from 1e-7 radians off the negative axis. */
  private static final int NEWTON_STEPS = 32;

  /**
   * A block of the series costs one product and a root some fifteen, so few bits a block will do.
   */
  private static final double FEWEST_BITS_PER_BLOCK = 3;

  private static final double LOG_2 = 0.6931471805599453;

  /** The logarithm of A/2^{@link #shift}, over 2^{@link #doublings}. */
  final M result;

  /**
   * The largest product of the sizes of a matrix and of its inverse, among all that were inverted.
   */
  double condition;

  /** The same for A alone. */
  double firstCondition;

  int doublings;

  private final int order;
  private final PowerSeries<M> series;
  private final M root;
  private final M quotient;
  private final M inverse;
  private final M spare;
  private final boolean shaken;
  private int shakes;
  private int shift;

  /**
   * Makes a workspace for one logarithm, which is {@linkplain WorkingMatrix#shake shaken} or plain.
   */
  InverseScalingAndSquaring(M blank, boolean shaken) {
    this.shaken = shaken;
    order = blank.order;
    series = new PowerSeries<>(blank, k -> 2 * k - 1, k -> 2 * k + 1);
    result = blank;
    root = blank.blank();
    quotient = blank.blank();
    inverse = blank.blank();
    spare = blank.blank();
  }

  /** Returns an entry of the logarithm, once it is found. */
  double entry(int i, int j) {
    return result.get(i, j, doublings) + (i == j ? shift * LOG_2 : 0);
  }

  Outcome log(double[] a) {
    load(a);
    if (!invert(root)) {
      return inverse.exponent() == NOT_FINITE ? Outcome.OUT_OF_RANGE : Outcome.SINGULAR;
    }
    firstCondition = condition;
    int spread = root.exponent() + inverse.exponent();
    if (inverse.exponent() == NOT_FINITE) {
      return Outcome.OUT_OF_RANGE;
    }
    if (!(conditionOfDeterminant() < SINGULAR_CONDITION)) {
      return Outcome.SINGULAR;
    }
    if (inverse.negativeDeterminant) {
      return Outcome.NO_ROOT;
    }
    // Eigenvalues whose geometric mean is near 1 need the fewest roots.
    shift = (int) (inverse.logDeterminant / order);
    load(a);
    shake(root);
    condition = 0;
    for (doublings = 1; doublings <= MOST_ROOTS; doublings++) {
      if (sumSeries()) {
        return result.exponent() == NOT_FINITE ? Outcome.OUT_OF_RANGE : Outcome.FOUND;
      }
      // Far from its limit, Newton's iteration gains two bits of a matrix's size a step.
      if (!takeRoot(NEWTON_STEPS + Math.max(0, spread) / 2)) {
        return root.exponent() == NOT_FINITE ? Outcome.OUT_OF_RANGE : Outcome.NO_ROOT;
      }
    }
    return Outcome.OUT_OF_RANGE;
  }

  private void load(double[] a) {
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        root.set(i, j, a[i * order + j], 1, -shift);
      }
    }
  }

  /** Σ|a_ij·(A⁻¹)_ji|, which ignores the scaling of A. */
  private double conditionOfDeterminant() {
    double sum = 0;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        int exponent = root.exponent(i, j);
        if (exponent != WorkingMatrix.ZERO) {
          sum += Math.abs(root.get(i, j, -exponent) * inverse.get(j, i, exponent));
        }
      }
    }
    return sum;
  }

  /** Returns false if the root is too far from I for the series. */
  private boolean sumSeries() {
    double before = condition;
    spare.set(1, root);
    spare.addIdentity(1);
    if (!invert(spare)) {
      return false;
    }
    spare.set(1, root);
    spare.addIdentity(-1);
    quotient.setProduct(spare, inverse);
    shake(quotient);
    if (quotient.exponent() == NOT_FINITE) {
      return false;
    }
    series.argument().setProduct(quotient, quotient);
    double bitsPerBlock = -StrictMath.log(rowNorm(series.formPowers())) / LOG_2;
    if (!(bitsPerBlock >= FEWEST_BITS_PER_BLOCK)) {
      condition = before;
      return false;
    }
    // What is left out has a factor W, W² or W³ besides, which can be large if R is not normal.
    int bits = result.bits() + 3 * Math.max(0, series.argument().exponent());
    series.sum(Math.max(1, (int) Math.ceil(bits / bitsPerBlock)), spare);
    shake(spare);
    result.setProduct(quotient, spare);
    result.add(1, quotient);
    return true;
  }

  /** From Y = M = R, Y ← Y(I + M⁻¹)/2 tends to √R as M ← (M + 2I + M⁻¹)/4 tends to I. */
  private boolean takeRoot(int mostSteps) {
    M m = quotient;
    m.set(1, root);
    for (int step = 0; step < mostSteps; step++) {
      spare.set(-1, m);
      spare.addIdentity(1);
      // I − M is squared by each step, so the last one may take M⁻¹ as I + (I − M).
      boolean last = rowNorm(spare) <= Math.scalb(1.0, -Math.min(root.bits() / 2 + 1, 1000));
      if (last) {
        inverse.set(1, spare);
        inverse.addIdentity(1);
      } else if (!invert(m) || inverse.exponent() == NOT_FINITE) {
        return false;
      }
      spare.setProduct(root, inverse);
      root.add(1, spare);
      root.divide(2);
      shake(root);
      if (last) {
        return true;
      }
      m.add(1, inverse);
      m.addIdentity(2);
      m.divide(4);
      shake(m);
    }
    return false;
  }

  private boolean invert(M matrix) {
    inverse.set(1, matrix);
    if (!inverse.invert()) {
      return false;
    }
    // A small matrix here is a sum that has cancelled, so its errors are those of one of size 1.
    condition = Math.max(condition, Math.max(1, size(matrix)) * size(inverse));
    shake(inverse);
    return true;
  }

  private void shake(M matrix) {
    if (shaken) {
      matrix.shake(shakes++);
    }
  }

  /** The largest sum of magnitudes in a row, which bounds the powers. */
  private double rowNorm(M matrix) {
    double norm = 0;
    for (int i = 0; i < order; i++) {
      double sum = 0;
      for (int j = 0; j < order; j++) {
        sum += Math.abs(matrix.get(i, j, 0));
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  /** The largest Euclidean norm of a row, which is how much a matrix magnifies a random error. */
  private double size(M matrix) {
    double largest = 0;
    for (int i = 0; i < order; i++) {
      double sum = 0;
      for (int j = 0; j < order; j++) {
        double entry = matrix.get(i, j, 0);
        sum += entry * entry;
      }
      largest = Math.max(largest, sum);
    }
    return Math.sqrt(largest);
  }
}
