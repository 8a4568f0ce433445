package org.creditkernel.pricing;

import java.util.Locale;
import org.creditkernel.instrument.Legs;
import org.creditkernel.model.CreditModel;
import org.creditkernel.simd.internal.Loops;

/** An instrument of an {@link OwnLayout} in each lane of a sweep: its legs, and their measure. */
final class OwnLegs {
  /**
   * How large the last Chebyshev coefficients may be, relative to a leg. The first one left out is
   * smaller still, and integration damps it tenfold or more, so a leg is good to about 1e-11.
   */
  private static final double TOLERANCE = 2e-10;

  /** A delta is promised 1e-8. */
  private static final double TOLERANCE_OF_DELTAS = 100 * TOLERANCE;

  /** A tail that is this share of its terms is their rounding, which no finer rule removes. */
  private static final double ROUNDING = 4e-15;

  /** An error per unit of amount that no price can show. */
  private static final double NEGLIGIBLE = 1e-18;

  /** The measure in each lane, after {@link #evaluate}. */
  final double[] result;

  final double[] delta;

  private final OwnLayout layout;
  private final Nodes nodes;
  private final double noise;
  private final boolean checksDeltas;
  private final Sweep sweep;
  private final Measures measures;
  private final double[][] legs;
  private final double[] last;
  private final double[] beforeLast;

  OwnLegs(OwnLayout layout, Nodes nodes, CreditModel model, Sweep sweep, int width) {
    this.layout = layout;
    this.nodes = nodes;
    noise = model.noise();
    // Other models promise no smooth derivatives, and might be refined for ever.
    checksDeltas = model.allowsInterpolation() && noise == 0 && !layout.panels.isFinest();
    this.sweep = sweep;
    measures = new Measures(width);
    legs = Loops.rows(Book.LEGS, width);
    last = Loops.row(width);
    beforeLast = Loops.row(width);
    result = Loops.row(width);
    delta = Loops.row(width);
  }

  /**
   * Fills {@link #result}, with {@link Request#UNRESOLVED} in each lane where the quadrature is too
   * coarse, and returns whether there is such a lane.
   */
  boolean evaluate(Request request, int instrument, int count) {
    sumLegs(instrument, Sweep.VALUE);
    for (int leg = 0; leg < Book.LEGS; leg++) {
      for (int lane = 0; layout.isNonNegative(instrument, leg) && lane < count; lane++) {
        if (legs[leg][lane] < 0 && weighsNothingNegative(instrument, leg, lane)) {
          legs[leg][lane] = 0;
        }
      }
    }
    Legs resolved = layout.legs[instrument];
    measures.of(
        request.measure,
        resolved.coupon(),
        resolved.promised().payments(),
        legs,
        count,
        request.wantsDeltas,
        result);
    return markUnresolved(request, instrument, Sweep.VALUE, count);
  }

  /**
   * Fills {@link #delta} with the derivative of the measure last evaluated. Marks the results where
   * the quadrature is too coarse for it, and returns whether there is such a lane.
   */
  boolean differentiate(Request request, int instrument, int factor, int count) {
    sumLegs(instrument, factor);
    measures.delta(legs, count, delta);
    return checksDeltas && markUnresolved(request, instrument, factor, count);
  }

  /** Explains a lane that the finest rule left unresolved, by where its error is largest. */
  IllegalArgumentException refusal(int instrument, int lane) {
    int tail = OwnLayout.SUMS * instrument + OwnLayout.FIRST_TAIL;
    int first = layout.starts[tail];
    int end = layout.starts[tail + 1];
    int worst = first;
    double largest = 0;
    for (int from = first; from < end; from += ChebyshevRule.MAX_SIZE) {
      double error = 0;
      for (int k = from; k < from + ChebyshevRule.MAX_SIZE; k++) {
        error += layout.weights[k] * sweep.value(layout.nodes[k], Sweep.VALUE, lane);
      }
      worst = Math.abs(error) > largest ? from : worst;
      largest = Math.max(largest, Math.abs(error));
    }
    double start = nodes.time(layout.nodes[worst]);
    double stop = nodes.time(layout.nodes[worst + ChebyshevRule.MAX_SIZE - 1]);
    String cause =
        start == 0
            ? "falls too steeply to integrate in this state: the rate or the hazard is beyond 1e150 a year"
            : "is not smooth between %s and %s years, so it cannot be integrated to 1e-10: %s"
                .formatted(
                    String.format(Locale.ROOT, "%.3g", start),
                    String.format(Locale.ROOT, "%.3g", stop),
                    (worst + ChebyshevRule.MAX_SIZE == end
                            ? "the maturity is at the edge of an infinite expectation, or "
                            : "")
                        + "the model has a jump, a kink or rounding noise there that it does not report");
    return new IllegalArgumentException("the default density " + cause);
  }

  private void sumLegs(int instrument, int factor) {
    for (int leg = 0; leg < Book.LEGS; leg++) {
      int sum = OwnLayout.SUMS * instrument + leg;
      sweep.sum(
          layout.weights,
          layout.nodes,
          layout.starts[sum],
          layout.starts[sum + 1],
          factor,
          legs[leg]);
    }
  }

  private boolean markUnresolved(Request request, int instrument, int factor, int count) {
    int first = OwnLayout.SUMS * instrument + OwnLayout.FIRST_TAIL;
    sweep.sumTwice(
        layout.weights,
        layout.nodes,
        layout.starts[first],
        layout.starts[first + 1],
        factor,
        last,
        beforeLast);
    double[] received = legs[Book.RECEIVED];
    double[] other = legs[Book.OTHER];
    double tolerance = factor == Sweep.VALUE ? TOLERANCE : TOLERANCE_OF_DELTAS;
    double ofReceived = layout.largestAmount(instrument, Book.RECEIVED);
    double ofOther = layout.largestAmount(instrument, Book.OTHER);
    double floor = NEGLIGIBLE + noise * layout.span(instrument);
    boolean any = false;
    for (int lane = 0; lane < count; lane++) {
      double tail = Math.abs(last[lane]) + Math.abs(beforeLast[lane]);
      if (factor == Sweep.VALUE
          && !(Math.abs(received[lane]) + Math.abs(other[lane]) + tail <= Double.MAX_VALUE)) {
        throw Evaluator.overflow(layout.members[instrument]);
      }
      if ((tail * ofReceived > tolerance * Math.abs(received[lane])
              || tail * ofOther > tolerance * Math.abs(other[lane]))
          && tail > floor
          && tail > ROUNDING * magnitude(instrument, OwnLayout.FIRST_TAIL, factor, lane)
          && (tail * ofReceived > tolerance * magnitude(instrument, Book.RECEIVED, factor, lane)
              || tail * ofOther > tolerance * magnitude(instrument, Book.OTHER, factor, lane))) {
        request.refinedForDeltas |= factor != Sweep.VALUE && result[lane] != Request.UNRESOLVED;
        result[lane] = Request.UNRESOLVED;
        any = true;
      }
    }
    return any;
  }

  /** A sum whose terms cancel can be no more exact than they are large. */
  private double magnitude(int instrument, int which, int factor, int lane) {
    int sum = OwnLayout.SUMS * instrument + which;
    double magnitude = 0;
    for (int k = layout.starts[sum]; k < layout.starts[sum + 1]; k++) {
      magnitude += Math.abs(layout.weights[k] * sweep.value(layout.nodes[k], factor, lane));
    }
    return magnitude;
  }

  /** Then a leg of amounts that are not negative is below 0 by the rule's error alone. */
  private boolean weighsNothingNegative(int instrument, int leg, int lane) {
    int sum = OwnLayout.SUMS * instrument + leg;
    for (int k = layout.starts[sum]; k < layout.starts[sum + 1]; k++) {
      if (sweep.value(layout.nodes[k], Sweep.VALUE, lane) < 0) {
        return false;
      }
    }
    return true;
  }
}
