package org.creditkernel.pricing;

import org.creditkernel.instrument.Claim;
import org.creditkernel.simd.internal.Loops;

/**
 * One leg of a {@link Bundle} at one level, as two matrices with a column for each instrument. The
 * first turns the rung's values into the legs. The second turns its {@link Estimates} into the
 * least size at which a leg is accurate enough. Not changed once it is filled.
 */
final class Weights {
  /**
   * Coefficients that fall to a tolerance within this many points fall fast, and the interpolant's
   * error is about a sixth of the last two. With more points, they may fall slowly and change sign
   * slowly, and in random models the error outgrows them as the square of the count.
   */
  private static final int FAST = 24;

  /** For a leg of payments alone, which is promised 1e-12. */
  private static final double PAYMENTS_ALONE = 1e-13;

  /** For each part of a leg that integrates, which is promised 1e-10. */
  private static final double INTEGRATING = 5e-11;

  /** The rounding of a weighted sum, relative to the function's size and the weights' parts. */
  private static final double ROUNDING = 3e-15;

  /** Fewer columns than this are not padded to whole vectors. */
  private static final int FEW = 4;

  /** The distance between rows. */
  final int stride;

  /** A row for each point of each function. */
  final double[] ofValues;

  /** Two rows for each function: for its tail, and for its size. */
  final double[] ofEstimates;

  private final Ladder.Rung rung;
  private final double[] functions;

  Weights(Ladder.Rung rung, double[] functions, int columns) {
    this.rung = rung;
    this.functions = functions;
    stride = columns < FEW ? columns : Loops.padded(columns);
    ofValues = new double[functions.length * rung.size() * stride];
    ofEstimates = new double[Estimates.EACH * functions.length * stride];
  }

  /**
   * Fills an instrument's column, to the accuracy of a leg that integrates or of one that does not.
   */
  void fill(int column, Claim claim, boolean integrates, Quadrature quadrature) {
    double tolerance = integrates ? INTEGRATING : PAYMENTS_ALONE;
    int row = 0;
    for (int f = 0; f < functions.length; f++) {
      for (int p = 0; p < rung.panels().size(); p++) {
        Panel panel = rung.panels().get(p);
        if (functions[f] == Nodes.DENSITY) {
          add(quadrature.periods(panel, claim.atDefault()), panel, row, column);
          addErrors(quadrature, panel, tolerance, f, column);
        } else {
          add(quadrature.payments(panel, claim.payments(), functions[f]), panel, row, column);
          addErrors(quadrature, panel, tolerance, f, column);
          if (functions[f] == 1 && !claim.flows().isEmpty()) {
            add(quadrature.periods(panel, claim.flows()), panel, row, column);
            addErrors(quadrature, panel, tolerance, f, column);
          }
        }
        row += panel.size();
      }
    }
  }

  private void add(double[] weights, Panel panel, int row, int column) {
    for (int j = 0; j < panel.size(); j++) {
      ofValues[(row + j) * stride + column] += weights[j];
    }
  }

  private void addErrors(
      Quadrature quadrature, Panel panel, double tolerance, int function, int column) {
    int at = Estimates.EACH * function * stride + column;
    double slowness = Math.max(panel.size(), FAST) / (double) FAST;
    ofEstimates[at] += quadrature.size() * (slowness * slowness / tolerance);
    ofEstimates[at + stride] += quadrature.gross() * (ROUNDING / tolerance);
  }
}
