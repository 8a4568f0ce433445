package org.creditkernel.special;

/** What a caller needs of an approximation. */
enum Demand {
  /** A value to round. Far beyond a double's range, a good sign and logarithm are enough. */
  ROUNDED,

  /** The same with no wide arithmetic, for a caller that can do without the value. */
  CHEAP,

  /** Full accuracy in any range, since a factor may bring the value back among the doubles. */
  RESCALED;

  /** Past this logarithm, not even the derivative's a/b can bring a value back. */
  private static final double FAR_OUT_OF_RANGE = 1540;

  private static final double SURE_OF_THE_SIGN = 0x1p-10;

  /** Returns whether m's error is within a tolerance, in this sense. */
  boolean isMet(Approximation m, double tolerance) {
    if (m.error <= tolerance) {
      return true;
    }
    if (this == RESCALED || !(m.error < SURE_OF_THE_SIGN)) {
      return false;
    }
    double log = Math.abs(m.roughLog());
    return log > FAR_OUT_OF_RANGE && m.error <= tolerance * log;
  }
}
