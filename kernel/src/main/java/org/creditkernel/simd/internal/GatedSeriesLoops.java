package org.creditkernel.simd.internal;

/** Sends each call of {@link SeriesLoops} to the back end that its loop's {@link Gate} names. */
final class GatedSeriesLoops implements SeriesLoops {
  // The costs of a term with its rounding error, and of a usual tail, in multiply-adds.
  private static final long TERM_WORK = 32;
  private static final long TAIL_WORK = 128;

  private static final SeriesLoops SCALAR = new ScalarSeriesLoops();

  private static final Gate ADD_TERMS = new Gate();
  private static final Gate TAILS = new Gate();

  /** Loads the Vector API on its first use. */
  private static final class Vectors {
    static final SeriesLoops LOOPS = VectorSeriesLoops.create();
  }

  private static SeriesLoops loops(Turn turn) {
    return turn.vector() ? Vectors.LOOPS : SCALAR;
  }

  @Override
  public void addTerms(double[][] rows, int from, int to, int n) {
    Turn turn = ADD_TERMS.turn(TERM_WORK * (to - from) * n);
    loops(turn).addTerms(rows, from, to, n);
    turn.end();
  }

  @Override
  public void tails(double[] a, double[] b, double[] z, double[] k, double[] out, int n) {
    Turn turn = TAILS.turn(TAIL_WORK * n);
    loops(turn).tails(a, b, z, k, out, n);
    turn.end();
  }
}
