package org.creditkernel.reference.pricing;

import java.util.function.Function;

/** Factors that are independent of all the others, at one loss. */
interface FactorGroup {
  /** Does the work that depends on the time alone, and returns the rest as a function of state. */
  Function<double[], Expectation> at(double t);
}
