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

  /** A term costs about as much as this many of the power series, which takes some z of them. */
  private static final double COST = 8;

  /** Beyond this z, the power series is too slow to compete. */
  private static final double FAR = 1e6;

  /**
   * The algebraic part is about exp(−(z − |b|)²/2z) of M. These two margins keep it below e^−72.
   */
  private static final double MARGIN = 100;

  private static final double MARGIN_IN_WIDTHS = 12;

  private final Recurrence recurrence = new Recurrence();
  private final MixedNumber alpha = new MixedNumber();
  private final MixedNumber p = new MixedNumber();
  private final MixedNumber q = new MixedNumber();
  private final Twofold term = new Twofold();
  private final Twofold total = new Twofold();
  private final Twofold sizes = new Twofold();
  private final Approximation before = new Approximation();

  /** Whether z lies well beyond the last zero or turning point, so that the series is longer. */
  static boolean suits(Arguments x) {
    double z = x.z;
    if (z < MARGIN || x.isPolynomial()) {
      return false;
    }
    double alpha = 1 - x.a.value();
    double beta = x.beta.value();
    double turn = alpha > 0 && beta > 0 ? alpha + beta + 2 * Math.sqrt(alpha * beta) : 0;
    double terms = alpha * beta > 0 ? Math.min(alpha * beta / z, Math.abs(alpha)) : 0;
    return z > Math.max(Math.abs(x.b.value()), turn) + MARGIN + MARGIN_IN_WIDTHS * Math.sqrt(z)
        && (COST * terms < z || z > FAR);
  }

  /** Sets out to M, and returns it. */
  Approximation m(Arguments x, double tolerance, Approximation out) {
    MixedNumber beta = x.beta;
    alpha.set(x.a).negate().shift(1);
    Approximation f;
    if (alpha.value() * beta.value() > -MOST_GROWTH * x.z) {
      f = sum(alpha, beta, x.z, tolerance, out);
    } else if (alpha.value() < 0) {
      f = recur(alpha, beta, x.z, tolerance, out);
    } else {
      f = recur(beta, alpha, x.z, tolerance, out);
    }
    f.plusError(algebraicShare(x, f.roughLog()));
    return Gamma.over(Gamma.times(f, x.b), x.a)
        .timesPower(x.z, 0, -beta.high(0), -beta.low(0))
        .timesExp(x.z + x.shift, 0);
  }

  /** F, term by term. */
  private Approximation sum(
      MixedNumber x, MixedNumber y, double z, double tolerance, Approximation out) {
    total.set(1, 0);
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
      total.add(term);
      sizes.add(Math.abs(term.hi), 0, term.exponent);
      // The first ratio says nothing of the rest when α or β is tiny.
      if (k > 0 && 4 * term.over(total) < tolerance * (1 - ratio)) {
        return out.set(total, tolerance + Twofold.ROUNDOFF * (k + 1) * sizes.over(total));
      }
    }
    return out.fail();
  }

  /** F, from where the negative one of α and β has risen to about 0. */
  private Approximation recur(
      MixedNumber down, MixedNumber other, double z, double tolerance, Approximation out) {
    double steps = -down.whole;
    sum(q.set(down).shift(steps + 1), other, z, tolerance, before).over(z, 0);
    sum(q.set(down).shift(steps), other, z, tolerance, out);
    return recurrence
        .start(out, before)
        .advance(p.set(other).negate().plus(q).plus(z), -z, q, steps)
        .finish(out)
        .timesPower(z, 0, -steps, 0);
  }

  /**
   * The size of Γ(b)/Γ(b − a)·z^(−a)·G beside the part that is kept. By the Wronskian, F·G is close
   * to z/√((z − b)² + 4az).
   */
  private static double algebraicShare(Arguments x, double logF) {
    if (x.beta.isPole()) {
      return 0;
    }
    double gap = 1 - x.b.value() / x.z;
    double product = 1 / Math.sqrt(gap * gap + 4 * x.a.value() / x.z);
    double log = Gamma.roughLog(x.a, 0) - Gamma.roughLog(x.beta, 0) - x.z - 2 * logF;
    log += (x.b.value() - 2 * x.a.value()) * Elementary.log(x.z);
    return 4 * product * Elementary.exp(Math.max(log, -700));
  }
}
