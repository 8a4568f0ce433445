package org.creditkernel.simd.internal;

/** Sends each call of {@link Loops} to the back end that its loop's {@link Gate} names. */
final class GatedLoops implements Loops {
  /** The cost of an exponential or a logarithm, in multiply-adds. */
  private static final long EXPONENTIAL = 24;

  private static final Loops SCALAR = new ScalarLoops();

  private static final Gate EXP = new Gate();
  private static final Gate EXPM1 = new Gate();
  private static final Gate LOG = new Gate();
  private static final Gate LOG1P = new Gate();
  private static final Gate MULTIPLY = new Gate();
  private static final Gate DIVIDE = new Gate();
  private static final Gate AFFINE = new Gate();
  private static final Gate ADD_SCALED = new Gate();
  private static final Gate MULTIPLY_ADD = new Gate();
  private static final Gate ADD_SIZES = new Gate();
  private static final Gate FIRST_SMALLER = new Gate();
  private static final Gate SELECT = new Gate();
  private static final Gate POLYNOMIAL = new Gate();
  private static final Gate CHEBYSHEV = new Gate();
  private static final Gate COMBINE = new Gate();
  private static final Gate COMBINE_TWICE = new Gate();
  private static final Gate PRODUCT = new Gate();

  /** Loads the Vector API on its first use. */
  private static final class Vectors {
    static final Loops LOOPS = VectorLoops.create();
  }

  private static Loops loops(Turn turn) {
    return turn.vector() ? Vectors.LOOPS : SCALAR;
  }

  @Override
  public void exp(double[] x, double[] out, int n) {
    Turn turn = EXP.turn(EXPONENTIAL * n);
    loops(turn).exp(x, out, n);
    turn.end();
  }

  @Override
  public void expm1(double[] x, double[] out, int n) {
    Turn turn = EXPM1.turn(EXPONENTIAL * n);
    loops(turn).expm1(x, out, n);
    turn.end();
  }

  @Override
  public void log(double[] x, double[] out, int n) {
    Turn turn = LOG.turn(EXPONENTIAL * n);
    loops(turn).log(x, out, n);
    turn.end();
  }

  @Override
  public void log1p(double[] x, double[] out, int n) {
    Turn turn = LOG1P.turn(EXPONENTIAL * n);
    loops(turn).log1p(x, out, n);
    turn.end();
  }

  @Override
  public void multiply(double[] x, double[] y, double[] out, int n) {
    Turn turn = MULTIPLY.turn(n);
    loops(turn).multiply(x, y, out, n);
    turn.end();
  }

  @Override
  public void divide(double[] x, double[] y, double[] out, int n) {
    Turn turn = DIVIDE.turn(n);
    loops(turn).divide(x, y, out, n);
    turn.end();
  }

  @Override
  public void affine(double slope, double[] x, double intercept, double[] out, int n) {
    Turn turn = AFFINE.turn(n);
    loops(turn).affine(slope, x, intercept, out, n);
    turn.end();
  }

  @Override
  public void addScaled(double weight, double[] x, double[] y, double[] out, int n) {
    Turn turn = ADD_SCALED.turn(n);
    loops(turn).addScaled(weight, x, y, out, n);
    turn.end();
  }

  @Override
  public void multiplyAdd(double[] x, double[] y, double[] z, double[] out, int n) {
    Turn turn = MULTIPLY_ADD.turn(n);
    loops(turn).multiplyAdd(x, y, z, out, n);
    turn.end();
  }

  @Override
  public void addSizes(double[] x, double[] y, double[] out, int n) {
    Turn turn = ADD_SIZES.turn(n);
    loops(turn).addSizes(x, y, out, n);
    turn.end();
  }

  @Override
  public int firstSmaller(double[] x, double[] least, int from, int n) {
    Turn turn = FIRST_SMALLER.turn(n - (long) from);
    int found = loops(turn).firstSmaller(x, least, from, n);
    turn.end();
    return found;
  }

  @Override
  public void select(double[] test, double bound, double[] x, double[] y, double[] out, int n) {
    Turn turn = SELECT.turn(n);
    loops(turn).select(test, bound, x, y, out, n);
    turn.end();
  }

  @Override
  public void polynomial(double[] coefficients, int terms, double[] x, double[] out, int n) {
    Turn turn = POLYNOMIAL.turn((long) terms * n);
    loops(turn).polynomial(coefficients, terms, x, out, n);
    turn.end();
  }

  @Override
  public void chebyshev(double[] coefficients, double[] x, double[] out, int n) {
    Turn turn = CHEBYSHEV.turn(2L * coefficients.length * n);
    loops(turn).chebyshev(coefficients, x, out, n);
    turn.end();
  }

  @Override
  public void combine(
      double[] weights,
      int[] index,
      int first,
      int end,
      double[][] rows,
      int from,
      double[] out,
      int n) {
    Turn turn = COMBINE.turn((long) (end - first) * n);
    loops(turn).combine(weights, index, first, end, rows, from, out, n);
    turn.end();
  }

  @Override
  public void combineTwice(
      double[] weights,
      int gap,
      int[] index,
      int first,
      int end,
      double[][] rows,
      double[] out,
      double[] otherOut,
      int n) {
    Turn turn = COMBINE_TWICE.turn(2L * (end - first) * n);
    loops(turn).combineTwice(weights, gap, index, first, end, rows, out, otherOut, n);
    turn.end();
  }

  @Override
  public void product(
      double[] a, int aStride, double[] b, double[] out, int rows, int inner, int stride) {
    Turn turn = PRODUCT.turn((long) rows * inner * stride);
    loops(turn).product(a, aStride, b, out, rows, inner, stride);
    turn.end();
  }
}
