package org.creditkernel.special;

/** One value of M by the {@link Solver}, with the checks before it and the refusal after it. */
final class SingleCall {
  static final double MAX_PARAMETER = 1e7;

  private SingleCall() {}

  /** Returns M(a, b, z) outside the bond region. */
  static double m(double a, double b, double z) {
    return solve(a, 0, b, 0, z, Demand.ROUNDED).toDouble();
  }

  /** Returns the same, or NaN where that throws. */
  static double mOrNaN(double a, double b, double z) {
    if (!(Math.abs(a) <= MAX_PARAMETER && Math.abs(b) <= MAX_PARAMETER && Double.isFinite(z))) {
      return Double.NaN;
    }
    Approximation m = Solver.local().m(a, b, z, Demand.ROUNDED);
    return m.hasFailed() ? Double.NaN : m.toDouble();
  }

  /** Returns M(a + m, b + n, z), which is good until this thread's next call. */
  static Approximation solve(double a, double m, double b, double n, double z, Demand demand) {
    if (!hasNaN(a, b, z)) {
      check(a, b, z);
    }
    Approximation result = Solver.local().m(a, m, b, n, z, demand);
    if (result.hasFailed()) {
      throw new ArithmeticException(
          "M(%s, %s, %s) is too close to a zero to reach 1e-14 within the limit of a second's work"
              .formatted(a, b, z));
    }
    return result;
  }

  static void check(double a, double b, double z) {
    checkParameter("a", a);
    checkParameter("b", b);
    if (Double.isInfinite(z)) {
      throw new IllegalArgumentException("z must be finite, not " + z);
    }
  }

  static void checkParameter(String name, double value) {
    if (Math.abs(value) > MAX_PARAMETER) {
      throw new IllegalArgumentException(
          name + " = " + value + " is past the limit: |" + name + "| must be at most 1e7");
    }
  }

  static boolean hasNaN(double a, double b, double z) {
    return Double.isNaN(a) || Double.isNaN(b) || Double.isNaN(z);
  }
}
