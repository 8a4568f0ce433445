package org.creditkernel.market;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A rate that is constant from each pillar to the next, with its integral. Step k runs from pillar
 * k − 1 (or 0) up to and including pillar k, and the last step goes on for ever.
 */
final class StepCurve implements Serializable {
  static final int MOST_PILLARS = 2000;

  private static final long serialVersionUID = 1;

  private final double[] pillars;
  private final double[] rates;

  /** The integral up to the start of each step. */
  private final double[] before;

  /** Takes the arrays over, unchecked. */
  StepCurve(double[] pillars, double[] rates) {
    this.pillars = pillars;
    this.rates = rates;
    before = new double[rates.length];
    for (int k = 1; k < rates.length; k++) {
      before[k] = integral(k - 1, pillars[k - 1]);
    }
  }

  /** Checks that there is one value for each pillar, and that the pillars rise from above 0. */
  static void requirePillars(double[] pillars, double[] values) {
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

  static void requireCount(int count) {
    if (count < 1 || count > MOST_PILLARS) {
      throw new IllegalArgumentException(
          "a curve needs 1 to " + MOST_PILLARS + " points, not " + count);
    }
  }

  /** Merges two sets of times, in ascending order. */
  static double[] union(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
        .sorted()
        .distinct()
        .toArray();
  }

  int size() {
    return rates.length;
  }

  double[] pillars() {
    return pillars.clone();
  }

  double[] rates() {
    return rates.clone();
  }

  /** The times at which the rate jumps: every pillar but the last. */
  double[] breakpoints() {
    return Arrays.copyOf(pillars, pillars.length - 1);
  }

  double start(int step) {
    return step == 0 ? 0 : pillars[step - 1];
  }

  double end(int step) {
    return step == rates.length - 1 ? Double.POSITIVE_INFINITY : pillars[step];
  }

  double rate(int step) {
    return rates[step];
  }

  double rateAt(double time) {
    return rates[step(time)];
  }

  /** The largest magnitude of a rate. */
  double largest() {
    return Arrays.stream(rates).map(Math::abs).max().orElseThrow();
  }

  /** How much of the time from 0 to this one is spent on a step. */
  double timeOn(int step, double time) {
    return Math.max(0, Math.min(time, end(step)) - start(step));
  }

  int step(double time) {
    int found = Arrays.binarySearch(pillars, 0, pillars.length - 1, time);
    return found >= 0 ? found : -found - 1;
  }

  double integral(double time) {
    return integral(step(time), time);
  }

  private double integral(int step, double time) {
    return before[step] + rates[step] * (time - start(step));
  }

  /** The mean rate from 0 to the time, which tends to the first rate at 0. */
  double mean(double time) {
    return time <= pillars[0] ? rates[0] : integral(time) / time;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StepCurve that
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
