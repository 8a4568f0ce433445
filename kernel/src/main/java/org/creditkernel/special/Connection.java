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
  /** The deepest fraction: about a second's work. */
  private static final double MOST_LEVELS = 5e6;

  private final PowerSeries series;

  // a − b + 1, and 1 − b or a little more.
  private final MixedNumber upper = new MixedNumber();
  private final MixedNumber lower = new MixedNumber();

  private final Approximation first = new Approximation();
  private final Approximation second = new Approximation();
  private final Twofold fraction = new Twofold();
  private final Twofold level = new Twofold();

  Connection(PowerSeries series) {
    this.series = series;
  }

  static boolean suits(Arguments x) {
    return x.a.value() > 0 && x.b.value() < 0 && x.z > 0;
  }

  /** Sets out to M, and returns it. */
  Approximation m(Arguments x, double tolerance, Approximation out) {
    double z = x.z;
    upper.set(x.beta).negate().shift(1);
    double levels = levels(x.a.value(), upper.value(), z, tolerance);
    if (levels >= MOST_LEVELS) {
      return out.fail();
    }
    Approximation slope =
        series.sum(upper.shift(1), lower.set(x.b).negate().shift(3), z, tolerance, first);
    Approximation n = series.sum(upper.shift(-1), lower.shift(-1), z, tolerance, second);
    slope.times(upper).over(lower).times(z, 0);

    Twofold wronskian = logarithmicSlopeOfU(x.a, z, levels);
    wronskian.add(lower.high(-1), lower.low(-1), 0);
    wronskian.multiply(n.value);
    wronskian.add(slope.value);
    Approximation u =
        first.set(lower.high(-1), lower.low(-1), 0, tolerance + n.error + slope.error);
    u.timesExp(z, 0).value.divide(wronskian);

    Gamma.over(Gamma.times(n, upper), x.a);
    Gamma.over(Gamma.times(n, x.b), lower).timesPower(z, 0, lower.high(-1), lower.low(-1));
    return out.set(n.roughLog() > u.roughLog() ? n.plus(u) : u.plus(n)).timesExp(x.shift, 0);
  }

  /** Returns −z·U′/U = a·z/(z + c/(1 + (a + 1)/(z + (c + 1)/(1 + …)))), where c = a − b + 1. */
  private Twofold logarithmicSlopeOfU(MixedNumber a, double z, double levels) {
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
    return fraction;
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
