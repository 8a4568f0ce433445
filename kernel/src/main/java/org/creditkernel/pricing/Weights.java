package org.creditkernel.pricing;

import org.creditkernel.instrument.Claim;
import org.creditkernel.simd.internal.Loops;

/**
 * One leg of a {@link Bundle} at one level, as two matrices with a column for each instrument. The
 * first turns the rung's values into the legs. The second turns its {@link Estimates} into the
 * least size at which a leg is accurate enough. Not changed once it is filled.
 */
final class Weights {
  // The tolerances are on the last two coefficients. The interpolant's error is about a sixth of
  // those at level 0, and approaches them at the last level, where they fall more slowly.

  /** For a leg of payments alone, which is promised 1e-12. */
  private static final double PAYMENTS_ALONE = 3e-13;

  /** For each part of a leg that integrates, which is promised 1e-10. */
  private static final double INTEGRATING = 5e-11;

  /** The rounding of a weighted sum, relative to the function's size and the weights' parts. */
  private static final double ROUNDING = 2e-15;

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

  /** Fills an instrument's column. */
  void fill(int column, Claim claim, Quadrature quadrature) {
    double tolerance =
        claim.flows().isEmpty() && claim.atDefault().isEmpty() ? PAYMENTS_ALONE : INTEGRATING;
    int row = 0;
    for (int f = 0; f < functions.length; f++) {
      for (int p = 0; p < rung.panels().size(); p++) {
        Panel panel = rung.panels().get(p);
        if (functions[f] == Nodes.DENSITY) {
          add(quadrature.periods(panel, claim.atDefault()), panel, row, column);
          addErrors(quadrature, tolerance, f, column);
        } else {
          add(quadrature.payments(panel, claim.payments(), functions[f]), panel, row, column);
          addErrors(quadrature, tolerance, f, column);
          if (functions[f] == 1 && !claim.flows().isEmpty()) {
            add(quadrature.periods(panel, claim.flows()), panel, row, column);
            addErrors(quadrature, tolerance, f, column);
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

  private void addErrors(Quadrature quadrature, double tolerance, int function, int column) {
    int at = Estimates.EACH * function * stride + column;
    ofEstimates[at] += quadrature.size() / tolerance;
    ofEstimates[at + stride] += quadrature.gross() * (ROUNDING / tolerance);
  }
}
