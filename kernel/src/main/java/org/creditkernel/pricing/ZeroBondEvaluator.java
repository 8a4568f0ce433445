package org.creditkernel.pricing;

import org.creditkernel.model.CreditModel;
import org.creditkernel.simd.internal.Loops;
import org.jspecify.annotations.Nullable;

/** Evaluates {@link ZeroBonds}, each of which is one node. */
final class ZeroBondEvaluator extends Evaluator {
  private final Nodes nodes;
  private final double[] maturities;
  private @Nullable TimeSweep acrossTimes;
  private @Nullable StateSweep acrossStates;

  ZeroBondEvaluator(CreditModel model, Nodes nodes) {
    super(model, nodes.count);
    this.nodes = nodes;
    maturities = nodes.count == 0 ? new double[0] : nodes.groups[0].times;
  }

  @Override
  void evaluateBook(Measure measure, double[] state, double[] out, double @Nullable [][] deltas) {
    boolean yields = isYield(measure);
    if (acrossTimes == null) {
      acrossTimes = new TimeSweep(nodes);
    }
    acrossTimes.run(state, deltas != null);
    double[] values = acrossTimes.values(Sweep.VALUE);
    for (int bond = 0; bond < maturities.length; bond++) {
      checked(values[bond], bond);
    }
    System.arraycopy(values, 0, out, 0, nodes.count);
    for (int factor = 0; deltas != null && factor < nodes.factors; factor++) {
      double[] slopes = acrossTimes.values(factor);
      for (int bond = 0; bond < nodes.count; bond++) {
        deltas[bond][factor] = yields ? yieldDelta(slopes[bond], values[bond], bond) : slopes[bond];
      }
    }
    if (yields) {
      Loops.ACTIVE.log(values, values, nodes.count);
      for (int bond = 0; bond < nodes.count; bond++) {
        out[bond] = yieldOf(out[bond], values[bond], -1 / maturities[bond]);
      }
    }
  }

  @Override
  void evaluateStates(
      Measure measure,
      double[][] states,
      int count,
      double[][] out,
      double @Nullable [][][] deltas) {
    boolean yields = isYield(measure);
    if (acrossStates == null) {
      acrossStates = new StateSweep(nodes);
    }
    StateSweep sweep = acrossStates;
    int lanes;
    for (int from = 0; from < count; from += lanes) {
      lanes = Math.min(sweep.width, count - from);
      for (int factor = 0; factor < nodes.factors; factor++) {
        System.arraycopy(states[factor], from, sweep.state(factor), 0, lanes);
      }
      sweep.run(lanes, deltas != null);
      for (int bond = 0; bond < nodes.count; bond++) {
        double[] values = sweep.rows(Sweep.VALUE)[bond];
        for (int factor = 0; deltas != null && factor < nodes.factors; factor++) {
          double[] slopes = sweep.rows(factor)[bond];
          for (int lane = 0; yields && lane < lanes; lane++) {
            slopes[lane] = yieldDelta(slopes[lane], values[lane], bond);
          }
          System.arraycopy(slopes, 0, deltas[bond][factor], from, lanes);
        }
        write(values, bond, yields, lanes, out[bond], from);
      }
    }
  }

  private void write(double[] values, int bond, boolean yields, int lanes, double[] out, int from) {
    for (int lane = 0; lane < lanes; lane++) {
      out[from + lane] = checked(values[lane], bond);
    }
    if (yields) {
      Loops.ACTIVE.log(values, values, lanes);
      double perYear = -1 / maturities[bond];
      for (int lane = 0; lane < lanes; lane++) {
        out[from + lane] = yieldOf(out[from + lane], values[lane], perYear);
      }
    }
  }

  private static double checked(double price, int bond) {
    if (!(price <= Double.MAX_VALUE)) {
      throw overflow(bond);
    }
    return price;
  }

  /** A price that has underflowed no longer tells its yield. */
  private static double yieldOf(double price, double logPrice, double perYear) {
    return price >= Double.MIN_NORMAL && perYear > -Double.MAX_VALUE
        ? logPrice * perYear
        : Double.NaN;
  }

  private double yieldDelta(double priceDelta, double price, int bond) {
    return -priceDelta / (price * maturities[bond]);
  }

  private static boolean isYield(Measure measure) {
    if (measure != Measure.PRICE && measure != Measure.YIELD) {
      throw new IllegalArgumentException(
          "zero bonds give PRICE and YIELD; for " + measure + ", make a Plan");
    }
    return measure == Measure.YIELD;
  }
}
