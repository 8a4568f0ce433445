package org.creditkernel.market;

/**
 * What {@link BookRisk} reports of each trade. Amounts are in the notional's currency, from the
 * holder's side. Sensitivities are exact derivatives of {@link #PV}, scaled, and not bumps.
 */
public enum RiskMeasure {
  /** The value on the valuation date, with the accrued premium or interest. */
  PV,

  /** The value on the settlement date, without it. */
  CLEAN_UPFRONT,

  /** The coupon, as a decimal, at which a CDS would have no upfront; NaN for a bond. */
  PAR_SPREAD,

  /**
   * The slope in all the name's spreads together, times a basis point. An upfront counts as the
   * quoted spread that stands for it.
   */
  CS01,

  /**
   * The slope in all the discount curve's quotes together, times a basis point, with the CDS quotes
   * held.
   */
  IR01,

  /**
   * The slope in the name's recovery, and a bond's own with it, times 0.01, with the CDS quotes
   * held.
   */
  RECOVERY01,

  /**
   * The gain from a default now. The buyer of a CDS gets the loss and gives up the clean upfront; a
   * CDS that has not started pays nothing; a bond gets its recovery and gives up its {@link #PV}.
   */
  JUMP_TO_DEFAULT
}
