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
  private final double[] values;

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

  /** Returns each node's {@link #VALUE}, or its derivative with respect to a factor. */
  double[] values(int factor) {
    return factor == VALUE ? values : deltas[factor];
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
    int survivals = Math.min(lanes.count, group.survivals - lanes.time);
    if (survivals > 0) {
      System.arraycopy(survival, 0, out, group.firstNode + lanes.time, survivals);
    }
    int skipped = Math.max(0, group.firstDensity - lanes.time);
    if (skipped < lanes.count) {
      System.arraycopy(
          density, skipped, out, group.densityNode(lanes.time + skipped), lanes.count - skipped);
    }
  }

  @Override
  public double value(int node, int factor, int lane) {
    return values(factor)[node];
  }

  @Override
  public void sum(double[] weights, int[] index, int first, int end, int factor, double[] out) {
    double[] of = values(factor);
    double total = 0;
    for (int k = first; k < end; k++) {
      total = fma(of[index[k]], weights[k], total);
    }
    out[0] = total;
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
    double[] of = values(factor);
    int gap = end - first;
    double total = 0;
    double other = 0;
    for (int k = first; k < end; k++) {
      double value = of[index[k]];
      total = fma(value, weights[k], total);
      other = fma(value, weights[k + gap], other);
    }
    out[0] = total;
    second[0] = other;
  }
}
