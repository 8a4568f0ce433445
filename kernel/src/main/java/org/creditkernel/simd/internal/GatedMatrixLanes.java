package org.creditkernel.simd.internal;

/** Sends each call of {@link MatrixLanes} to the back end that its loop's {@link Gate} names. */
final class GatedMatrixLanes implements MatrixLanes {
  private static final MatrixLanes SCALAR = new ScalarMatrixLanes();

  private static final Gate MULTIPLY_ADD = new Gate();
  private static final Gate INVERT = new Gate();
  private static final Gate POWERS = new Gate();

  /** Loads the Vector API on its first use. */
  private static final class Vectors {
    static final MatrixLanes LOOPS = VectorMatrixLanes.create();
  }

  private static MatrixLanes loops(Turn turn) {
    return turn.vector() ? Vectors.LOOPS : SCALAR;
  }

  @Override
  public void multiplyAdd(
      double[] a, boolean transposed, double[] b, double[] addend, double[] out, int order, int n) {
    Turn turn = MULTIPLY_ADD.turn((long) order * order * order * n);
    loops(turn).multiplyAdd(a, transposed, b, addend, out, order, n);
    turn.end();
  }

  @Override
  public void invert(double[] a, double[] determinant, int order, int n) {
    Turn turn = INVERT.turn((long) order * order * order * n);
    loops(turn).invert(a, determinant, order, n);
    turn.end();
  }

  @Override
  public void powers(double[] x, int terms, double[] out, int n) {
    Turn turn = POWERS.turn((long) terms * n);
    loops(turn).powers(x, terms, out, n);
    turn.end();
  }
}
