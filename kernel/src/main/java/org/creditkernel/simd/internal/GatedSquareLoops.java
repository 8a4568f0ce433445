package org.creditkernel.simd.internal;

/** Sends each call of {@link SquareLoops} to the back end that its loop's {@link Gate} names. */
final class GatedSquareLoops implements SquareLoops {
  private static final SquareLoops SCALAR = new ScalarSquareLoops();

  private static final Gate PRODUCT = new Gate();
  private static final Gate GROUP_PRODUCT = new Gate();
  private static final Gate STRIP_PRODUCT = new Gate();
  private static final Gate COLUMN_SQUARES = new Gate();
  private static final Gate TWO_SUMS = new Gate();
  private static final Gate ADD_SUM = new Gate();

  /** Loads the Vector API on its first use. */
  private static final class Vectors {
    static final SquareLoops LOOPS = VectorSquareLoops.create();
  }

  private static SquareLoops loops(Turn turn) {
    return turn.vector() ? Vectors.LOOPS : SCALAR;
  }

  @Override
  public void product(double[] a, double[] b, double[] out, int order, double[] scratch) {
    Turn turn = PRODUCT.turn((long) order * order * order);
    loops(turn).product(a, b, out, order, scratch);
    turn.end();
  }

  @Override
  public void groupProduct(double[] a, double[] b, double[] out, int order) {
    Turn turn = GROUP_PRODUCT.turn((long) GROUP * order * order * order);
    loops(turn).groupProduct(a, b, out, order);
    turn.end();
  }

  @Override
  public void stripProduct(double[] a, double[] b, double[] out, int inner, int width) {
    Turn turn = STRIP_PRODUCT.turn((long) GROUP * inner * width);
    loops(turn).stripProduct(a, b, out, inner, width);
    turn.end();
  }

  @Override
  public void columnSquares(double[] x, int rows, int width, double[] out) {
    Turn turn = COLUMN_SQUARES.turn((long) rows * width);
    loops(turn).columnSquares(x, rows, width, out);
    turn.end();
  }

  @Override
  public void twoSums(
      double[] weights,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] x4,
      double[] first,
      double[] second,
      int from,
      int to) {
    Turn turn = TWO_SUMS.turn(10L * (to - from));
    loops(turn).twoSums(weights, x0, x1, x2, x3, x4, first, second, from, to);
    turn.end();
  }

  @Override
  public void addSum(
      double[] weights,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] x4,
      double[] sum,
      int from,
      int to) {
    Turn turn = ADD_SUM.turn(5L * (to - from));
    loops(turn).addSum(weights, x0, x1, x2, x3, x4, sum, from, to);
    turn.end();
  }
}
