package org.creditkernel.matrix.internal;

import static org.creditkernel.simd.internal.Loops.LANES;

import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.MatrixLanes;

/**
 * For dx = A·x dt + dW with a diagonal A and covariance Σ, and diagonal weights Q and R, the
 * functions of time in
 *
 * <pre>
 * E[exp(−∫xᵀQx)]           = exp(−xᵀ·C·x − level)
 * E[xᵀRx · exp(−∫xᵀQx)]    = exp(−xᵀ·C·x − level) · (xᵀ·G·x + variance)
 * </pre>
 *
 * <p>C solves C′ = Q + AC + CA − 2CΣC from 0, and level′ = tr(ΣC). Each is a row over the times,
 * and the value at one time does not depend on the others.
 */
public final class Riccati {

  private final int order;
  private final boolean withG;
  private final double[][] c;
  private final double[][] g;
  private final double[] level;
  private final double[] variance;

  /**
   * Solves the equation at the first {@code count} times.
   *
   * @param observed the diagonal of R; if it is all zeros, G and the variance are not to be read
   * @throws IllegalArgumentException if the solution has a pole before the last time
   */
  public Riccati(
      double[] drift,
      double[][] covariance,
      double[] weights,
      double[] observed,
      double[] times,
      int count) {
    order = drift.length;
    boolean any = false;
    for (double weight : observed) {
      any |= weight != 0;
    }
    withG = any;
    int entries = order * (order + 1) / 2;
    c = Loops.rows(entries, count);
    g = Loops.rows(withG ? entries : 0, count);
    level = Loops.row(count);
    variance = Loops.row(count);
    double horizon = 0;
    for (int i = 0; i < count; i++) {
      horizon = times[i] > horizon ? times[i] : horizon;
    }
    Hamiltonian hamiltonian = new Hamiltonian(drift, covariance, weights);
    RiccatiWorkspace workspace = RiccatiWorkspace.take(order);
    workspace.knots.solve(hamiltonian, workspace.flow, observed, withG, horizon);
    solve(hamiltonian, workspace, times, count);
    workspace.giveBack();
  }

  /** The last, partial step to each time takes its exponential from the Taylor series. */
  private void solve(
      Hamiltonian hamiltonian, RiccatiWorkspace workspace, double[] times, int count) {
    RiccatiStep flow = workspace.flow;
    Knots knots = workspace.knots;
    double[] fractions = workspace.fractions;
    int terms = hamiltonian.taylorTerms();
    int block = order * order * LANES;
    hamiltonian.taylorCoefficients(
        terms, workspace.matrix, workspace.places, workspace.taylorPowers, workspace.taylor);
    for (int from = 0; from < count; from += LANES) {
      int lanes = Math.min(LANES, count - from);
      for (int lane = 0; lane < lanes; lane++) {
        int knot = knots.before(times[from + lane]);
        double rest = times[from + lane] - knots.time(knot);
        knots.load(knot, flow, lane);
        level[from + lane] = knots.level(knot) + rest * hamiltonian.driftTrace / 2;
        variance[from + lane] = knots.variance(knot);
        fractions[lane] = rest / hamiltonian.step;
      }
      MatrixLanes.ACTIVE.powers(fractions, terms, workspace.powers, lanes);
      Loops.ACTIVE.product(
          workspace.taylor,
          terms,
          workspace.powers,
          workspace.blocks,
          4 * order * order,
          terms,
          LANES);
      for (int k = 0; k < 4; k++) {
        System.arraycopy(workspace.blocks, k * block, flow.exponential[k], 0, block);
      }
      flow.advance(lanes, withG);
      keep(flow, from, lanes);
    }
  }

  private void keep(RiccatiStep flow, int from, int lanes) {
    Loops.ACTIVE.log(flow.determinant, flow.determinant, lanes);
    for (int lane = 0; lane < lanes; lane++) {
      level[from + lane] += flow.determinant[lane] / 2;
      variance[from + lane] += withG ? flow.variance[lane] : 0;
    }
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        System.arraycopy(flow.c, (i * order + j) * LANES, c[index(i, j)], from, lanes);
        if (withG) {
          System.arraycopy(flow.g, (i * order + j) * LANES, g[index(i, j)], from, lanes);
        }
      }
    }
  }

  private static int index(int i, int j) {
    return i * (i + 1) / 2 + j;
  }

  /** Returns the row of C's entry (i, j), for j ≤ i. The caller may change it. */
  public double[] c(int i, int j) {
    return c[index(i, j)];
  }

  /** Returns the row of G's entry (i, j), for j ≤ i. */
  public double[] g(int i, int j) {
    return g[index(i, j)];
  }

  /** Returns the row of the exponent's constant. */
  public double[] level() {
    return level;
  }

  /** Returns the row of the mean's constant. */
  public double[] variance() {
    return variance;
  }
}
