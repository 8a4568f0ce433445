package org.creditkernel.pricing;

import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Legs;

/** The form of an instrument's legs, which decides what can be measured. */
enum Kind {
  CLAIM,
  BOND,
  SWAP;

  static Kind of(Legs legs) {
    if (!legs.promised().payments().isEmpty()) {
      return BOND;
    }
    Claim annuity = legs.annuity();
    return annuity.payments().isEmpty()
            && annuity.flows().isEmpty()
            && annuity.atDefault().isEmpty()
        ? CLAIM
        : SWAP;
  }

  boolean has(Measure measure) {
    return switch (measure) {
      case PRICE -> true;
      case YIELD, SPREAD -> this == BOND;
      case ANNUITY, PROTECTION, PAR_SPREAD -> this == SWAP;
    };
  }
}
