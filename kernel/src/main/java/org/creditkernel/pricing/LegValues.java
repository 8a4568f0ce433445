package org.creditkernel.pricing;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Legs;
import org.creditkernel.simd.internal.Loops;

/** One instrument's legs in each lane of a sweep, and the measure that follows from them. */
final class LegValues {
  /**
   * How large the last Chebyshev coefficients may be, relative to a leg. The first one left out is
   * smaller still, and integration damps it tenfold or more, so a leg is good to about 1e-11.
   */
  private static final double TOLERANCE = 2e-10;

  /** An error per unit of amount that no price can show. */
  private static final double NEGLIGIBLE = 1e-18;

  private static final Loops LOOPS = Loops.ACTIVE;

  /** The measure in each lane, after {@link #evaluate}. */
  final double[] result;

  private final Layout layout;
  private final double noise;
  private final Sweep sweep;
  private final double[][] sums;
  private final Yields yields = new Yields();

  /** The derivatives of the measure with respect to the two legs. */
  private final double[][] slopes;

  private final double[] legDelta;
  private final double[] delta;

  LegValues(Plan plan, Sweep sweep, int width) {
    layout = plan.layout();
    noise = plan.model().noise();
    this.sweep = sweep;
    sums = Loops.rows(Layout.SUMS, width);
    slopes = Loops.rows(2, width);
    result = Loops.row(width);
    legDelta = Loops.row(width);
    delta = Loops.row(width);
  }

  boolean applies(Measure measure, int instrument) {
    return switch (measure) {
      case PRICE -> true;
      case YIELD, SPREAD -> layout.isBond(instrument);
      case ANNUITY, PROTECTION, PAR_SPREAD -> layout.isSwap(instrument);
    };
  }

  /**
   * Fills {@link #result}, with {@link PlanEvaluator#UNRESOLVED} in each lane where the quadrature
   * is too coarse, and returns whether there is such a lane.
   */
  boolean evaluate(Measure measure, int instrument, int count, boolean deltas) {
    for (int sum = 0; sum < Layout.FIRST_TAIL; sum++) {
      sweep.sum(layout, Layout.SUMS * instrument + sum, Sweep.VALUE, sums[sum]);
    }
    sweep.tails(
        layout,
        Layout.SUMS * instrument + Layout.FIRST_TAIL,
        sums[Layout.FIRST_TAIL],
        sums[Layout.FIRST_TAIL + 1]);
    Legs legs = layout.legs(instrument);
    double[] received = sums[Layout.RECEIVED];
    double[] other = sums[Layout.OTHER];
    switch (measure) {
      case PRICE -> linear(1, -legs.coupon(), count, deltas);
      case ANNUITY -> linear(0, 1, count, deltas);
      case PROTECTION -> linear(1, 0, count, deltas);
      case PAR_SPREAD -> {
        LOOPS.divide(received, other, result, count);
        for (int lane = 0; deltas && lane < count; lane++) {
          slopes[0][lane] = 1 / other[lane];
          slopes[1][lane] = -result[lane] * slopes[0][lane];
        }
      }
      case YIELD, SPREAD -> yields(legs.promised().payments(), measure == Measure.SPREAD, count);
    }
    return markUnresolved(measure, instrument, count);
  }

  private void linear(double ofReceived, double ofOther, int count, boolean deltas) {
    for (int lane = 0; lane < count; lane++) {
      result[lane] = ofReceived * sums[Layout.RECEIVED][lane] + ofOther * sums[Layout.OTHER][lane];
    }
    if (deltas) {
      Arrays.fill(slopes[0], 0, count, ofReceived);
      Arrays.fill(slopes[1], 0, count, ofOther);
    }
  }

  private void yields(List<Claim.Payment> promised, boolean overRiskless, int count) {
    for (int lane = 0; lane < count; lane++) {
      double price = sums[Layout.RECEIVED][lane];
      result[lane] = yields.solve(promised, price);
      slopes[0][lane] = -1 / (price * yields.duration());
      slopes[1][lane] = 0;
      if (overRiskless) {
        double riskless = sums[Layout.OTHER][lane];
        result[lane] -= yields.solve(promised, riskless);
        slopes[1][lane] = 1 / (riskless * yields.duration());
      }
    }
  }

  private boolean markUnresolved(Measure measure, int instrument, int count) {
    double[] received = sums[Layout.RECEIVED];
    double[] other = sums[Layout.OTHER];
    double[] last = sums[Layout.FIRST_TAIL];
    double[] beforeLast = sums[Layout.FIRST_TAIL + 1];
    double ofReceived = layout.largestAmount(instrument, Layout.RECEIVED) / TOLERANCE;
    double ofOther = layout.largestAmount(instrument, Layout.OTHER) / TOLERANCE;
    double floor = NEGLIGIBLE + noise * layout.span(instrument);
    boolean any = false;
    for (int lane = 0; lane < count; lane++) {
      double tail = Math.abs(last[lane]) + Math.abs(beforeLast[lane]);
      if (!(Math.abs(received[lane]) + Math.abs(other[lane]) + tail <= Double.MAX_VALUE)) {
        throw Evaluator.overflow(instrument);
      }
      if ((tail * ofReceived > Math.abs(received[lane]) || tail * ofOther > Math.abs(other[lane]))
          && tail > floor
          && (tail * ofReceived > magnitude(instrument, Layout.RECEIVED, lane)
              || tail * ofOther > magnitude(instrument, Layout.OTHER, lane))) {
        result[lane] = PlanEvaluator.UNRESOLVED;
        any = true;
      } else if (measure == Measure.PAR_SPREAD && !Double.isFinite(result[lane])) {
        result[lane] = Double.NaN;
      }
    }
    return any;
  }

  /** A leg whose terms cancel can be no more exact than they are large. */
  private double magnitude(int instrument, int leg, int lane) {
    int sum = Layout.SUMS * instrument + leg;
    double magnitude = 0;
    for (int k = layout.starts[sum]; k < layout.starts[sum + 1]; k++) {
      magnitude += Math.abs(layout.weights[k] * sweep.value(layout.nodes[k], lane));
    }
    return magnitude;
  }

  /** Returns the derivative in each lane of the measure last evaluated, by the chain rule. */
  double[] delta(int instrument, int factor, int count) {
    sweep.sum(layout, Layout.SUMS * instrument + Layout.RECEIVED, factor, legDelta);
    LOOPS.multiply(slopes[0], legDelta, delta, count);
    sweep.sum(layout, Layout.SUMS * instrument + Layout.OTHER, factor, legDelta);
    LOOPS.multiplyAdd(slopes[1], legDelta, delta, delta, count);
    return delta;
  }
}
