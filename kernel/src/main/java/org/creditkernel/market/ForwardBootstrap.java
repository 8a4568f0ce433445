package org.creditkernel.market;

import org.creditkernel.simd.internal.Elementary;

/**
 * Builds a discount curve from loans at par, shortest first. A deposit, a par bond and a swap's
 * fixed leg are all such loans, since a floating leg with its principal is worth par.
 */
final class ForwardBootstrap implements Newton.Equation {
  private final double[] pillars;
  private final double[] forwards;
  private int size;

  // The loan in hand is worth Σ known[j]·exp(−forward·beyond[j]), with beyond[j] the part of the
  // time to payment j that lies past the last pillar.
  private double[] known = {};
  private double[] beyond = {};
  private double slope;

  ForwardBootstrap(int capacity) {
    pillars = new double[capacity];
    forwards = new double[capacity];
  }

  static IllegalArgumentException unmatched(String quote) {
    return new IllegalArgumentException(
        "no forward rate matches the " + quote + " after the shorter quotes: check its value");
  }

  /**
   * Adds a pillar at the last time, such that lending 1 from the first time to the last, against
   * the interest, is worth nothing. Returns false if no forward rate does that.
   */
  boolean addParLoan(double[] times, double[] interest, double guess) {
    int last = times.length - 1;
    known = new double[times.length];
    beyond = new double[times.length];
    int step = 0;
    double start = 0;
    double integral = 0;
    for (int j = 0; j <= last; j++) {
      for (; step < size && pillars[step] < times[j]; step++) {
        integral += forwards[step] * (pillars[step] - start);
        start = pillars[step];
      }
      double amount = interest[j] + (j == 0 ? -1 : j == last ? 1 : 0);
      double within = step < size ? forwards[step] * (times[j] - start) : 0;
      known[j] = amount * Elementary.exp(-(integral + within));
      beyond[j] = step < size ? 0 : times[j] - start;
    }
    // The bound keeps exp(−forward·beyond) finite.
    double bound = Math.min(Limits.HIGHEST_FORWARD, 600 / beyond[last]);
    double forward = Newton.solve(this, guess, -bound, bound);
    pillars[size] = times[last];
    forwards[size++] = forward;
    return Double.isFinite(forward);
  }

  /** The borrower's gain, which rises with the forward rate. */
  @Override
  public double value(double forward) {
    double value = 0;
    slope = 0;
    for (int j = 0; j < known.length; j++) {
      double payment = beyond[j] == 0 ? known[j] : known[j] * Elementary.exp(-forward * beyond[j]);
      value -= payment;
      slope += beyond[j] * payment;
    }
    return value;
  }

  @Override
  public double slope() {
    return slope;
  }

  DiscountCurve curve() {
    return DiscountCurve.ofForwardRates(pillars, forwards);
  }
}
