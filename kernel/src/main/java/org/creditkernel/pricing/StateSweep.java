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
  private final double[][] values;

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

  /**
   * Returns a row for each node: of its {@link #VALUE}, or its derivative with respect to a factor.
   */
  double[][] rows(int factor) {
    return factor == VALUE ? values : byFactor[factor];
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
        pointAt(group, time, deltas);
        lanes.time = time;
        workers[g].evaluate(lanes);
      }
    }
  }

  private void pointAt(Nodes.Group group, int time, boolean deltas) {
    boolean keepsSurvival = time < group.survivals;
    lanes.wantsDensity = time >= group.firstDensity;
    int survival = group.firstNode + time;
    int density = lanes.wantsDensity ? group.densityNode(time) : survival;
    lanes.survival = keepsSurvival ? values[survival] : lanes.ownSurvival;
    lanes.density = values[density];
    if (deltas) {
      lanes.survivalDeltas = keepsSurvival ? byNode[survival] : lanes.ownSurvivalDeltas;
      lanes.densityDeltas = byNode[density];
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
  public double value(int node, int factor, int lane) {
    return rows(factor)[node][lane];
  }

  @Override
  public void sum(double[] weights, int[] index, int first, int end, int factor, double[] out) {
    Loops.ACTIVE.combine(weights, index, first, end, rows(factor), 0, out, lanes.count);
  }

  @Override
  public void sumTwice(
      double[] weights,
      int[] index,
      int first,
      int end,
      int factor,
      double[] out,
      double[] second) {
    Loops.ACTIVE.combineTwice(
        weights, end - first, index, first, end, rows(factor), out, second, lanes.count);
  }
}
