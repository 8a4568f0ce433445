package org.creditkernel.instrument;

import java.io.Serializable;

/**
 * Anything that can be priced: an immutable value that resolves into claims. Its price is the value
 * of those claims, and so is dirty unless they themselves pay back what has accrued.
 */
@FunctionalInterface
public interface Instrument extends Serializable {
  /**
   * Resolves the instrument. A plan calls this once for an instrument of your own.
   *
   * @return its amounts per unit of notional, at times in years from today; equal on every call
   */
  Legs legs();
}
