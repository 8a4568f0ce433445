package org.creditkernel.special;

import org.creditkernel.simd.internal.Elementary;

/**
 * The expansion for large z > 0 (DLMF 13.7.2): M = Γ(b)/Γ(a)·eᶻ·z^(a − b)·F, where F = Σ
 * (α)ₖ(β)ₖ/(k!·zᵏ), α = 1 − a and β = b − a. The error counts the first term left out and the
 * algebraic part of M, which is left out whole.
 *
 * <p>When α and β differ in sign the terms of F alternate. If they would cancel, F comes from the
 * recurrence F(α − 1) = (1 − (β − α)/z)·F(α) − α/z·F(α + 1), down in the negative one of the two.
 */
final class Asymptotic {
  /** Terms that peak at exp of this still leave a double-double enough digits. */
  private static final double MOST_GROWTH = 12;

  private final Gamma gamma = new Gamma();
  private final Recurrence recurrence = new Recurrence();
  private final Parameter alpha = new Parameter();
  private final Parameter beta = new Parameter();
  private final Parameter p = new Parameter();
  private final Parameter q = new Parameter();
  private final Twofold term = new Twofold();
  private final Twofold sizes = new Twofold();
  private final Estimate before = new Estimate();

  /** Whether z lies well beyond the last zero or turning point, so that the series is longer. */
  static boolean suits(Parameter a, Parameter b, double z) {
    double margin = 100 + 12 * Math.sqrt(z);
    double alpha = 1 - a.value();
    double beta = b.value() - a.value();
    double turn = alpha > 0 && beta > 0 ? alpha + beta + 2 * Math.sqrt(alpha * beta) : 0;
    // A term costs about as much as eight of the power series.
    double terms = alpha * beta > 0 ? Math.min(alpha * beta / z, Math.abs(alpha)) : 0;
    return !a.isPole()
        && z > Math.max(Math.abs(b.value()), turn) + margin
        && (8 * terms < z || z > 1e6);
  }

  /** Sets out to M(a, b, z)·exp(shift), where the shift is 0 or −z. */
  void evaluate(Parameter a, Parameter b, double z, double shift, double tolerance, Estimate out) {
    alpha.set(-1, a, 1);
    beta.set(-1, a, b.whole).add(b.fraction);
    if (alpha.value() * beta.value() > -MOST_GROWTH * z) {
      sum(alpha, beta, z, tolerance, out);
    } else if (alpha.value() < 0) {
      recur(alpha, beta, z, tolerance, out);
    } else {
      recur(beta, alpha, z, tolerance, out);
    }
    out.error += algebraicShare(a, b, z, out.value.roughLog() + out.scale);
    gamma.multiply(b, 0, 1, out);
    gamma.multiply(a, 0, -1, out);
    out.multiplyPower(z, 0, -beta.high(0), -beta.low(0));
    out.multiplyExp(z + shift, 0);
  }

  private void sum(Parameter x, Parameter y, double z, double tolerance, Estimate out) {
    out.set(1);
    term.set(1, 0);
    sizes.set(1, 0);
    // Past this index the ratio of terms grows for good.
    double turn = Math.sqrt(Math.abs(x.value() * y.value())) + 1;
    turn = Math.max(turn, Math.max(-x.whole, -y.whole) + 1);
    for (double k = 0; k < PowerSeries.MOST_TERMS; k++) {
      double ratio = Math.abs(x.high(k) * y.high(k) / z / (k + 1));
      if (ratio >= 1 && k > turn) {
        break;
      }
      term.multiply(x.high(k), x.low(k));
      term.multiply(y.high(k), y.low(k));
      term.divide(z, 0);
      term.divide(k + 1, 0);
      out.value.add(term);
      sizes.add(Math.abs(term.hi), 0, term.exponent);
      // The first ratio says nothing of the rest when α or β is tiny.
      if (k > 0 && 4 * term.over(out.value) < tolerance * (1 - ratio)) {
        out.error = tolerance + Twofold.ROUNDOFF * (k + 1) * sizes.over(out.value);
        return;
      }
    }
    out.fail();
  }

  private void recur(Parameter down, Parameter other, double z, double tolerance, Estimate out) {
    double steps = -down.whole;
    sum(q.set(1, down, steps + 1), other, z, tolerance, before);
    before.value.divide(z, 0);
    sum(q.set(1, down, steps), other, z, tolerance, out);
    recurrence.start(out, before);
    p.set(-1, other, 0).add(down.fraction).add(down.fractionLow).add(z);
    recurrence.advance(p, -z, q, steps);
    recurrence.finish(out);
    out.multiplyPower(z, 0, -steps, 0);
  }

  /**
   * The size of Γ(b)/Γ(b − a)·z^(−a)·G beside the part that is kept. By the Wronskian, F·G is close
   * to z/√((z − b)² + 4az).
   */
  private double algebraicShare(Parameter a, Parameter b, double z, double logF) {
    if (beta.isPole()) {
      return 0;
    }
    double gap = 1 - b.value() / z;
    double product = 1 / Math.sqrt(gap * gap + 4 * a.value() / z);
    double log = Gamma.roughLog(a, 0) - Gamma.roughLog(beta, 0) - z - 2 * logF;
    log += (b.value() - 2 * a.value()) * Elementary.log(z);
    return 4 * product * Elementary.exp(Math.max(log, -700));
  }
}
