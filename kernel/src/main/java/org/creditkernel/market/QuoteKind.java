package org.creditkernel.market;

/** What a CDS quote in a {@link CreditBook} means. Every quote is a decimal. */
public enum QuoteKind {
  /** The coupon at which the contract has no upfront. */
  PAR_SPREAD,

  /**
   * The spread that the market publishes for a contract with a fixed coupon. It stands for the
   * upfront that the contract has on the flat hazard curve of which it is the par spread.
   */
  QUOTED_SPREAD,

  /** What the buyer of a contract with a fixed coupon pays, clean and per unit of notional. */
  UPFRONT
}
