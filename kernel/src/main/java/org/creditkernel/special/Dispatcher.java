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
    if (prefersLaplace(a.value(), b.value(), z)) {
      laplace.evaluate(a, b, -z, result);
      if (accept(Method.LAPLACE, 0)) {
        return true;
      }
    }
    if (z > 0) {
      return tryFixedWidths(a, z, 0) || tryWide(a, z, 0);
    }
    if (a.isPole()) {
      return tryFixedWidths(a, z, 0) || tryReflectedPolynomial(z) || tryWide(a, z, 0);
    }
    if (isShortSeries(a.value(), b.value(), z) && trySeries(a, z, 0)) {
      return true;
    }
    return tryFixedWidths(reflect(), -z, z) || tryWide(reflected, -z, z);
  }

  /** Returns b − a, for Kummer's transformation: M(a, b, z) = eᶻ·M(b − a, b, −z). */
  private Parameter reflect() {
    return reflected.set(-1, a, b.whole).add(b.fraction);
  }

  /** The transformation is false at a whole b ≤ a, but holds arbitrarily close to it. */
  private boolean tryReflectedPolynomial(double z) {
    double fraction = b.fraction;
    b.fraction = b.isPole() ? 0x1p-128 : fraction;
    boolean accepted = tryFixedWidths(reflect(), -z, z);
    b.fraction = fraction;
    return accepted;
  }

  /** M(upper, b, z)·exp(shift) in the first two tiers, where z > 0 or M is a polynomial. */
  private boolean tryFixedWidths(Parameter upper, double z, double shift) {
    if (Asymptotic.suits(upper, b, z)) {
      asymptotic.evaluate(upper, b, z, shift, START, result);
      if (accept(Method.ASYMPTOTIC, 0)) {
        return true;
      }
    }
    boolean seriesFirst = !(Descent.suits(upper, b, z) && cancels(upper.value(), b.value(), z));
    return (seriesFirst && trySeries(upper, z, shift))
        || tryWithoutCancellation(upper, z, shift, START)
        || tryWithoutCancellation(upper, z, shift, DOUBLE_DOUBLE)
        || (!seriesFirst && trySeries(upper, z, shift));
  }

  private boolean trySeries(Parameter upper, double z, double shift) {
    series.evaluate(upper, b, z, DOUBLE, result);
    return accept(Method.SERIES, shift);
  }

  private boolean tryWithoutCancellation(
      Parameter upper, double z, double shift, double tolerance) {
    if (Descent.suits(upper, b, z)) {
      descent.evaluate(upper, b, z, tolerance, result);
      return accept(Method.DESCENT, shift);
    }
    if (Connection.suits(upper, b, z)) {
      connection.evaluate(upper, b, z, tolerance, result);
      return accept(Method.CONNECTION, shift);
    }
    return false;
  }

  private boolean tryWide(Parameter upper, double z, double shift) {
    new Wide(upper, b, z).evaluate(result);
    if (accept(Method.WIDE, shift)) {
      return true;
    }
    result.set(best);
    return meets(PROMISE);
  }

  /** Whether the series at z < 0 falls off at once, with little cancellation. */
  static boolean isShortSeries(double a, double b, double z) {
    return -z < (b > 0 ? 0.5 * b : -0.25 * b) + 1 && a * z / b > -MOST_GROWTH;
  }

  /** Below b/16 the series is shorter. */
  static boolean prefersLaplace(double a, double b, double z) {
    return -z > b / 16 && Laplace.suits(a, b, -z);
  }

  /**
   * Whether the series for a < 0 is likely to cancel: its terms alternate while they still grow.
   */
  static boolean cancels(double a, double b, double z) {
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
