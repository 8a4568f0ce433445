package org.creditkernel.market;

/**
 * The ISDA CDS standard model: values, the conversion between quoted spreads and upfronts, and
 * risks, in closed form on step curves. For a book under many scenarios, or under stochastic rates,
 * put the same contracts in a plan with a {@link CurveModel} or a {@link ShiftedModel}.
 *
 * <p>Time 0 of every curve is the contract's trade date. Amounts are per unit of notional, from the
 * protection buyer's side; spreads are decimals from 0 to 10. A quote out of range, or one that no
 * hazard rate from 0 to 10,000 matches, is an {@link IllegalArgumentException}. Thread-safe.
 */
public final class IsdaModel {
  private static final double BASIS_POINT = 1e-4;

  private IsdaModel() {}

  /** Values a contract on a hazard curve. */
  public static CdsValue value(StandardCds cds, DiscountCurve discount, HazardCurve hazard) {
    return value(cds, PremiumSchedule.of(cds), discount, hazard);
  }

  /**
   * Values a contract from its quoted spread: on the flat hazard curve that makes that spread the
   * contract's par spread.
   */
  public static CdsValue value(StandardCds cds, DiscountCurve discount, double quotedSpread) {
    PremiumSchedule schedule = PremiumSchedule.of(cds);
    return value(cds, schedule, discount, flatHazard(cds, schedule, discount, quotedSpread));
  }

  /** Returns the flat hazard curve on which the quoted spread is the contract's par spread. */
  public static HazardCurve flatHazard(
      StandardCds cds, DiscountCurve discount, double quotedSpread) {
    return flatHazard(cds, PremiumSchedule.of(cds), discount, quotedSpread);
  }

  /** Returns the quoted spread that stands for a clean upfront. */
  public static double quotedSpread(StandardCds cds, DiscountCurve discount, double cleanUpfront) {
    PremiumSchedule schedule = PremiumSchedule.of(cds);
    HazardBootstrap flat = new HazardBootstrap(discount, cds.recovery(), 1);
    if (!flat.add(schedule, cds.coupon(), Limits.upfront(cleanUpfront))) {
      throw flat.refusal("the upfront of " + cleanUpfront + " per unit of notional");
    }
    return value(cds, schedule, discount, flat.curve()).parSpread();
  }

  /** Returns the change in the upfront when the quoted spread rises by a basis point. */
  public static double cs01(StandardCds cds, DiscountCurve discount, double quotedSpread) {
    return value(cds, discount, quotedSpread + BASIS_POINT).cleanUpfront()
        - value(cds, discount, quotedSpread).cleanUpfront();
  }

  /**
   * Returns the change in the upfront when the par spread of every quote rises by a basis point.
   */
  public static double cs01(StandardCds cds, DiscountCurve discount, CdsQuotes quotes) {
    HazardCurve hazard = bootstrapFor(cds, discount, quotes);
    HazardCurve wider = quotes.shiftedParSpreads(discount, hazard, BASIS_POINT).bootstrap(discount);
    return value(cds, discount, wider).cleanUpfront() - value(cds, discount, hazard).cleanUpfront();
  }

  /**
   * Returns the change in the upfront when every deposit, swap and OIS rate rises by a basis point,
   * and the quoted spread stays.
   */
  public static double ir01(StandardCds cds, RateQuotes rates, double quotedSpread) {
    DiscountCurve discount = rates.bootstrap(cds.tradeDate());
    DiscountCurve higher = rates.shifted(BASIS_POINT).bootstrap(cds.tradeDate());
    return value(cds, higher, quotedSpread).cleanUpfront()
        - value(cds, discount, quotedSpread).cleanUpfront();
  }

  /**
   * Returns the change in the upfront when every deposit, swap and OIS rate rises by a basis point,
   * and the CDS quotes stay.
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

  private static HazardCurve flatHazard(
      StandardCds cds, PremiumSchedule schedule, DiscountCurve discount, double quotedSpread) {
    HazardBootstrap flat = new HazardBootstrap(discount, cds.recovery(), 1);
    if (!flat.add(schedule, Limits.spread("quoted spread", quotedSpread), 0)) {
      throw flat.refusal("the quoted spread " + quotedSpread);
    }
    return flat.curve();
  }

  private static CdsValue value(
      StandardCds cds, PremiumSchedule schedule, DiscountCurve discount, HazardCurve hazard) {
    LegIntegrals legs = LegIntegrals.of(schedule, discount, hazard);
    double protection = (1 - cds.recovery()) * legs.protection();
    if (!Double.isFinite(protection + legs.annuity())) {
      throw new IllegalArgumentException(
          "the discount factors overflow before " + cds.maturity() + ": check the rates");
    }
    return new CdsValue(cds, protection, legs.annuity(), legs.settlementDiscount());
  }
}
