package org.creditkernel.matrix.internal;

import static org.creditkernel.simd.internal.Loops.LANES;

import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.MatrixLanes;

/**
 * Carries a Riccati solution over one short step in each lane. With exp(step·H) in blocks E, and X
 * = E11 + E12·C, the step takes C to (E21 + E22·C)·X⁻¹ and G to X⁻ᵀ·G·X⁻¹.
 */
final class RiccatiStep {
  private static final MatrixLanes MATRICES = MatrixLanes.ACTIVE;

  /** E11, E12, E21 and E22, for the caller to fill. */
  final double[][] exponential;

  final double[] c;
  final double[] g;

  /** det X of the last step. */
  final double[] determinant;

  /** What the last step with G added to the variance. */
  final double[] variance = new double[LANES];

  private final int order;
  private final double[] x;
  private final double[] y;
  private final double[] zero;

  RiccatiStep(int order) {
    this.order = order;
    int size = order * order * LANES;
    exponential = Loops.rows(4, size);
    c = new double[size];
    g = new double[size];
    x = new double[size];
    y = new double[size];
    zero = new double[size];
    determinant = new double[LANES];
  }

  void advance(int lanes, boolean withG) {
    MATRICES.multiplyAdd(exponential[1], false, c, exponential[0], x, order, lanes);
    MATRICES.multiplyAdd(exponential[3], false, c, exponential[2], y, order, lanes);
    MATRICES.invert(x, determinant, order, lanes);
    MATRICES.multiplyAdd(y, false, x, zero, c, order, lanes);
    if (withG) {
      MATRICES.multiplyAdd(g, false, x, zero, y, order, lanes);
      MATRICES.multiplyAdd(x, true, y, zero, g, order, lanes);
      findVariance(lanes);
    }
  }

  /** What a step adds to ∫tr(Σ·G) is ½·tr(E12·G·X⁻¹), with the earlier G. */
  private void findVariance(int lanes) {
    MATRICES.multiplyAdd(exponential[1], false, y, zero, x, order, lanes);
    for (int lane = 0; lane < lanes; lane++) {
      variance[lane] = x[lane] / 2;
    }
    for (int i = 1; i < order; i++) {
      int at = i * (order + 1) * LANES;
      for (int lane = 0; lane < lanes; lane++) {
        variance[lane] += x[at + lane] / 2;
      }
    }
  }
}
