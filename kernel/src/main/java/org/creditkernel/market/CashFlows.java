package org.creditkernel.market;

import org.creditkernel.simd.internal.Elementary;

/**
 * Amounts of 0 or more at rising times, discounted at one continuously compounded rate. The log of
 * their value is convex in the rate and nearly straight, so Newton's method works on that.
 */
final class CashFlows {
  /** Keeps exp(rate) finite, so that the rate can be quoted with yearly compounding. */
  private static final double HIGHEST_RATE = 700;

  private final double[] times;
  private final double[] amounts;

  CashFlows(double[] times, double[] amounts) {
    this.times = times;
    this.amounts = amounts;
  }

  double value(double rate) {
    double value = Elementary.exp(new Discounting().logValue(rate));
    if (!Double.isFinite(value) || !Double.isFinite(rate)) {
      throw new IllegalArgumentException("the price is not finite at a rate of " + rate);
    }
    return value;
  }

  /** Returns the mean time of the discounted amounts. */
  double duration(double rate) {
    Discounting discounting = new Discounting();
    discounting.logValue(rate);
    return discounting.slope();
  }

  /** Returns the rate at which the amounts are worth the price; messages call it by the name. */
  double rate(double price, String name) {
    Discounting gap = new Discounting();
    gap.logPrice = Elementary.log(price);
    // Under 30/360 the last payment can be no time away, and then no rate changes its value.
    double rate =
        times[times.length - 1] > 0
            ? Newton.solve(gap, 0, -HIGHEST_RATE, HIGHEST_RATE)
            : Double.NaN;
    if (!Double.isFinite(rate)) {
      throw new IllegalArgumentException(
          "no " + name + " gives the dirty price " + price + ": check it, and the maturity");
    }
    return rate;
  }

  private final class Discounting implements Newton.Equation {
    private double logPrice;
    private double duration;

    double logValue(double rate) {
      // Discounting to the payment whose factor is largest keeps every exponent at or below 0.
      int origin = rate < 0 ? times.length - 1 : 0;
      while (origin < times.length - 1 && amounts[origin] == 0) {
        origin++;
      }
      double value = 0;
      double moment = 0;
      for (int j = 0; j < times.length; j++) {
        double term = amounts[j] * Elementary.exp(Math.min(0, rate * (times[origin] - times[j])));
        value += term;
        moment += term * times[j];
      }
      duration = moment / value;
      return Elementary.log(value) - rate * times[origin];
    }

    @Override
    public double value(double rate) {
      return logPrice - logValue(rate);
    }

    @Override
    public double slope() {
      return duration;
    }
  }
}
