package org.creditkernel.simulation;

import java.util.Arrays;
import org.creditkernel.instrument.Claim;
import org.creditkernel.internal.Checks;

/** Grids of times, and integrals over them of a function that is linear between its nodes. */
final class TimeGrid {
  static final int MAX_STEPS = 1_000_000;

  private TimeGrid() {}

  /** Returns equal steps from 0 to the horizon, at least so many a year. */
  static double[] uniform(double horizon, int stepsPerYear) {
    Checks.between("the horizon", horizon, 1e-6, Claim.MAX_YEARS);
    return through(new double[] {0, horizon}, stepsPerYear, 1);
  }

  /** Cuts each gap between ascending knots into equal steps, a multiple of {@code group}. */
  static double[] through(double[] knots, int stepsPerYear, int group) {
    Checks.between("the steps per year", stepsPerYear, 1, MAX_STEPS);
    long total = 0;
    for (int k = 1; k < knots.length; k++) {
      total += steps(knots[k] - knots[k - 1], stepsPerYear, group);
    }
    Checks.between("the number of steps in a path", (double) total, 0, MAX_STEPS);
    double[] times = new double[(int) total + 1];
    int next = 1;
    for (int k = 1; k < knots.length; k++) {
      double gap = knots[k] - knots[k - 1];
      long steps = steps(gap, stepsPerYear, group);
      for (int i = 1; i < steps; i++) {
        times[next++] = Math.min(knots[k], knots[k - 1] + gap * i / (double) steps);
      }
      times[next++] = knots[k];
    }
    return times;
  }

  private static long steps(double gap, int stepsPerYear, int group) {
    return group * Math.max(1, (long) Math.ceil(gap * stepsPerYear / group - 1e-9));
  }

  /** Fills every {@code stride}th entry of {@code out} by the trapezoid rule on those nodes. */
  static void integrate(double[] times, double[] values, int stride, double[] out) {
    out[0] = 0;
    for (int k = stride; k < times.length; k += stride) {
      int j = k - stride;
      out[k] = out[j] + (times[k] - times[j]) * (values[j] + values[k]) / 2;
    }
  }

  /** Returns when the integral of non-negative values reaches a level, or infinity for never. */
  static double passage(double[] times, double[] values, double[] integral, double level) {
    if (!(level < integral[times.length - 1])) {
      return Double.POSITIVE_INFINITY;
    }
    int found = Arrays.binarySearch(integral, level);
    if (found >= 0) {
      return times[found];
    }
    int k = -found - 2;
    double length = times[k + 1] - times[k];
    double slope = (values[k + 1] - values[k]) / length;
    double rest = level - integral[k];
    // The root of value·u + slope·u²/2 = rest, in the form that does not cancel.
    double end = Math.sqrt(Math.max(0, values[k] * values[k] + 2 * slope * rest));
    return Math.min(times[k + 1], times[k] + 2 * rest / (values[k] + end));
  }
}
