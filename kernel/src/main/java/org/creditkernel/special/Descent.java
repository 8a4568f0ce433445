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
  private final PowerSeries series = new PowerSeries();
  private final Recurrence recurrence = new Recurrence();
  private final Gamma gamma = new Gamma();
  private final Parameter p = new Parameter();
  private final Parameter q = new Parameter();
  private final Estimate second = new Estimate();

  static boolean suits(Parameter a, Parameter b, double z) {
    return a.isPole()
        ? Math.abs(z) < 0x1p60
        : a.whole < 0 && a.value() < b.value() + 1 && z > 0 && z < PowerSeries.MOST_TERMS * 2;
  }

  /** The number of steps in b alone. */
  static double stepsInB(Parameter a, Parameter b, double z) {
    return a.isPole() ? 0 : Math.max(0, Math.ceil(z + 1 + a.whole - b.value()));
  }

  void evaluate(Parameter a, Parameter b, double z, double tolerance, Estimate out) {
    out.set(1);
    second.set(0);
    if (!a.isPole()) {
      moveToStart(a, b, z);
      series.evaluate(q, p, z, tolerance, out);
      series.evaluate(q.set(1, q, 1), p.set(1, p, 1), z, tolerance, second);
    }
    descend(a, b, z, second, out);
  }

  /** Queues the two series from which {@link #descend} starts: out's, and then before's. */
  void queueStart(Parameter a, Parameter b, double z, SeriesBlock block) {
    moveToStart(a, b, z);
    block.add(q, p, z);
    block.add(q.set(1, q, 1), p.set(1, p, 1), z);
  }

  private void moveToStart(Parameter a, Parameter b, double z) {
    q.set(1, a, -a.whole);
    p.set(1, b, stepsInB(a, b, z) - a.whole);
  }

  /**
   * Takes out from M at the start of the route to M(a, b, z), given M one step before the start.
   */
  void descend(Parameter a, Parameter b, double z, Estimate before, Estimate out) {
    double diagonal = -a.whole;
    double straight = stepsInB(a, b, z);
    double steps = diagonal + straight;
    if (!a.isPole()) {
      before.value.divide(b.high(steps), b.low(steps));
    }
    recurrence.start(out, before);
    recurrence.advance(p.set(1, b, steps - 1).add(-z), z, q.set(1, a, diagonal), diagonal);
    if (straight > 0) {
      recurrence.advance(p.set(1, b, straight - 1), z, a, 1);
      q.set(-1, a, b.whole + straight - 1).add(b.fraction);
      recurrence.advance(p.set(1, b, straight - 2).add(z), -z, q, straight - 1);
    }
    recurrence.finish(out);
    gamma.multiplyPochhammer(b, steps, -1, out);
  }
}
