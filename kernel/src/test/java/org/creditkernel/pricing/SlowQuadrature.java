package org.creditkernel.pricing;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.instrument.Claim;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;
import org.creditkernel.model.internal.Lanes;

/**
 * Values a claim and its deltas with none of a plan's rules: every payment at its own date, and
 * Gauss and Legendre's rule on each period, cut ever finer towards today.
 */
final class SlowQuadrature {
  private static final int ORDER = 12;
  private static final double[][] RULE = gaussLegendre();

  /** The value, and then each factor's delta. */
  final double[] sums;

  /** The same with every term counted as positive. */
  final double[] sizes;

  private final CreditModel model;

  SlowQuadrature(CreditModel model, Claim claim) {
    this.model = model;
    sums = new double[1 + model.factorNames().size()];
    sizes = new double[sums.length];
    claim.payments().stream()
        .map(Claim.Payment::loss)
        .distinct()
        .forEach(
            loss ->
                add(
                    loss,
                    false,
                    claim.payments().stream()
                        .filter(payment -> payment.loss() == loss)
                        .map(payment -> new double[] {payment.time(), payment.amount()})
                        .toList()));
    add(1, false, points(claim.flows()));
    add(1, true, points(claim.atDefault()));
  }

  private List<double[]> points(List<Claim.Period> periods) {
    List<double[]> points = new ArrayList<>();
    for (Claim.Period period : periods) {
      double slope = (period.endAmount() - period.startAmount()) / (period.end() - period.start());
      for (double to = period.end(); to > period.start(); ) {
        double from = Math.max(period.start(), to < 1e-14 ? 0 : Math.max(to / 1.3, to - 0.25));
        for (double breakpoint : model.breakpoints()) {
          from = breakpoint < to ? Math.max(from, breakpoint) : from;
        }
        for (double[] node : RULE) {
          double elapsed = (from - period.start()) + (to - from) * node[0];
          double amount = period.startAmount() + slope * elapsed;
          points.add(new double[] {period.start() + elapsed, (to - from) * node[1] * amount});
        }
        to = from;
      }
    }
    return points;
  }

  private void add(double loss, boolean density, List<double[]> points) {
    if (points.isEmpty()) {
      return;
    }
    double[] times = points.stream().mapToDouble(point -> point[0]).toArray();
    Lanes lanes = new Lanes(sums.length - 1, times.length, true);
    TermStructure.Worker worker =
        model.termStructure(loss, times, density).worker(lanes.survival.length);
    lanes.fill(model.state());
    lanes.wantDeltas(true);
    lanes.wantsDensity = density;
    lanes.count = times.length;
    worker.load(lanes);
    worker.evaluate(lanes);
    for (int k = 0; k < sums.length; k++) {
      double[] values = density ? lanes.density : lanes.survival;
      double[] row =
          k == 0 ? values : (density ? lanes.densityDeltas : lanes.survivalDeltas)[k - 1];
      for (int j = 0; j < times.length; j++) {
        sums[k] += points.get(j)[1] * row[j];
        sizes[k] += Math.abs(points.get(j)[1] * row[j]);
      }
    }
  }

  /** Returns each node on [0, 1] with its weight, by Newton's method on Legendre's polynomial. */
  private static double[][] gaussLegendre() {
    double[][] rule = new double[ORDER][];
    for (int i = 0; i < ORDER; i++) {
      double x = Math.cos(Math.PI * (i + 0.75) / (ORDER + 0.5));
      double slope = 0;
      for (int step = 0; step < 8; step++) {
        double before = 1;
        double p = x;
        for (int k = 2; k <= ORDER; k++) {
          double next = ((2 * k - 1) * x * p - (k - 1) * before) / k;
          before = p;
          p = next;
        }
        slope = ORDER * (x * p - before) / (x * x - 1);
        x -= p / slope;
      }
      rule[i] = new double[] {(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)};
    }
    return rule;
  }
}
