package org.creditkernel.reference.pricing;

import org.creditkernel.reference.Real;

/**
 * What a group of factors contributes at one time t. Both parts add over independent groups.
 *
 * @param log log E[exp(−∫(r + loss·h))]
 * @param hazard the mean of h(t) under that weight, which at a loss of 1 is D/V
 */
record Expectation(Real log, Real hazard) {
  Expectation plus(Expectation other) {
    return new Expectation(log.plus(other.log), hazard.plus(other.hazard));
  }

  Real value() {
    return log.withDigits(Real.DIGITS).exp();
  }

  Real density() {
    return value().times(hazard.withDigits(Real.DIGITS));
  }
}
