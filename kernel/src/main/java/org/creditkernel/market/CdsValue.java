package org.creditkernel.market;

import java.io.Serializable;

/**
 * What a {@link StandardCds} is worth to the protection buyer, per unit of notional. Immutable.
 *
 * @param contract the contract that was valued
 * @param protection the value of the protection leg on the trade date
 * @param annuity the value on the trade date of a coupon of 1, net of the refund of accrued premium
 * @param settlementDiscount the discount factor to the cash settlement date
 */
public record CdsValue(
    StandardCds contract, double protection, double annuity, double settlementDiscount)
    implements Serializable {

  /** {@return the clean value on the trade date, which is the contract's price in a plan} */
  public double price() {
    return protection - contract.coupon() * annuity;
  }

  /** {@return the coupon at which the clean upfront would be 0} */
  public double parSpread() {
    return protection / annuity;
  }

  /** {@return the clean value on the cash settlement date: the points upfront, as a fraction} */
  public double cleanUpfront() {
    return price() / settlementDiscount;
  }

  /**
   * {@return what the buyer pays on the cash settlement date: clean upfront less accrued premium}
   */
  public double cashSettlement() {
    return cleanUpfront() - contract.accruedPremium();
  }

  /**
   * Returns the buyer's gain from a default now: the loss, less the accrued premium that falls due,
   * less the dirty value given up. That is 1 − recovery − clean upfront.
   */
  public double jumpToDefault() {
    return 1 - contract.recovery() - cleanUpfront();
  }
}
