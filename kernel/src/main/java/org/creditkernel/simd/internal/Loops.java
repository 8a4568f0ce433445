package org.creditkernel.simd.internal;

/**
 * Loops over the first {@code n} elements of rows. A row is an array whose length is a multiple of
 * {@link #LANES}, as {@link #row} makes it: a back end may run on to the next such multiple, so no
 * loop needs a tail, and what lies between {@code n} and there is unspecified afterwards.
 *
 * <p>An output may be one of the inputs unless the loop says otherwise. Both back ends round alike.
 */
public interface Loops {
  /** The most doubles in a vector. */
  int LANES = 8;

  /** The length of a block of rows that stays in the first-level cache. */
  int BLOCK = 256;

  /** The loops, each on the back end that serves it now. */
  Loops ACTIVE = new GatedLoops();

  /** Returns n rounded up to whole vectors. */
  static int padded(int n) {
    return (n + LANES - 1) & -LANES;
  }

  /** Returns a row of zeros with room for n elements. */
  static double[] row(int n) {
    return new double[padded(n)];
  }

  /** Returns {@code count} rows of zeros with room for n elements each. */
  static double[][] rows(int count, int n) {
    double[][] rows = new double[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = row(n);
    }
    return rows;
  }

  /** out = exp x. */
  void exp(double[] x, double[] out, int n);

  /** out = exp x − 1. */
  void expm1(double[] x, double[] out, int n);

  /** out = log x. */
  void log(double[] x, double[] out, int n);

  /** out = log(1 + x). */
  void log1p(double[] x, double[] out, int n);

  /** out = x·y. */
  void multiply(double[] x, double[] y, double[] out, int n);

  /** out = x/y. */
  void divide(double[] x, double[] y, double[] out, int n);

  /** out = slope·x + intercept. */
  void affine(double slope, double[] x, double intercept, double[] out, int n);

  /** out = weight·x + y. */
  void addScaled(double weight, double[] x, double[] y, double[] out, int n);

  /** out = x·y + z. */
  void multiplyAdd(double[] x, double[] y, double[] z, double[] out, int n);

  /** out += |x| + |y|. */
  void addSizes(double[] x, double[] y, double[] out, int n);

  /**
   * Returns the first position from the given one at which |x| is below its least or is not finite,
   * or the least is NaN. Returns n if there is none. Changes nothing.
   */
  int firstSmaller(double[] x, double[] least, int from, int n);

  /** out = x where test ≤ bound, and y elsewhere. */
  void select(double[] test, double bound, double[] x, double[] y, double[] out, int n);

  /** out = Σ coefficients[k]·x^k over k < terms, as {@link Arithmetic#polynomial} does. */
  void polynomial(double[] coefficients, int terms, double[] x, double[] out, int n);

  /** out = Σ coefficients[k]·T_k(x) over all k, by Clenshaw's recurrence. */
  void chebyshev(double[] coefficients, double[] x, double[] out, int n);

  /**
   * out[i] = Σ weights[k]·rows[index[k]][from + i], summed in the order of k from {@code first} up
   * to {@code end}. The output must not be one of the rows.
   */
  void combine(
      double[] weights,
      int[] index,
      int first,
      int end,
      double[][] rows,
      int from,
      double[] out,
      int n);

  /**
   * Two {@link #combine}s of the same rows from their start, which are read once. The second has
   * the weights that stand {@code gap} further on.
   */
  void combineTwice(
      double[] weights,
      int gap,
      int[] index,
      int first,
      int end,
      double[][] rows,
      double[] out,
      double[] otherOut,
      int n);

  /**
   * The matrix product out = a·b of row-major matrices, summed in the order of the inner index.
   * Rows of b and out are {@code stride} apart, a multiple of {@link #LANES}, and are computed
   * whole; rows of a are {@code aStride} apart. The output must be neither a nor b.
   */
  void product(double[] a, int aStride, double[] b, double[] out, int rows, int inner, int stride);
}
