package org.creditkernel.special;

/**
 * Recurrence down to a < 0, where M oscillates and its series cancels. With m = M/Γ(b), from DLMF
 * 13.3.2 and 13.3.13:
 *
 * <pre>
 * m(a − 1, b − 1) = (b − 1 − z)·m(a, b) + a·z·m(a + 1, b + 1)
 * m(a, b − 1)     = (b − 1)·m(a, b)     + a·z·m(a + 1, b + 1)
 * m(a, b − 1)     = (b − 1 + z)·m(a, b) − (b − a)·z·m(a, b + 1)
 * </pre>
 *
 * <p>The route starts at |a| ≤ ½ and b > z, where the series is short. It goes down the diagonal to
 * the wanted a, turns, and goes down to the wanted b. For z > 0 and a < b, M is never the minimal
 * solution on the way. A polynomial needs the diagonal alone, whatever b and z are.
 */
final class Descent {
  private final PowerSeries series;
  private final Recurrence recurrence = new Recurrence();
  private final MixedNumber p = new MixedNumber();
  private final MixedNumber q = new MixedNumber();
  private final Approximation second = new Approximation();

  Descent(PowerSeries series) {
    this.series = series;
  }

  static boolean suits(Arguments x) {
    return x.isPolynomial()
        ? Math.abs(x.z) < Recurrence.LARGEST_COEFFICIENT
        : x.a.whole < 0 && x.beta.value() > -1 && x.z > 0 && x.z < 2 * PowerSeries.MOST_TERMS;
  }

  /** Returns the number of steps in b alone. */
  static double stepsInB(Arguments x) {
    return x.isPolynomial() ? 0 : Math.max(0, Math.ceil(x.z + 1 + x.a.whole - x.b.value()));
  }

  /** Sets out to M, and returns it. */
  Approximation m(Arguments x, double tolerance, Approximation out) {
    if (x.isPolynomial()) {
      return from(x, second.set(0), out.set(1));
    }
    Approximation start = series.sum(startOfA(x), startOfB(x), x.z, tolerance, out);
    return from(x, series.sum(q.shift(1), p.shift(1), x.z, tolerance, second), start);
  }

  /** Queues the two series for {@link #from}: the start's, and then the one before it. */
  void queueStart(Arguments x, SeriesBlock block) {
    block.add(startOfA(x), startOfB(x), x.z, PowerSeries.FOR_A_PART);
    block.add(q.shift(1), p.shift(1), x.z, PowerSeries.FOR_A_PART);
  }

  /** Takes M from the start of the route to its end, and returns it, given M one step before. */
  Approximation from(Arguments x, Approximation before, Approximation start) {
    double diagonal = -x.a.whole;
    double straight = stepsInB(x);
    double steps = diagonal + straight;
    if (!x.isPolynomial()) {
      before.over(startOfB(x));
    }
    recurrence
        .start(start, before)
        .advance(p.set(x.b).shift(steps - 1).plus(-x.z), x.z, startOfA(x), diagonal);
    if (straight > 0) {
      recurrence
          .advance(p.set(x.b).shift(straight - 1), x.z, x.a, 1)
          .advance(p.shift(-1).plus(x.z), -x.z, q.set(x.beta).shift(straight - 1), straight - 1);
    }
    return Gamma.overRising(recurrence.finish(start), x.b, steps).timesExp(x.shift, 0);
  }

  private MixedNumber startOfA(Arguments x) {
    return q.set(x.a).shift(-x.a.whole);
  }

  private MixedNumber startOfB(Arguments x) {
    return p.set(x.b).shift(stepsInB(x) - x.a.whole);
  }
}
