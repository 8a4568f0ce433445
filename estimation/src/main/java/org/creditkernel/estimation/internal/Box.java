package org.creditkernel.estimation.internal;

import java.util.Arrays;

/** The bounds of a search, on each of its axes. */
public final class Box {
  public final double[] low;
  public final double[] high;

  /** Keeps the two arrays, which nobody may then change. */
  public Box(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  /** Returns the nearest point of the box. */
  public double[] clamp(double[] point) {
    double[] inside = new double[point.length];
    Arrays.setAll(inside, i -> Math.max(low[i], Math.min(point[i], high[i])));
    return inside;
  }

  /** Returns how far a point can move along an axis, down for a negative push and otherwise up. */
  public double room(double[] point, int axis, double push) {
    return push < 0 ? point[axis] - low[axis] : high[axis] - point[axis];
  }

  /** Returns which axes are on a bound, and pushed against it. */
  public boolean[] blocked(double[] point, double[] push) {
    boolean[] blocked = new boolean[point.length];
    for (int i = 0; i < point.length; i++) {
      blocked[i] = room(point, i, push[i]) <= 0;
    }
    return blocked;
  }
}
