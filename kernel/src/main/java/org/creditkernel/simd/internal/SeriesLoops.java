package org.creditkernel.simd.internal;

/**
 * Kummer's series for many arguments at once, one to a lane, with each term's rounding error
 * carried beside it. The state is a set of rows, as in {@link Loops}, indexed by the constants
 * here. Both back ends round alike.
 */
public interface SeriesLoops {
  /** The whole part of a. */
  int A_WHOLE = 0;

  /** The rest of a, at most ½ in size. */
  int A_FRACTION = 1;

  /** What a double could not hold of that. */
  int A_FRACTION_LOW = 2;

  /** The whole part of b. */
  int B_WHOLE = 3;

  /** The rest of b, at most ½ in size. */
  int B_FRACTION = 4;

  /** The argument. */
  int Z = 5;

  /** The latest term. */
  int TERM = 6;

  /** Its rounding error. */
  int TERM_LOW = 7;

  /** The sum so far. */
  int SUM = 8;

  /** Its rounding error. */
  int SUM_LOW = 9;

  /** The sum of the terms' sizes. */
  int SIZE = 10;

  /** Scratch space for the ratio of two terms. */
  int RATIO = 11;

  /** Scratch space for its rounding error. */
  int RATIO_LOW = 12;

  /** The number of rows. */
  int ROWS = 13;

  /** The most terms in a {@link #tail}. */
  int LONGEST_TAIL = 1 << 23;

  /** A term below this share of a sum is less than half its last place. */
  double NO_CHANGE = 0x1p-55;

  /** The loops, each on the back end that serves it now. */
  SeriesLoops ACTIVE = new GatedSeriesLoops();

  /**
   * Adds the terms after the one numbered {@code from}, up to {@code to}, in the first n lanes. A
   * row has room for {@link Loops#LANES} times as many numbers as that.
   */
  void addTerms(double[][] rows, int from, int to, int n);

  /**
   * out = {@link #tail} down to {@link #NO_CHANGE}, so that a lane may run on with its neighbours.
   * The rows are filled up to whole vectors.
   */
  void tails(double[] a, double[] b, double[] z, double[] k, double[] out, int n);

  /**
   * Returns the sum of the terms after the k-th, over the k-th, in plain double, given a + k and b
   * + k. The terms must shrink, and run until they are this share of the sum.
   */
  static double tail(double aK, double bK, double z, double k, double share) {
    double a = aK;
    double b = bK;
    double index = k;
    double term = 1;
    double sum = 0;
    for (int j = 0; j < LONGEST_TAIL && Math.abs(term) > share * Math.abs(sum); j += 4) {
      for (int i = 0; i < 4; i++) {
        term *= a++ * z / (b++ * ++index);
        sum += term;
      }
    }
    return sum;
  }
}
