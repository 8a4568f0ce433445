package org.creditkernel.instrument;

import java.io.Serializable;

/** Anything that can be priced: an immutable value that resolves into claims. */
@FunctionalInterface
public interface Instrument extends Serializable {
  /** Resolves the instrument. A plan calls this once. */
  Legs legs();
}
