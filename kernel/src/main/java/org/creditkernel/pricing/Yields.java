package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.simd.internal.Elementary;

/** The continuously compounded yield of promised payments. One thread's; allocates nothing. */
final class Yields {
  private static final int MAX_STEPS = 200;

  /**
   * Halley's method cubes the error, so after a step this small, times the life, nothing is left.
   */
  private static final double LAST_STEP = 3e-6;

  /** Halley's correction is taken while it changes Newton's step by less than this share. */
  private static final double MILD = 0.25;

  private double duration;

  /**
   * Returns the yield, or NaN if there is none. The log of the value is convex and falls with the
   * yield, so Newton's method on it converges from anywhere. Near the root, Halley's is faster.
   */
  double solve(List<Payment> payments, double price) {
    duration = Double.NaN;
    double first = Double.POSITIVE_INFINITY;
    double last = 0;
    for (int j = 0; j < payments.size(); j++) {
      if (payments.get(j).amount() > 0) {
        double time = payments.get(j).time();
        first = time < first ? time : first;
        last = time > last ? time : last;
      }
    }
    if (!(price >= Double.MIN_NORMAL) || last == 0) {
      return Double.NaN;
    }
    double logPrice = Elementary.log(price);
    double rate = 0;
    for (int i = 0; i < MAX_STEPS; i++) {
      // Discounting to the date whose factor is largest keeps every exponent at or below 0.
      double origin = rate >= 0 ? first : last;
      double value = 0;
      double moment = 0;
      double secondMoment = 0;
      for (int j = 0; j < payments.size(); j++) {
        Payment payment = payments.get(j);
        double exponent = rate * (origin - payment.time());
        double term = exponent < 0 ? payment.amount() * Elementary.exp(exponent) : payment.amount();
        value += term;
        moment += term * payment.time();
        secondMoment += term * payment.time() * payment.time();
      }
      duration = moment / value;
      double variance = first == last ? 0 : secondMoment / value - duration * duration;
      double step = (Elementary.log(value) - rate * origin - logPrice) / duration;
      double bend = step * variance / (2 * duration);
      boolean mild = Math.abs(bend) < MILD;
      step = mild ? step / (1 - bend) : step;
      rate += step;
      if (first == last
          || (mild && Math.abs(step) * last * last <= LAST_STEP * duration)
          || Math.abs(step) <= 1e-14 * (Math.abs(rate) + 1 / duration)) {
        duration -= mild ? variance * step : 0;
        return rate;
      }
    }
    return Double.NaN;
  }

  /** Returns −∂log(price)/∂yield at the yield last solved for. */
  double duration() {
    return duration;
  }
}
