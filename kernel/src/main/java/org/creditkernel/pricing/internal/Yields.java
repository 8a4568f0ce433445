package org.creditkernel.pricing.internal;

import java.util.List;
import org.creditkernel.instrument.Claim.Payment;
import org.creditkernel.simd.internal.Elementary;

/**
 * Promised payments of 0 or more, discounted at one continuously compounded rate: their value at a
 * yield, and the yield at a price. One thread's; allocates nothing.
 */
public final class Yields {
  private static final int MAX_STEPS = 200;

  /**
   * Halley's method cubes the error, so after a step this small, times the life, nothing is left.
   */
  private static final double LAST_STEP = 3e-6;

  /** Halley's correction is taken while it changes Newton's step by less than this share. */
  private static final double MILD = 0.25;

  // The earliest and the latest time at which anything is paid.
  private double first;
  private double last;

  // The mean and the variance of the times, weighted by their discounted amounts.
  private double duration;
  private double variance;

  /**
   * Returns the yield, or NaN if there is none. The log of the value is convex and falls with the
   * yield, so Newton's method on it converges from anywhere. Near the root, Halley's is faster.
   */
  public double solve(List<Payment> payments, double price) {
    duration = Double.NaN;
    findSpan(payments);
    if (!(price >= Double.MIN_NORMAL) || last == 0) {
      return Double.NaN;
    }
    double logPrice = Elementary.log(price);
    double rate = 0;
    for (int i = 0; i < MAX_STEPS; i++) {
      double logValue = Elementary.log(valueAtOrigin(payments, rate)) - rate * origin(rate);
      double step = (logValue - logPrice) / duration;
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

  /** Returns the value at a yield. */
  public double value(List<Payment> payments, double rate) {
    findSpan(payments);
    return valueAtOrigin(payments, rate) * Elementary.exp(-rate * origin(rate));
  }

  /** Returns −∂log(price)/∂yield at the latest yield. */
  public double duration() {
    return duration;
  }

  /** Returns ∂²price/∂yield² over the price, at the yield of the latest {@link #value}. */
  public double convexity() {
    return variance + duration * duration;
  }

  private void findSpan(List<Payment> payments) {
    double earliest = Double.POSITIVE_INFINITY;
    double latest = 0;
    for (int j = 0; j < payments.size(); j++) {
      if (payments.get(j).amount() > 0) {
        double time = payments.get(j).time();
        earliest = time < earliest ? time : earliest;
        latest = time > latest ? time : latest;
      }
    }
    first = earliest;
    last = latest;
  }

  /** Discounting to the date whose factor is largest keeps every exponent at or below 0. */
  private double origin(double rate) {
    return rate >= 0 ? first : last;
  }

  private double valueAtOrigin(List<Payment> payments, double rate) {
    double origin = origin(rate);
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
    variance = first == last ? 0 : secondMoment / value - duration * duration;
    return value;
  }
}
