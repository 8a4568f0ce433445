package org.creditkernel.pricing;

import java.util.Arrays;
import org.creditkernel.model.CreditModel;

/**
 * How time is cut into panels for instruments with nodes of their own, and how many nodes each
 * gets. The cuts depend on the model and the level of refinement alone, so instruments share all
 * their panels but the last.
 *
 * <p>Panels start short after each breakpoint, where transients and a high hazard act, and grow
 * geometrically.
 */
final class Panels {
  /** Up to this level, each makes the first panel 4 times shorter, and the rest closer together. */
  private static final int STEADY = 12;

  /**
   * After that the first panel shrinks ever faster, down to 1e-158 years. A term 1/x whose factor
   * starts near 0 needs it: it changes over the time that the drift takes to double x.
   */
  private static final int FINEST = 19;

  /** How the panels grow at those levels. */
  private static final double DEEP_GROWTH = 1.5;

  /** The sum of rate and hazard, per year, that level 0 is made for. */
  private static final double ORDINARY_DECAY = 0.25;

  private final double speed;
  private final double[] breakpoints;
  private final int level;
  private final double decay;

  private Panels(double speed, double[] breakpoints, int level) {
    this.speed = speed;
    this.breakpoints = breakpoints;
    this.level = level;
    int deeper = level > STEADY ? (4 << (level - STEADY)) - 4 : 0;
    int steady = Math.min(level, STEADY);
    decay = Math.scalb(Math.scalb(speed, steady) + Math.scalb(ORDINARY_DECAY, 2 * steady), deeper);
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

  boolean isFinest() {
    return level == FINEST;
  }

  /** Returns the first cut after a time. */
  double cutAfter(double time) {
    int found = Arrays.binarySearch(breakpoints, time + 0.0);
    int next = found >= 0 ? found + 1 : -found - 1;
    while (next < breakpoints.length && breakpoints[next] <= time) {
      next++;
    }
    double origin = next == 0 ? 0 : Math.max(0, breakpoints[next - 1]);
    double reach = ChebyshevRule.LONGEST / decay;
    while (origin + reach <= time) {
      reach *= level > STEADY ? DEEP_GROWTH : 1 + 2.0 / (1 + level);
    }
    return next < breakpoints.length ? Math.min(origin + reach, breakpoints[next]) : origin + reach;
  }

  ChebyshevRule rule(double length) {
    return ChebyshevRule.forDecay(isFinest() ? ChebyshevRule.LONGEST : decay * length);
  }

  boolean sameAs(Panels other) {
    return speed == other.speed
        && level == other.level
        && Arrays.equals(breakpoints, other.breakpoints);
  }
}
