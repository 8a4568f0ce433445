package org.creditkernel.special;

/** One value of M by the {@link Solver}, with the checks before it and the refusal after it. */
final class SingleCall {
  static final double MAX_PARAMETER = 1e7;

  /**
   * Makes a number of a solver's result, which it may change. It captures nothing, so is no
   * garbage.
   */
  interface Reading {
    double of(Approximation m, double a, double b, double z);
  }

  private SingleCall() {}

  /** Returns M(a, b, z) outside the bond region. */
  static double m(double a, double b, double z) {
    return solve(a, 0, b, 0, z, Demand.ROUNDED, (m, p, q, x) -> m.toDouble());
  }

  /** Returns the same, or NaN where that throws. */
  static double mOrNaN(double a, double b, double z) {
    if (!(Math.abs(a) <= MAX_PARAMETER && Math.abs(b) <= MAX_PARAMETER && Double.isFinite(z))) {
      return Double.NaN;
    }
    Solver solver = Solver.POOL.take();
    Approximation m = solver.m(a, b, z, Demand.ROUNDED);
    double value = m.hasFailed() ? Double.NaN : m.toDouble();
    Solver.POOL.give(solver);
    return value;
  }

  /** Returns a reading of M(a + m, b + n, z). */
  static double solve(
      double a, double m, double b, double n, double z, Demand demand, Reading reading) {
    if (!hasNaN(a, b, z)) {
      check(a, b, z);
    }
    Solver solver = Solver.POOL.take();
    Approximation result = solver.m(a, m, b, n, z, demand);
    if (result.hasFailed()) {
      throw new ArithmeticException(
          "M(%s, %s, %s) is too close to a zero to reach 1e-14 within the limit of a second's work"
              .formatted(a, b, z));
    }
    double value = reading.of(result, a, b, z);
    Solver.POOL.give(solver);
    return value;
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
