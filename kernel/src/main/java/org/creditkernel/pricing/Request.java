package org.creditkernel.pricing;

/**
 * One call of an evaluator, as it passes from coarse rules to finer ones. A rule leaves {@link
 * #UNRESOLVED} where it is too coarse, and the next one fills in those results and no others.
 */
final class Request {
  /** Never a result, since a value that overflows is refused. */
  static final double UNRESOLVED = Double.NEGATIVE_INFINITY;

  private static final double[] NO_ROW = {};
  private static final double[][] NO_ROWS = {};
  private static final double[][][] NO_TABLES = {};

  Measure measure = Measure.PRICE;
  boolean wantsDeltas;

  /** Whether a result went to a finer rule for the sake of its deltas alone. */
  boolean refinedForDeltas;

  // In one state.
  double[] state = NO_ROW;
  double[] out = NO_ROW;
  double[][] deltas = NO_ROWS;

  // In many.
  double[][] states = NO_ROWS;
  double[][] outs = NO_ROWS;
  double[][][] deltaRows = NO_TABLES;

  /** Lets go of the caller's arrays. */
  void clear() {
    state = NO_ROW;
    out = NO_ROW;
    deltas = NO_ROWS;
    states = NO_ROWS;
    outs = NO_ROWS;
    deltaRows = NO_TABLES;
  }
}
