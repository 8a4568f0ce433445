package org.creditkernel.pricing;

import java.util.Arrays;
import org.creditkernel.model.CreditModel;

/**
 * How time is cut into panels for quadrature, and how many nodes each gets. The cuts depend on the
 * model and the level of refinement alone, so instruments share all their panels but the last.
 *
 * <p>Panels start short after each breakpoint, where transients and a high hazard act, and grow
 * geometrically.
 */
final class Panels {
  /** The last level resolves a hazard of some millions. */
  static final int FINEST = 12;

  /** The sum of rate and hazard, per year, that level 0 is made for. */
  private static final double ORDINARY_DECAY = 0.25;

  /**
   * The largest z for which 6, 8, … 32 nodes leave the last Chebyshev coefficients of exp(z·x),
   * 2·I_k(z), under the tolerance of {@link LegValues}.
   */
  private static final double[] REACH = {
    0.014, 0.13, 0.42, 0.9, 1.6, 2.4, 3.5, 4.7, 6.2, 7.8, 9.6, 11.5, 13.7, 16
  };

  private final double speed;
  private final double[] breakpoints;
  private final int level;
  private final double decay;

  private Panels(double speed, double[] breakpoints, int level) {
    this.speed = speed;
    this.breakpoints = breakpoints;
    this.level = level;
    decay = Math.scalb(speed, level) + Math.scalb(ORDINARY_DECAY, 2 * level);
  }

  /** The speed is rounded up to three bits, so that nearby models can share a layout. */
  static Panels of(CreditModel model) {
    double speed = model.speed() > 0 ? Math.min(model.speed(), 1e7) : 0;
    double unit = Math.scalb(1.0, Math.max(-4, Math.getExponent(speed) - 2));
    return new Panels(Math.ceil(speed / unit) * unit, model.breakpoints(), 0);
  }

  Panels finer() {
    return new Panels(speed, breakpoints, level + 1);
  }

  int level() {
    return level;
  }

  /** Returns the first cut after a time. */
  double cutAfter(double time) {
    int found = Arrays.binarySearch(breakpoints, time + 0.0);
    int next = found >= 0 ? found + 1 : -found - 1;
    while (next < breakpoints.length && breakpoints[next] <= time) {
      next++;
    }
    double origin = next == 0 ? 0 : Math.max(0, breakpoints[next - 1]);
    double reach = 2 * REACH[REACH.length - 1] / decay;
    while (origin + reach <= time) {
      reach *= 1 + 2.0 / (1 + level);
    }
    return next < breakpoints.length ? Math.min(origin + reach, breakpoints[next]) : origin + reach;
  }

  ChebyshevRule rule(double length) {
    int size = 0;
    while (size < REACH.length - 1 && REACH[size] < decay * length / 2) {
      size++;
    }
    return ChebyshevRule.of(6 + 2 * size);
  }

  boolean sameAs(Panels other) {
    return speed == other.speed
        && level == other.level
        && Arrays.equals(breakpoints, other.breakpoints);
  }
}
