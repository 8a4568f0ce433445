package org.creditkernel.market.internal.curves;

/**
 * When the present values that make up a price fall due, by step of the discount curve. A step's
 * rate lowers a value by the time that is spent on that step before it, so the amount on each step
 * and its first moment give every slope. One thread's; allocates nothing.
 */
public final class RateExposure {
  private final Steps forwards;
  private final double[] amounts;
  private final double[] moments;
  private int used;

  public RateExposure(Steps forwards) {
    this.forwards = forwards;
    amounts = new double[forwards.size()];
    moments = new double[forwards.size()];
  }

  /** Adds a present value that falls due at one time. */
  public void add(double time, double value) {
    add(forwards.step(time), time, value, 0);
  }

  /**
   * Adds a present value that is spread over part of a step, with its first moment about a time.
   */
  public void add(int step, double time, double value, double moment) {
    amounts[step] += value;
    moments[step] += moment + value * (time - forwards.start(step));
    used = Math.max(used, step + 1);
  }

  /**
   * Sets the slopes in the first forward rates, returns how many, and starts afresh. The slopes in
   * the later rates are 0.
   */
  int takeSlopes(double[] slopes) {
    int count = used;
    double later = 0;
    for (int step = count - 1; step >= 0; step--) {
      slopes[step] = -moments[step] - later * (forwards.pillar(step) - forwards.start(step));
      later += amounts[step];
      amounts[step] = 0;
      moments[step] = 0;
    }
    used = 0;
    return count;
  }
}
