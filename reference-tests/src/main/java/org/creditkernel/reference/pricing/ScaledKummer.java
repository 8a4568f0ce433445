package org.creditkernel.reference.pricing;

import org.creditkernel.reference.Real;

/** Γ(β − α)/Γ(β)·M(α, β, −y) for y ≥ 0 and β > α, to 30 digits or more. */
final class ScaledKummer {
  /** Beyond this y + β, the expansion is good to 30 digits for the α of any scenario. */
  private static final double LARGE = 400;

  private static final int MOST_TERMS = 2000;

  private final Real alpha;
  private final Real beta;
  private final Real gammaRatio;

  ScaledKummer(Real alpha, Real beta) {
    this.alpha = alpha.withDigits(Real.DIGITS);
    this.beta = beta.withDigits(Real.DIGITS);
    gammaRatio =
        beta.toDouble() > LARGE
            ? Real.ZERO
            : this.beta.minus(this.alpha).gamma().over(this.beta.gamma());
  }

  Real at(Real y) {
    Real narrow = y.withDigits(Real.DIGITS);
    return y.plus(beta).toDouble() > LARGE ? byExpansion(narrow) : bySeries(narrow);
  }

  /** Kummer's transformation, M(α, β, −y) = exp(−y)·M(β − α, β, y), whose terms are positive. */
  Real bySeries(Real y) {
    Real term = Real.ONE;
    Real sum = term;
    for (int n = 0; n < MOST_TERMS; n++) {
      Real lower = beta.plus(n);
      term = term.times(y).times(lower.minus(alpha)).over(lower.times(n + 1));
      sum = sum.plus(term);
      if (term.isNegligibleBeside(sum)) {
        return gammaRatio.times(y.negate().exp()).times(sum);
      }
    }
    throw new ArithmeticException("Kummer's series does not converge at y = " + y);
  }

  /**
   * Watson's lemma on Euler's integral, ∫exp(−yu)·u^(α−1)·(1 − u)^m du/Γ(α) with m = β − α − 1.
   * With (1 − u)^m = exp(−mu)·Σ cₙuⁿ, where (n + 1)cₙ₊₁ = n·cₙ − m·cₙ₋₁, it is Σ cₙ(α)ₙ/(y +
   * m)^(α+n).
   */
  Real byExpansion(Real y) {
    Real m = beta.minus(alpha).minus(1);
    Real rate = y.plus(m);
    Real before = Real.ZERO;
    Real coefficient = Real.ONE;
    Real moment = Real.ONE;
    Real sum = Real.ONE;
    int negligibleInARow = 0;
    for (int n = 0; n < MOST_TERMS; n++) {
      Real next = coefficient.times(n).minus(m.times(before)).over(n + 1);
      before = coefficient;
      coefficient = next;
      moment = moment.times(alpha.plus(n)).over(rate);
      Real term = coefficient.times(moment);
      sum = sum.plus(term);
      negligibleInARow = term.withDigits(32).isNegligibleBeside(sum) ? negligibleInARow + 1 : 0;
      if (negligibleInARow == 3) {
        return sum.times(rate.log().times(alpha).negate().exp());
      }
    }
    throw new ArithmeticException("the expansion does not converge at y = " + y);
  }
}
