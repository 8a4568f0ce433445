package org.creditkernel.pricing;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.pricing.internal.Yields;
import org.creditkernel.simd.internal.Loops;

/** A {@link Measure} from the values of two legs, and its delta from theirs. One thread's. */
final class Measures {
  private static final Loops LOOPS = Loops.ACTIVE;

  private final Yields yields = new Yields();

  // In each lane, the measure's derivatives with respect to the two legs.
  private final double[] ofReceived;
  private final double[] ofOther;

  Measures(int width) {
    ofReceived = Loops.row(width);
    ofOther = Loops.row(width);
  }

  /** Returns the measure in one lane. */
  double of(
      Measure measure,
      double coupon,
      List<Payment> promised,
      double received,
      double other,
      int lane) {
    return switch (measure) {
      case PRICE -> linear(fma(other, -coupon, received), 1, -coupon, lane);
      case ANNUITY -> linear(other, 0, 1, lane);
      case PROTECTION -> linear(received, 1, 0, lane);
      case PAR_SPREAD -> {
        double spread = received / other;
        yield linear(
            Double.isFinite(spread) ? spread : Double.NaN, 1 / other, -spread / other, lane);
      }
      case YIELD, SPREAD -> {
        double value = yields.solve(promised, received);
        linear(value, -1 / (received * yields.duration()), 0, lane);
        if (measure == Measure.SPREAD) {
          value -= yields.solve(promised, other);
          ofOther[lane] = 1 / (other * yields.duration());
        }
        yield value;
      }
    };
  }

  /** Sets out to one instrument's measure in the first lanes, given its legs in each. */
  void of(
      Measure measure,
      double coupon,
      List<Payment> promised,
      double[][] legs,
      int count,
      boolean deltas,
      double[] out) {
    double[] received = legs[Book.RECEIVED];
    double[] other = legs[Book.OTHER];
    if (measure != Measure.PRICE) {
      for (int lane = 0; lane < count; lane++) {
        out[lane] = of(measure, coupon, promised, received[lane], other[lane], lane);
      }
      return;
    }
    LOOPS.addScaled(-coupon, other, received, out, count);
    if (deltas) {
      Arrays.fill(ofReceived, 0, count, 1);
      Arrays.fill(ofOther, 0, count, -coupon);
    }
  }

  /** Sets out to the delta of what was last measured in each lane, given the deltas of the legs. */
  void delta(double[][] legs, int count, double[] out) {
    LOOPS.multiply(ofReceived, legs[Book.RECEIVED], out, count);
    LOOPS.multiplyAdd(ofOther, legs[Book.OTHER], out, out, count);
  }

  private double linear(double value, double byReceived, double byOther, int lane) {
    ofReceived[lane] = byReceived;
    ofOther[lane] = byOther;
    return value;
  }
}
