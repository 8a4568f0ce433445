package org.creditkernel.matrix;

/**
 * A mutable square matrix in some working precision, so that an algorithm is written once and run
 * in as many bits as a matrix needs. No argument may be the matrix that is being changed.
 *
 * <p>Sizes are given as binary exponents, since entries may be far outside the range of a double.
 *
 * @param <M> the class itself
 */
abstract class WorkingMatrix<M extends WorkingMatrix<M>> {
  /** The exponent of zero. Sums of a few exponents do not overflow. */
  static final int ZERO = Integer.MIN_VALUE / 8;

  /** The exponent of what is not finite. */
  static final int NOT_FINITE = Integer.MAX_VALUE / 8;

  /** A shake is this many bits larger than a rounding error. */
  static final int SHAKE_BITS = 10;

  /** A shaken and a plain result that agree to so many bits leave the plain one right in all 53. */
  static final int AGREEMENT_BITS = 47;

  final int order;

  /** log₂ of the magnitude of the determinant that {@link #invert} found, and its sign. */
  double logDeterminant;

  boolean negativeDeterminant;

  private long noise;

  WorkingMatrix(int order) {
    this.order = order;
  }

  /** Returns a new matrix of zeros with the same order and precision. */
  abstract M blank();

  /** Returns the bits of precision. */
  abstract int bits();

  /** Returns the exponent below which entries may underflow. Above its negative, they overflow. */
  abstract int leastExponent();

  /** Sets an entry to x·y·2^exponent. */
  abstract void set(int i, int j, double x, double y, int exponent);

  /** Returns an entry times 2^exponent, rounded. */
  abstract double get(int i, int j, int exponent);

  /** Returns log₂ of an entry's magnitude, to within 1, or {@link #ZERO} or {@link #NOT_FINITE}. */
  abstract int exponent(int i, int j);

  abstract void clear();

  abstract void setProduct(M a, M b);

  /** this += weight·x. */
  abstract void add(double weight, M x);

  /** Adds weight·x to one entry. */
  abstract void add(int i, int j, double weight, M x);

  abstract void addToDiagonal(int i, double value);

  abstract void divide(double divisor);

  /** Multiplies an entry by 1 + fraction·2^({@link #SHAKE_BITS} − bits). */
  abstract void shake(int i, int j, double fraction);

  abstract void swap(int i, int j, int otherI, int otherJ);

  /** Solves the k-th equation of y = Ax for x_k, and substitutes it in the others. */
  abstract void exchange(int k);

  final void set(double weight, M x) {
    clear();
    add(weight, x);
  }

  final void addIdentity(double weight) {
    for (int i = 0; i < order; i++) {
      addToDiagonal(i, weight);
    }
  }

  /** Returns the largest exponent of an entry. */
  final int exponent() {
    int largest = ZERO;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        largest = Math.max(largest, exponent(i, j));
      }
    }
    return largest;
  }

  /**
   * Changes every entry at random, by far more than rounding does. A computation that is shaken at
   * each step shows how far rounding can move its result. Two plain computations would not: they
   * can round a cancelled sum to the same wrong value.
   *
   * @param step a different number for each step, which alone decides the changes
   */
  final void shake(int step) {
    noise = step;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        shake(i, j, nextFraction());
      }
    }
  }

  /** Uniform from −1 to 1, by Knuth's congruence and a shift that breaks up its lattice. */
  private double nextFraction() {
    noise = noise * 6364136223846793005L + 1442695040888963407L;
    return (noise ^ (noise >>> 29)) * 6364136223846793005L * 0x1p-63;
  }

  /** Inverts by Gauss-Jordan elimination with row pivoting. Returns false at a pivot of zero. */
  final boolean invert() {
    int[] pivots = new int[order];
    logDeterminant = 0;
    negativeDeterminant = false;
    for (int k = 0; k < order; k++) {
      pivots[k] = pivot(k);
      int exponent = exponent(pivots[k], k);
      if (exponent == ZERO || exponent == NOT_FINITE) {
        return false;
      }
      for (int j = 0; pivots[k] != k && j < order; j++) {
        swap(k, j, pivots[k], j);
      }
      double fraction = get(k, k, -exponent);
      logDeterminant += exponent + StrictMath.log(Math.abs(fraction)) / StrictMath.log(2);
      negativeDeterminant ^= (fraction < 0) != (pivots[k] != k);
      exchange(k);
    }
    for (int k = order - 1; k >= 0; k--) {
      for (int i = 0; pivots[k] != k && i < order; i++) {
        swap(i, k, i, pivots[k]);
      }
    }
    return true;
  }

  private int pivot(int k) {
    int best = k;
    for (int i = k + 1; i < order; i++) {
      best = exponent(i, k) > exponent(best, k) ? i : best;
    }
    return best;
  }

  /** Returns {@link #exponent(int, int)} for a double. */
  static int exponentOf(double x) {
    if (!Double.isFinite(x)) {
      return NOT_FINITE;
    }
    return x == 0 ? ZERO : Math.getExponent(x);
  }

  /** Swaps two entries of an array of rows. */
  static void swap(double[][] rows, int i, int j, int otherI, int otherJ) {
    double entry = rows[i][j];
    rows[i][j] = rows[otherI][otherJ];
    rows[otherI][otherJ] = entry;
  }
}
