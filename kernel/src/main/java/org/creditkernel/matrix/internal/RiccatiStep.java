package org.creditkernel.matrix.internal;

import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.MatrixLanes;

/**
 * Carries a Riccati solution over one short step in each lane. With exp(step·H) in blocks E, and X
 * = E11 + E12·C, the step takes C to (E21 + E22·C)·X⁻¹ and G to X⁻ᵀ·G·X⁻¹.
 */
final class RiccatiStep {
  private static final MatrixLanes LANES = MatrixLanes.ACTIVE;

  final int stride;

  /** E11, E12, E21 and E22, for the caller to fill. */
  final double[][] exponential;

  final double[] c;
  final double[] g;

  /** det X of the last step. */
  final double[] determinant;

  private final int order;
  private final double[] x;
  private final double[] y;
  private final double[] zero;

  RiccatiStep(int order, int lanes) {
    this.order = order;
    stride = Loops.padded(lanes);
    int size = order * order * stride;
    exponential = Loops.rows(4, size);
    c = new double[size];
    g = new double[size];
    x = new double[size];
    y = new double[size];
    zero = new double[size];
    determinant = new double[stride];
  }

  void advance(int lanes, boolean withG) {
    LANES.multiplyAdd(exponential[1], false, c, exponential[0], x, order, stride, lanes);
    LANES.multiplyAdd(exponential[3], false, c, exponential[2], y, order, stride, lanes);
    LANES.invert(x, determinant, order, stride, lanes);
    LANES.multiplyAdd(y, false, x, zero, c, order, stride, lanes);
    if (withG) {
      LANES.multiplyAdd(g, false, x, zero, y, order, stride, lanes);
      LANES.multiplyAdd(x, true, y, zero, g, order, stride, lanes);
    }
  }

  /** Returns what the last step added to ∫tr(Σ·G), that is ½·tr(E12·G·X⁻¹) with the earlier G. */
  double varianceAdded(int lane) {
    double[] e12 = exponential[1];
    double trace = 0;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        trace += e12[(i * order + j) * stride + lane] * y[(j * order + i) * stride + lane];
      }
    }
    return trace / 2;
  }
}
