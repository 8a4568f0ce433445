package org.creditkernel.simulation;

import org.creditkernel.simd.VectorMath;
import org.creditkernel.simd.internal.Elementary;

/**
 * The values of unit claims on one path, by the trapezoid rule on every so many nodes of a grid.
 * Running integrals make the value of a period a difference of two entries. Belongs to one thread.
 */
final class PathDiscounts {
  private final double[] times;
  private final double[] rate;
  private final double[] hazard;
  private final double[] discount;
  private final double[] survival;

  /** Running integrals of P·S·dt and of t·P·S·dt, where P = exp(−∫r) and S = exp(−∫h). */
  private final double[][] flow;

  /** Running integrals of −P·dS and of −t·P·dS. */
  private final double[][] atDefault;

  private int stride = 1;

  PathDiscounts(double[] times) {
    this.times = times;
    rate = new double[times.length];
    hazard = new double[times.length];
    discount = new double[times.length];
    survival = new double[times.length];
    flow = new double[2][times.length];
    atDefault = new double[2][times.length];
  }

  void load(Scenarios scenarios, int stride) {
    this.stride = stride;
    scenarios.integrate(stride, rate, hazard);
    int count = (times.length - 1) / stride + 1;
    for (int n = 0; n < count; n++) {
      discount[n] = -rate[n * stride];
      survival[n] = -hazard[n * stride];
    }
    VectorMath.exp(discount, count, discount);
    VectorMath.exp(survival, count, survival);
    for (int n = 1; n < count; n++) {
      int k = n * stride;
      int j = k - stride;
      double before = discount[n - 1] * survival[n - 1];
      double after = discount[n] * survival[n];
      double half = (times[k] - times[j]) / 2;
      flow[0][k] = flow[0][j] + half * (before + after);
      flow[1][k] = flow[1][j] + half * (times[j] * before + times[k] * after);
      double lost = (survival[n - 1] - survival[n]) / 2;
      atDefault[0][k] = atDefault[0][j] + lost * (discount[n - 1] + discount[n]);
      atDefault[1][k] =
          atDefault[1][j] + lost * (times[j] * discount[n - 1] + times[k] * discount[n]);
    }
  }

  /** Returns exp(−∫(r + loss·h)) at a node. */
  double payment(int node, double loss) {
    int n = node / stride;
    if (loss == 0 || loss == 1) {
      return loss == 0 ? discount[n] : discount[n] * survival[n];
    }
    return Elementary.exp(-rate[node] - loss * hazard[node]);
  }

  /** Returns the value of level + slope·t, paid between two nodes at default or until it. */
  double period(boolean onDefault, int start, int end, double level, double slope) {
    double[][] running = onDefault ? atDefault : flow;
    return level * (running[0][end] - running[0][start])
        + slope * (running[1][end] - running[1][start]);
  }
}
