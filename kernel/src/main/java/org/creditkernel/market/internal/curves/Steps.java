package org.creditkernel.market.internal.curves;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.creditkernel.simd.internal.Elementary;

/**
 * A rate that is constant from each pillar to the next, with its integral. Step k runs from pillar
 * k − 1 (or 0) up to and including pillar k, and the last step goes on for ever. Immutable.
 */
public final class Steps {
  public static final int MOST_PILLARS = 2000;

  /** The largest exponent of a discount factor that leaves room for a contract's other factors. */
  private static final double LARGEST_GROWTH = 600;

  private final double[] pillars;
  private final double[] rates;

  /** The integral up to the start of each step. */
  private final double[] before;

  /** Takes the arrays over, unchecked. */
  public Steps(double[] pillars, double[] rates) {
    this.pillars = pillars;
    this.rates = rates;
    before = new double[rates.length];
    for (int k = 1; k < rates.length; k++) {
      before[k] = integral(k - 1, pillars[k - 1]);
    }
  }

  /** Checks that there is one value for each pillar, and that the pillars rise from above 0. */
  public static void requirePillars(double[] pillars, double[] values) {
    if (pillars.length != values.length) {
      throw new IllegalArgumentException(
          "a curve has " + pillars.length + " times but " + values.length + " rates");
    }
    requireCount(pillars.length);
    double previous = 0;
    for (double pillar : pillars) {
      if (!(pillar > previous && pillar <= Limits.LONGEST_TIME)) {
        throw new IllegalArgumentException(
            "a curve's times must rise from above 0 to at most 1000 years, but "
                + pillar
                + " follows "
                + previous);
      }
      previous = pillar;
    }
  }

  public static void requireCount(int count) {
    if (count < 1 || count > MOST_PILLARS) {
      throw new IllegalArgumentException(
          "a curve needs 1 to " + MOST_PILLARS + " points, not " + count);
    }
  }

  /** Merges two sets of times, in ascending order. */
  public static double[] union(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
        .sorted()
        .distinct()
        .toArray();
  }

  public int size() {
    return rates.length;
  }

  /** The pillars themselves, which must not be changed. */
  public double[] ownPillars() {
    return pillars;
  }

  /** The rates themselves, which must not be changed. */
  public double[] ownRates() {
    return rates;
  }

  public double pillar(int step) {
    return pillars[step];
  }

  /** The times at which the rate jumps: every pillar but the last. */
  public double[] breakpoints() {
    return Arrays.copyOf(pillars, pillars.length - 1);
  }

  public double start(int step) {
    return step == 0 ? 0 : pillars[step - 1];
  }

  public double end(int step) {
    return step == rates.length - 1 ? Double.POSITIVE_INFINITY : pillars[step];
  }

  public double rate(int step) {
    return rates[step];
  }

  public double rateAt(double time) {
    return rates[step(time)];
  }

  /** The largest magnitude of a rate. */
  public double largest() {
    return Arrays.stream(rates).map(Math::abs).max().orElseThrow();
  }

  /** How much of the time from 0 to this one is spent on a step. */
  public double timeOn(int step, double time) {
    return Math.max(0, Math.min(time, end(step)) - start(step));
  }

  public int step(double time) {
    return countBelow(pillars, pillars.length - 1, time);
  }

  /** Returns how many of the first times, which ascend, are below the time. */
  public static int countBelow(double[] times, int count, double time) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (times[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The discount factor or the survival probability. */
  public double factor(double time) {
    return Elementary.exp(-integral(time));
  }

  /** Refuses forward rates whose discount factors, or sums of them, could overflow by the time. */
  public void requireFactorsUpTo(double time) {
    for (int step = step(time); step >= 0; step--) {
      if (integral(step, Math.min(time, end(step))) < -LARGEST_GROWTH) {
        throw new IllegalArgumentException(
            "the discount factors overflow within " + (float) time + " years: check the rates");
      }
    }
  }

  /** The {@link #factor} from a later time back to an earlier one. */
  public double factor(double earlier, double later) {
    return Elementary.exp(integral(earlier) - integral(later));
  }

  public double integral(double time) {
    return integral(step(time), time);
  }

  private double integral(int step, double time) {
    return before[step] + rates[step] * (time - start(step));
  }

  /** The mean rate from 0 to the time, which tends to the first rate at 0. */
  public double mean(double time) {
    return time <= pillars[0] ? rates[0] : integral(time) / time;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Steps that
        && Arrays.equals(pillars, that.pillars)
        && Arrays.equals(rates, that.rates);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(pillars) + Arrays.hashCode(rates);
  }

  @Override
  public String toString() {
    return "times=" + Arrays.toString(pillars) + ", rates=" + Arrays.toString(rates);
  }
}
