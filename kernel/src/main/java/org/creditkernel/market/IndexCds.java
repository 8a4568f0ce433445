package org.creditkernel.market;

import java.util.List;
import java.util.Objects;
import org.creditkernel.internal.Checks;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.curves.Limits;

/**
 * A CDS on an index such as CDX or iTraxx, from the protection buyer's side. It trades like one
 * name, on what is left of its notional after the defaults so far. Immutable and thread-safe.
 *
 * @param contract the terms, with the recovery that the index's quotes assume
 * @param factor the share of the original notional that has not defaulted, above 0 and at most 1
 */
public record IndexCds(StandardCds contract, double factor) {
  /**
   * Checks the factor.
   *
   * @throws IllegalArgumentException if it is out of range
   */
  public IndexCds {
    Objects.requireNonNull(contract, "contract");
    Checks.that(factor > 0 && factor <= 1, "the index factor", "above 0 and at most 1", factor);
  }

  /**
   * One name of an index that has not defaulted.
   *
   * @param hazard its curve on the trade date
   * @param recovery its own recovery, from 0 to below 1
   * @param weight its share of the index, in any unit, finite and above 0
   */
  public record Constituent(HazardCurve hazard, double recovery, double weight) {
    /**
     * Checks the ranges.
     *
     * @throws IllegalArgumentException naming the one that fails
     */
    public Constituent {
      Objects.requireNonNull(hazard, "hazard");
      Limits.cdsRecovery(recovery);
      Checks.that(
          weight > 0 && Double.isFinite(weight), "a name's weight", "finite and above 0", weight);
    }
  }

  /**
   * An index's level, in the market's three ways of saying it.
   *
   * @param quotedSpread a decimal
   * @param price 1 less the clean upfront on the remaining notional: 1.0725 for a price of 107.25
   * @param cleanUpfront paid at settlement, per unit of original notional
   * @param accruedPremium refunded at settlement, per unit of original notional
   */
  public record Level(
      double quotedSpread, double price, double cleanUpfront, double accruedPremium) {
    /** {@return what the buyer pays at settlement, per unit of original notional} */
    public double cashSettlement() {
      return cleanUpfront - accruedPremium;
    }

    /**
     * {@return the basis, as a decimal: this quoted spread less the intrinsic one}
     *
     * @param intrinsic the same index's {@link IndexCds#intrinsic} level
     */
    public double basisTo(Level intrinsic) {
      return quotedSpread - intrinsic.quotedSpread;
    }
  }

  /**
   * {@return the level at the index's own quoted spread}
   *
   * @param discount the curve on the trade date
   * @param quotedSpread a decimal from 0 to 10
   * @throws IllegalArgumentException if no hazard rate matches the spread
   */
  public Level atSpread(DiscountCurve discount, double quotedSpread) {
    return level(quotedSpread, IsdaModel.value(contract, discount, quotedSpread).cleanUpfront());
  }

  /**
   * {@return the level at the index's own price}
   *
   * @param discount the curve on the trade date
   * @param price clean, as a fraction: 1.0725 for 107.25
   * @throws IllegalArgumentException if no hazard rate matches the price
   */
  public Level atPrice(DiscountCurve discount, double price) {
    Checks.that(
        price > 0 && price <= 1 + Limits.HIGHEST_SPREAD,
        "the index price",
        "a positive fraction (1.0725 for 107.25)",
        price);
    return atUpfront(discount, 1 - price);
  }

  /**
   * {@return the level at which the index costs as much as the same protection on its names}
   *
   * @param discount the curve on the trade date
   * @param names those that have not defaulted; only their relative weights matter
   * @throws IllegalArgumentException if there is none, or no quoted spread stands for their upfront
   */
  public Level intrinsic(DiscountCurve discount, List<Constituent> names) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("an index needs at least one name");
    }
    PremiumSchedule schedule = contract.schedule();
    double largest = names.stream().mapToDouble(Constituent::weight).max().orElseThrow();
    double upfront = 0;
    double total = 0;
    for (Constituent name : names) {
      StandardCds own =
          new StandardCds(
              contract.tradeDate(),
              contract.maturity(),
              contract.coupon(),
              name.recovery,
              contract.calendar());
      upfront +=
          name.weight
              / largest
              * IsdaModel.value(own, schedule, discount, name.hazard.steps()).cleanUpfront();
      total += name.weight / largest;
    }
    return atUpfront(discount, upfront / total);
  }

  private Level atUpfront(DiscountCurve discount, double upfront) {
    return level(IsdaModel.quotedSpread(contract, discount, upfront), upfront);
  }

  private Level level(double quotedSpread, double upfront) {
    return new Level(
        quotedSpread, 1 - upfront, factor * upfront, factor * contract.accruedPremium());
  }
}
