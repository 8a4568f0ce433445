package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.simd.internal.Elementary;

/** The continuously compounded yield of promised payments. One thread's; allocates nothing. */
final class Yields {
  private static final int MAX_STEPS = 200;

  /** Newton's method squares the error, so after a step this small nothing is left. */
  private static final double LAST_STEP = 1e-9;

  private double duration;

  /**
   * Returns the yield, or NaN if there is none. The log of the value is convex and falls with the
   * yield, so Newton's method on it converges from anywhere.
   */
  double solve(List<Payment> payments, double price) {
    duration = Double.NaN;
    double first = Double.POSITIVE_INFINITY;
    double last = 0;
    for (int j = 0; j < payments.size(); j++) {
      if (payments.get(j).amount() > 0) {
        first = Math.min(first, payments.get(j).time());
        last = Math.max(last, payments.get(j).time());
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
      for (int j = 0; j < payments.size(); j++) {
        Payment payment = payments.get(j);
        double term =
            payment.amount() * Elementary.exp(Math.min(0, rate * (origin - payment.time())));
        value += term;
        moment += term * payment.time();
      }
      duration = moment / value;
      double step = (Elementary.log(value) - rate * origin - logPrice) / duration;
      rate += step;
      if (first == last
          || Math.abs(step) <= LAST_STEP / last + 1e-14 * (Math.abs(rate) + 1 / duration)) {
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
