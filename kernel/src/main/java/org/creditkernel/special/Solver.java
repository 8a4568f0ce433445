package org.creditkernel.special;

import org.creditkernel.internal.Pool;

/**
 * Runs the chosen {@link Method}, and falls back on the others if its error is too large. Holds one
 * thread's scratch space, so an approximation that it returns is good until its next call.
 */
final class Solver {
  /** The promised 1e-14, less a margin: accepted where wide arithmetic would take too long. */
  private static final double PROMISE = 5e-15;

  private static final Method[] METHODS = Method.values();

  /** A result lives in its solver, so it is read before that goes back. */
  static final Pool<Solver> POOL = new Pool<>(Solver::new);

  private final PowerSeries series = new PowerSeries();
  private final Asymptotic asymptotic = new Asymptotic();
  private final Descent descent = new Descent(series);
  private final Connection connection = new Connection(series);

  private final Arguments given = new Arguments();
  private final Arguments transformed = new Arguments();
  private final Approximation latest = new Approximation();
  private final Approximation best = new Approximation();

  /**
   * Returns M(a + m, b + n, z), for whole m and n and a finite z. It has failed if no method could
   * vouch for it.
   */
  Approximation m(double a, double m, double b, double n, double z, Demand demand) {
    Arguments asked = given.set(a, m, b, n, z);
    if (Double.isNaN(a) || Double.isNaN(b) || Double.isNaN(z) || asked.isPole()) {
      return latest.set(Double.NaN);
    }
    if (z == 0 || asked.a.value() == 0) {
      return latest.set(1);
    }
    Arguments x = Method.needsTransformation(asked) ? transformed.setTransformed(asked) : asked;
    Method chosen = Method.choose(x);
    Approximation first = run(chosen, x, PowerSeries.FOR_A_PART);
    return demand.isMet(first, Approximation.GOAL) ? first : fallBack(asked, chosen, x, demand);
  }

  /** Returns M(a, b, z) likewise. */
  Approximation m(double a, double b, double z, Demand demand) {
    return m(a, 0, b, 0, z, demand);
  }

  /** Returns one method's answer, with parts that are cut at the given tolerance. */
  Approximation run(Method method, Arguments x, double tolerance) {
    return switch (method) {
      case WATSON -> Watson.m(x, latest);
      case ASYMPTOTIC -> asymptotic.m(x, tolerance, latest);
      case DESCENT -> descent.m(x, tolerance, latest);
      case CONNECTION -> connection.m(x, tolerance, latest);
      case SERIES ->
          series.sum(x.a, x.b, x.z, PowerSeries.FOR_A_RESULT, latest).timesExp(x.shift, 0);
      case WIDE -> new Wide(x).m(latest);
    };
  }

  /** Every method that suits either side of Kummer's transformation, and then wide arithmetic. */
  private Approximation fallBack(
      Arguments asked, Method failed, Arguments failedAt, Demand demand) {
    best.set(latest);
    Arguments natural =
        asked.z > 0 || asked.isPolynomial() ? asked : transformed.setTransformed(asked);
    boolean met = anyMeets(natural, natural == failedAt ? failed : Method.WIDE, demand);
    if (!met && natural.z < 0) {
      met = anyMeets(transformed.setTransformed(asked), Method.WIDE, demand);
    }
    if (met || (demand != Demand.CHEAP && meets(Method.WIDE, natural, 0, demand))) {
      return latest;
    }
    return demand.isMet(best, PROMISE) ? best : best.fail();
  }

  /** The descent and the connection have parts, so they get a second try in full double-double. */
  private boolean anyMeets(Arguments x, Method failed, Demand demand) {
    for (Method method : METHODS) {
      if (method == Method.WIDE || !method.suits(x)) {
        continue;
      }
      boolean hasParts = method == Method.DESCENT || method == Method.CONNECTION;
      if ((method != failed && meets(method, x, PowerSeries.FOR_A_PART, demand))
          || (hasParts && meets(method, x, Twofold.ROUNDOFF, demand))) {
        return true;
      }
    }
    return false;
  }

  /** Runs a method, and keeps its answer if it falls short but is the best so far. */
  private boolean meets(Method method, Arguments x, double tolerance, Demand demand) {
    Approximation m = run(method, x, tolerance);
    if (m.error < best.error || Double.isNaN(best.error)) {
      best.set(m);
    }
    return demand.isMet(m, Approximation.GOAL);
  }
}
