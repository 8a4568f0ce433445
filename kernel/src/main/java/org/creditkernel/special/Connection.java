package org.creditkernel.special;

/**
 * For a > 0 > b and z > 0, where the series alternates up to k = −b. DLMF 13.2.42 splits M into a
 * multiple u of Tricomi's U and a multiple of z^(1 − b)·N, where N = M(a − b + 1, 2 − b, z) has
 * positive terms:
 *
 * <pre>
 * M = u + Γ(a − b + 1)·Γ(b)/(Γ(a)·Γ(2 − b))·z^(1 − b)·N
 * u = (1 − b)·eᶻ/((1 − b)·N + z·N′ − z·N·U′/U)
 * </pre>
 *
 * <p>The second line is the Wronskian, all of whose terms are positive, and U′/U is a continued
 * fraction with positive elements (DLMF 13.5.3). Digits are lost only near the one zero of M.
 */
final class Connection {
  private static final double MOST_LEVELS = 5e6;

  private final PowerSeries series = new PowerSeries();
  private final Gamma gamma = new Gamma();
  private final Parameter upper = new Parameter();
  private final Parameter lower = new Parameter();
  private final Estimate second = new Estimate();
  private final Estimate slope = new Estimate();
  private final Twofold fraction = new Twofold();
  private final Twofold level = new Twofold();

  static boolean suits(Parameter a, Parameter b, double z) {
    return a.value() > 0 && b.value() < 0 && z > 0;
  }

  void evaluate(Parameter a, Parameter b, double z, double tolerance, Estimate out) {
    upper.set(1, a, 2 - b.whole).add(-b.fraction);
    series.evaluate(upper, lower.set(-1, b, 3), z, tolerance, slope);
    series.evaluate(upper.set(1, upper, -1), lower.set(-1, b, 2), z, tolerance, second);
    slope.value.multiply(upper.high(0), upper.low(0));
    slope.value.divide(lower.high(0), lower.low(0));
    slope.value.multiply(z, 0);

    out.set(1);
    if (!logarithmicSlopeOfU(a, z, tolerance)) {
      out.fail();
      return;
    }
    fraction.add(lower.high(-1), lower.low(-1), 0);
    fraction.multiply(second.value);
    fraction.add(slope.value);
    out.value.set(lower.high(-1), lower.low(-1));
    out.value.divide(fraction);
    out.multiplyExp(z, 0);
    out.error = tolerance + second.error + slope.error;

    gamma.multiply(upper, 0, 1, second);
    gamma.multiply(b, 0, 1, second);
    gamma.multiply(a, 0, -1, second);
    gamma.multiply(lower, 0, -1, second);
    second.multiplyPower(z, 0, lower.high(-1), lower.low(-1));
    if (second.value.roughLog() + second.scale > out.value.roughLog() + out.scale) {
      second.add(out);
      out.set(second);
    } else {
      out.add(second);
    }
  }

  /**
   * Sets the fraction to −z·U′/U = a·z/(z + c/(1 + (a + 1)/(z + (c + 1)/(1 + …)))), c = a − b + 1.
   */
  private boolean logarithmicSlopeOfU(Parameter a, double z, double tolerance) {
    double levels = levels(a.value(), upper.value(), z, tolerance);
    if (levels >= MOST_LEVELS) {
      return false;
    }
    fraction.set(0, 0);
    for (double k = levels; k >= 0; k--) {
      fraction.add(1, 0, 0);
      level.set(upper.high(k), upper.low(k));
      level.divide(fraction);
      level.add(z, 0, 0);
      fraction.set(a.high(k), a.low(k));
      fraction.divide(level);
    }
    fraction.multiply(z, 0);
    return true;
  }

  /** Convergents bracket the value, and Steed's method gives their differences in double. */
  private static double levels(double a, double c, double z, double tolerance) {
    double inverse = 1 / z;
    double difference = inverse;
    // Without its factor a·z, the value is at least 1/(z + c).
    double enough = tolerance / (z + c);
    double k = 0;
    for (; k < MOST_LEVELS && !(difference < enough); k++) {
      double odd = (c + k) * inverse;
      double even = (a + k + 1) / (1 + odd);
      inverse = 1 / (z + even);
      difference *= odd / (1 + odd) * even * inverse;
    }
    return k;
  }
}
