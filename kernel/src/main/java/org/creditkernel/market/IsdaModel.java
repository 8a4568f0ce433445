package org.creditkernel.market;

import org.creditkernel.market.internal.cds.HazardBootstrap;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.cds.RunningLegs;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.Steps;

/**
 * The ISDA CDS standard model: values, the conversion between quoted spreads and upfronts, and
 * risks, in closed form on step curves. To convert many quotes of one contract, use a {@link
 * PreparedCds}; for the value and exact risks of many trades at each tick, a {@link CreditBook};
 * and for stochastic rates, a plan with a {@link ShiftedModel}.
 *
 * <p>Time 0 of every curve is the contract's trade date. Amounts are per unit of notional, from the
 * protection buyer's side. A quoted spread is the contract's par spread on a flat hazard curve.
 * Thread-safe.
 */
public final class IsdaModel {
  private static final double BASIS_POINT = 1e-4;

  private IsdaModel() {}

  /**
   * Values a contract on a hazard curve.
   *
   * @param cds the contract, whose recovery is used
   * @param discount the curve on the trade date
   * @param hazard the name's curve on that date
   * @return both legs, and the amounts that follow from them
   * @throws IllegalArgumentException if the discount factors overflow
   */
  public static CdsValue value(StandardCds cds, DiscountCurve discount, HazardCurve hazard) {
    return value(cds, cds.schedule(), discount, hazard.steps());
  }

  /**
   * Values a contract from its quoted spread.
   *
   * @param cds the contract, whose recovery is used
   * @param discount the curve on the trade date
   * @param quotedSpread a decimal from 0 to 10
   * @return both legs on the {@link #flatHazard}, and the amounts that follow from them
   * @throws IllegalArgumentException if no hazard rate from 0 to 10,000 matches the spread
   */
  public static CdsValue value(StandardCds cds, DiscountCurve discount, double quotedSpread) {
    PremiumSchedule schedule = cds.schedule();
    return value(cds, schedule, discount, flatHazard(cds, schedule, discount, quotedSpread));
  }

  /**
   * {@return the flat hazard curve on which the quoted spread is the contract's par spread}
   *
   * @param cds the contract, whose coupon plays no part
   * @param discount the curve on the trade date
   * @param quotedSpread a decimal from 0 to 10
   * @throws IllegalArgumentException if no hazard rate from 0 to 10,000 matches the spread
   */
  public static HazardCurve flatHazard(
      StandardCds cds, DiscountCurve discount, double quotedSpread) {
    return new HazardCurve(flatHazard(cds, cds.schedule(), discount, quotedSpread));
  }

  /**
   * {@return the quoted spread, as a decimal, that stands for a clean upfront}
   *
   * @param cds the contract, with the coupon that the upfront goes with
   * @param discount the curve on the trade date
   * @param cleanUpfront what the buyer pays at settlement, before accrued premium: 0.05 for 5
   *     points
   * @throws IllegalArgumentException if no hazard rate from 0 to 10,000 matches the upfront
   */
  public static double quotedSpread(StandardCds cds, DiscountCurve discount, double cleanUpfront) {
    PremiumSchedule schedule = cds.schedule();
    HazardBootstrap flat = cds.bootstrap(discount, 1);
    if (!flat.add(schedule, cds.coupon(), Limits.upfront(cleanUpfront))) {
      throw flat.refusal("the upfront of " + cleanUpfront + " per unit of notional");
    }
    return value(cds, schedule, discount, flat.curve()).parSpread();
  }

  /**
   * {@return the change in the clean upfront when the quoted spread rises by a basis point}
   *
   * @param cds the contract
   * @param discount the curve on the trade date
   * @param quotedSpread a decimal from 0 to 10
   * @throws IllegalArgumentException if no hazard rate matches either spread
   */
  public static double cs01(StandardCds cds, DiscountCurve discount, double quotedSpread) {
    return value(cds, discount, quotedSpread + BASIS_POINT).cleanUpfront()
        - value(cds, discount, quotedSpread).cleanUpfront();
  }

  /**
   * {@return the change in the clean upfront when every quote's par spread rises by a basis point}
   *
   * @param cds the contract
   * @param discount the curve on the trade date
   * @param quotes the name's quotes on that date
   * @throws IllegalArgumentException if the quotes are of another day, or give no curve
   */
  public static double cs01(StandardCds cds, DiscountCurve discount, CdsQuotes quotes) {
    HazardCurve hazard = bootstrapFor(cds, discount, quotes);
    HazardCurve wider =
        quotes
            .withParSpreads(quoted -> value(quoted, discount, hazard).parSpread() + BASIS_POINT)
            .bootstrap(discount);
    return value(cds, discount, wider).cleanUpfront() - value(cds, discount, hazard).cleanUpfront();
  }

  /**
   * {@return the change in the clean upfront when every deposit, swap and OIS rate rises by a basis
   * point, and the quoted spread stays}
   *
   * @param cds the contract
   * @param rates the quotes on the trade date
   * @param quotedSpread a decimal from 0 to 10
   * @throws IllegalArgumentException if the rates give no curve, or no hazard rate matches
   */
  public static double ir01(StandardCds cds, RateQuotes rates, double quotedSpread) {
    DiscountCurve discount = rates.bootstrap(cds.tradeDate());
    DiscountCurve higher = rates.shifted(BASIS_POINT).bootstrap(cds.tradeDate());
    return value(cds, higher, quotedSpread).cleanUpfront()
        - value(cds, discount, quotedSpread).cleanUpfront();
  }

  /**
   * {@return the change in the clean upfront when every deposit, swap and OIS rate rises by a basis
   * point, and the CDS quotes stay}
   *
   * @param cds the contract
   * @param rates the quotes on the trade date
   * @param quotes the name's quotes on that date
   * @throws IllegalArgumentException if the CDS quotes are of another day, or either gives no curve
   */
  public static double ir01(StandardCds cds, RateQuotes rates, CdsQuotes quotes) {
    DiscountCurve discount = rates.bootstrap(cds.tradeDate());
    DiscountCurve higher = rates.shifted(BASIS_POINT).bootstrap(cds.tradeDate());
    return value(cds, higher, bootstrapFor(cds, higher, quotes)).cleanUpfront()
        - value(cds, discount, quotes.bootstrap(discount)).cleanUpfront();
  }

  private static HazardCurve bootstrapFor(
      StandardCds cds, DiscountCurve discount, CdsQuotes quotes) {
    StandardCds quoted = quotes.contracts().get(0);
    if (!quoted.tradeDate().equals(cds.tradeDate())) {
      throw new IllegalArgumentException(
          "the quotes are of " + quoted.tradeDate() + ", but the contract of " + cds.tradeDate());
    }
    return quotes.bootstrap(discount);
  }

  private static Steps flatHazard(
      StandardCds cds, PremiumSchedule schedule, DiscountCurve discount, double quotedSpread) {
    HazardBootstrap flat = cds.bootstrap(discount, 1);
    if (!flat.add(schedule, Limits.spread("the quoted spread", quotedSpread), 0)) {
      throw flat.refusal("the quoted spread " + quotedSpread);
    }
    return flat.curve();
  }

  /** Values the legs of a schedule, which is the contract's own unless it starts later. */
  static CdsValue value(
      StandardCds cds, PremiumSchedule schedule, DiscountCurve discount, Steps hazards) {
    RunningLegs legs = RunningLegs.of(schedule, discount.steps(), hazards);
    double settlementDiscount = discount.steps().factor(cds.settlementTime());
    double protection = (1 - cds.recovery()) * legs.protection();
    double annuity = legs.annuity() - schedule.rebate() * settlementDiscount;
    if (!Double.isFinite(protection + annuity)) {
      throw new IllegalArgumentException(
          "the discount factors overflow before " + cds.maturity() + ": check the rates");
    }
    return new CdsValue(cds, protection, annuity, settlementDiscount);
  }
}
