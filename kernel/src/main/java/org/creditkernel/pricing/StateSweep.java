package org.creditkernel.pricing;

import org.creditkernel.model.TermStructure;
import org.creditkernel.model.internal.Lanes;
import org.creditkernel.simd.internal.Loops;

/** Evaluates the nodes one by one, each across a block of states. */
final class StateSweep implements Sweep {
  /** How many values of nodes the second-level cache should hold. */
  private static final int CACHED_VALUES = 1 << 16;

  /** About how many rows of scratch a worker has. */
  private static final int WORKER_ROWS = 24;

  /** Past this many rows, memory matters more than the length of a loop. */
  private static final int MANY_ROWS = 1 << 18;

  /** The most states in a block. */
  final int width;

  /** A row for each node. */
  final double[][] values;

  private final Nodes nodes;
  private final Lanes lanes;
  private final TermStructure.Worker[] workers;
  private double[][][] byNode = new double[0][][];
  private double[][][] byFactor = new double[0][][];

  StateSweep(Nodes nodes) {
    this.nodes = nodes;
    int rows = 1 + nodes.count + WORKER_ROWS * nodes.groups.length;
    width =
        rows > MANY_ROWS
            ? Loops.LANES
            : Math.max(
                4 * Loops.LANES,
                Math.min(Loops.BLOCK, Integer.highestOneBit(CACHED_VALUES / rows)));
    values = Loops.rows(nodes.count, width);
    lanes = new Lanes(nodes.factors, width, false);
    workers = new TermStructure.Worker[nodes.groups.length];
    for (int g = 0; g < workers.length; g++) {
      workers[g] = nodes.structures[g].worker(width);
    }
  }

  /** Returns the row to fill with a factor's values before {@link #run}. */
  double[] state(int factor) {
    return lanes.states[factor];
  }

  /** Returns a node's derivatives with respect to a factor. */
  double[] deltas(int factor, int node) {
    return byFactor[factor][node];
  }

  void run(int count, boolean deltas) {
    if (deltas && byNode.length < nodes.count + 1) {
      allocateDeltas();
    }
    lanes.wantDeltas(deltas);
    lanes.count = count;
    for (int g = 0; g < workers.length; g++) {
      Nodes.Group group = nodes.groups[g];
      lanes.time = 0;
      workers[g].load(lanes);
      for (int time = 0; time < group.times.length; time++) {
        pointAt(group.firstNode + time, time >= group.firstDensity, deltas);
        lanes.time = time;
        workers[g].evaluate(lanes);
      }
    }
  }

  private void pointAt(int node, boolean density, boolean deltas) {
    lanes.wantsDensity = density;
    lanes.survival = density ? lanes.ownSurvival : values[node];
    lanes.density = values[node];
    if (deltas) {
      lanes.survivalDeltas = density ? lanes.ownSurvivalDeltas : byNode[node];
      lanes.densityDeltas = byNode[node];
    }
  }

  private void allocateDeltas() {
    byNode = new double[nodes.count + 1][nodes.factors][];
    byFactor = new double[nodes.factors][][];
    for (int factor = 0; factor < nodes.factors; factor++) {
      byFactor[factor] = Loops.rows(nodes.count, width);
      for (int node = 0; node < nodes.count; node++) {
        byNode[node][factor] = byFactor[factor][node];
      }
    }
  }

  @Override
  public double value(int node, int lane) {
    return values[node][lane];
  }

  @Override
  public void sum(Layout layout, int sum, int factor, double[] out) {
    double[][] rows = factor == VALUE ? values : byFactor[factor];
    Loops.ACTIVE.combine(
        layout.weights,
        layout.nodes,
        layout.starts[sum],
        layout.starts[sum + 1],
        rows,
        0,
        out,
        lanes.count);
  }

  @Override
  public void tails(Layout layout, int sum, double[] last, double[] beforeLast) {
    int first = layout.starts[sum];
    int end = layout.starts[sum + 1];
    Loops.ACTIVE.combineTwice(
        layout.weights,
        end - first,
        layout.nodes,
        first,
        end,
        values,
        last,
        beforeLast,
        lanes.count);
  }
}
