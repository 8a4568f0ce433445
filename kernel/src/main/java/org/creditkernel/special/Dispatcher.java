package org.creditkernel.special;

/**
 * Chooses among the methods, and holds one thread's scratch space. The tests here decide only what
 * is tried first: a result is taken when its own error estimate meets the goal.
 */
final class Dispatcher {
  /** What gave a result. */
  enum Method {
    EXACT,
    LAPLACE,
    SERIES,
    ASYMPTOTIC,
    DESCENT,
    CONNECTION,
    WIDE
  }

  /** The truncation errors of the first tier, for a result and for the start of a recurrence. */
  private static final double DOUBLE = 0x1p-58;

  private static final double START = 0x1p-68;

  /** The same for the second tier. */
  private static final double DOUBLE_DOUBLE = 0x1p-104;

  /** The promised error, less a margin: accepted where the wide tier would take too long. */
  private static final double PROMISE = 5e-15;

  /**
   * A series whose terms peak at exp of this, while it sums to exp of minus this, is still good.
   */
  private static final double MOST_GROWTH = 14;

  private static final ThreadLocal<Dispatcher> LOCAL = ThreadLocal.withInitial(Dispatcher::new);

  final Parameter a = new Parameter();
  final Parameter b = new Parameter();
  final Estimate result = new Estimate();
  final Gamma gamma = new Gamma();
  Method method = Method.EXACT;

  /** Whether the caller will multiply the result by a factor that may bring it back into range. */
  boolean rescaled;

  private final Parameter reflected = new Parameter();
  private final Estimate best = new Estimate();
  private final PowerSeries series = new PowerSeries();
  private final Laplace laplace = new Laplace();
  private final Asymptotic asymptotic = new Asymptotic();
  private final Descent descent = new Descent();
  private final Connection connection = new Connection();

  static Dispatcher local() {
    return LOCAL.get();
  }

  /** Sets the parameters for the next evaluations. */
  void set(double aValue, double bValue) {
    a.set(aValue);
    b.set(bValue);
    rescaled = false;
  }

  /** Sets the result to M(a, b, z) for a finite z. Returns false if no tier could vouch for it. */
  boolean evaluate(double z) {
    method = Method.EXACT;
    if (b.isPole() && !(a.isPole() && a.whole >= b.whole)) {
      result.set(Double.NaN);
      return true;
    }
    if (z == 0 || a.value() == 0) {
      result.set(1);
      return true;
    }
    best.fail();
    if (z < -1 && Laplace.suits(a.value(), b.value(), -z) && -z > b.value() / 16) {
      laplace.evaluate(a, b, -z, result);
      if (accept(Method.LAPLACE, 0)) {
        return true;
      }
    }
    if (z > 0 || a.isPole()) {
      return evaluate(a, z, 0);
    }
    if (isShortSeries(z)) {
      series.evaluate(a, b, z, DOUBLE, result);
      if (accept(Method.SERIES, 0)) {
        return true;
      }
    }
    // Kummer's transformation: M(a, b, z) = eᶻ·M(b − a, b, −z).
    return evaluate(reflected.set(-1, a, b.whole).add(b.fraction), -z, z);
  }

  /** M(a, b, z)·exp(shift), where z > 0 or M is a polynomial. */
  private boolean evaluate(Parameter a, double z, double shift) {
    if (Asymptotic.suits(a, b, z)) {
      asymptotic.evaluate(a, b, z, shift, START, result);
      if (accept(Method.ASYMPTOTIC, 0)) {
        return true;
      }
    }
    boolean descends = Descent.suits(a, b, z);
    boolean seriesFirst = !descends || !cancels(a.value(), b.value(), z);
    if (seriesFirst) {
      series.evaluate(a, b, z, DOUBLE, result);
      if (accept(Method.SERIES, shift)) {
        return true;
      }
    }
    for (int tier = 1; tier <= 2; tier++) {
      double tolerance = tier == 1 ? START : DOUBLE_DOUBLE;
      if (descends) {
        descent.evaluate(a, b, z, tolerance, result);
        if (accept(Method.DESCENT, shift)) {
          return true;
        }
      } else if (Connection.suits(a, b, z)) {
        connection.evaluate(a, b, z, tolerance, result);
        if (accept(Method.CONNECTION, shift)) {
          return true;
        }
      }
    }
    if (!seriesFirst) {
      series.evaluate(a, b, z, DOUBLE, result);
      if (accept(Method.SERIES, shift)) {
        return true;
      }
    }
    new Wide(a, b, z).evaluate(result);
    if (accept(Method.WIDE, shift)) {
      return true;
    }
    result.set(best);
    return meets(PROMISE);
  }

  /** Whether the series at z < 0 falls off at once, with little cancellation. */
  private boolean isShortSeries(double z) {
    double reach = b.value() > 0 ? 0.5 * b.value() : -0.25 * b.value();
    return -z < reach + 1 && a.value() * z / b.value() > -MOST_GROWTH;
  }

  /**
   * Whether the series for a < 0 is likely to cancel: its terms alternate while they still grow.
   */
  private static boolean cancels(double a, double b, double z) {
    double k = Math.max(0, -b) + MOST_GROWTH;
    return -(a + k) * z > (b + k) * (b < 0 ? k + 0.25 * z : k);
  }

  private boolean meets(double tolerance) {
    return result.error <= tolerance || (!rescaled && result.hidesError(tolerance));
  }

  private boolean accept(Method tried, double shift) {
    result.multiplyExp(shift, 0);
    method = tried;
    if (meets(Estimate.GOAL)) {
      return true;
    }
    if (result.error < best.error) {
      best.set(result);
    }
    return false;
  }
}
