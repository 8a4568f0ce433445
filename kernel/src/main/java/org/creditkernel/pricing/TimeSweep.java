package org.creditkernel.pricing;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import org.creditkernel.model.TermStructure;
import org.creditkernel.model.internal.Lanes;
import org.creditkernel.simd.internal.Loops;

/** Evaluates the nodes in one state, across blocks of times. It has one lane. */
final class TimeSweep implements Sweep {
  /** Every lane has the same state, so wider blocks would only cost more scratch. */
  private static final int WIDEST = 128;

  /** One value for each node. */
  final double[] values;

  private final Nodes nodes;
  private final Lanes lanes;
  private final int width;
  private final TermStructure.Worker[] workers;
  private double[][] deltas = new double[0][];

  TimeSweep(Nodes nodes) {
    this.nodes = nodes;
    values = Loops.row(nodes.count);
    workers = new TermStructure.Worker[nodes.groups.length];
    int widest = 1;
    for (int g = 0; g < workers.length; g++) {
      int capacity = Math.min(WIDEST, Loops.padded(nodes.groups[g].times.length));
      workers[g] = nodes.structures[g].worker(capacity);
      widest = Math.max(widest, capacity);
    }
    width = widest;
    lanes = new Lanes(nodes.factors, width, true);
  }

  /** Returns each node's derivative with respect to a factor. */
  double[] deltas(int factor) {
    return deltas[factor];
  }

  void run(double[] state, boolean withDeltas) {
    if (withDeltas && deltas.length < nodes.factors) {
      deltas = Loops.rows(nodes.factors, nodes.count);
    }
    lanes.wantDeltas(withDeltas);
    lanes.fill(state);
    for (int g = 0; g < workers.length; g++) {
      Nodes.Group group = nodes.groups[g];
      for (int time = 0; time < group.times.length; time += width) {
        lanes.time = time;
        lanes.count = Math.min(width, group.times.length - time);
        lanes.wantsDensity = time + lanes.count > group.firstDensity;
        if (time == 0) {
          workers[g].load(lanes);
        }
        workers[g].evaluate(lanes);
        keep(group, lanes.survival, lanes.density, values);
        for (int factor = 0; withDeltas && factor < nodes.factors; factor++) {
          keep(group, lanes.survivalDeltas[factor], lanes.densityDeltas[factor], deltas[factor]);
        }
      }
    }
  }

  private void keep(Nodes.Group group, double[] survival, double[] density, double[] out) {
    int split = Math.max(0, Math.min(lanes.count, group.firstDensity - lanes.time));
    int first = group.firstNode + lanes.time;
    System.arraycopy(survival, 0, out, first, split);
    System.arraycopy(density, split, out, first + split, lanes.count - split);
  }

  @Override
  public double value(int node, int lane) {
    return values[node];
  }

  @Override
  public void sum(Layout layout, int sum, int factor, double[] out) {
    double[] of = factor == VALUE ? values : deltas[factor];
    double total = 0;
    for (int k = layout.starts[sum]; k < layout.starts[sum + 1]; k++) {
      total = fma(of[layout.nodes[k]], layout.weights[k], total);
    }
    out[0] = total;
  }

  @Override
  public void tails(Layout layout, int sum, double[] last, double[] beforeLast) {
    int first = layout.starts[sum];
    int gap = layout.starts[sum + 1] - first;
    double total = 0;
    double other = 0;
    for (int k = first; k < first + gap; k++) {
      double value = values[layout.nodes[k]];
      total = fma(value, layout.weights[k], total);
      other = fma(value, layout.weights[k + gap], other);
    }
    last[0] = total;
    beforeLast[0] = other;
  }
}
