package org.creditkernel.pricing;

/** What an {@link Evaluator} computes. A measure that an instrument does not have is NaN. */
public enum Measure {
  /**
   * The value today per unit of notional: dirty for a bond, and the protection buyer's for a CDS.
   */
  PRICE,

  /**
   * A bond's continuously compounded yield a year at its dirty price, as a decimal. NaN if its
   * price is not positive.
   */
  YIELD,

  /** A bond's yield less that of the same cash flows without default, as a decimal. */
  SPREAD,

  /** The value of a swap's premium leg for a coupon of 1 a year. */
  ANNUITY,

  /** The value of what a swap's buyer receives, per unit of notional. */
  PROTECTION,

  /** The coupon, as a decimal, at which a swap is worth nothing: protection over annuity. */
  PAR_SPREAD
}
