package org.creditkernel.market.internal.curves;

import java.util.List;
import org.creditkernel.simd.internal.Elementary;

/** Builds a discount curve from loans at par, shortest first, with a pillar at each maturity. */
public final class ForwardBootstrap implements Newton.Equation {
  private final double[] pillars;
  private final double[] forwards;
  private int size;

  // The loan in hand is worth Σ known[j]·exp(−forward·beyond[j]), with beyond[j] the part of the
  // time to payment j that lies past the last pillar.
  private double[] known = {};
  private double[] beyond = {};
  private double slope;

  private ForwardBootstrap(int capacity) {
    pillars = new double[capacity];
    forwards = new double[capacity];
  }

  /** Returns the forward rates, or names the first loan that none matches. */
  public static Steps of(List<ParLoan> loans) {
    ForwardBootstrap bootstrap = new ForwardBootstrap(loans.size());
    for (ParLoan loan : loans) {
      if (!bootstrap.add(loan)) {
        throw new IllegalArgumentException(
            "no forward rate matches the "
                + loan.name.get()
                + " after the shorter quotes: check its value");
      }
    }
    return new Steps(bootstrap.pillars, bootstrap.forwards);
  }

  private boolean add(ParLoan loan) {
    double[] times = loan.times;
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
      double within = step < size ? forwards[step] * (times[j] - start) : 0;
      known[j] = loan.amount(j) * Elementary.exp(-(integral + within));
      beyond[j] = step < size ? 0 : times[j] - start;
    }
    // The bound keeps exp(−forward·beyond) finite.
    double bound = Math.min(Limits.HIGHEST_FORWARD, 600 / beyond[last]);
    double forward = Newton.solve(this, loan.rate, -bound, bound);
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
}
