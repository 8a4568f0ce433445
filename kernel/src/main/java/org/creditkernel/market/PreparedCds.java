package org.creditkernel.market;

import org.creditkernel.internal.Checks;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.cds.Segment;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.Steps;

/**
 * One {@link StandardCds} on one discount curve, with all the work on dates and rates done, for
 * quotes that keep changing. Results are {@link IsdaModel}'s, to rounding. A call allocates nothing
 * unless a hazard rate times the length of its segment is above ½. Immutable and thread-safe.
 *
 * <pre>{@code
 * PreparedCds prepared = PreparedCds.of(cds, discount);
 * double upfront = prepared.cleanUpfront(0.0145);
 * }</pre>
 */
public final class PreparedCds {
  private final StandardCds cds;
  private final DiscountCurve discount;
  private final double[] pillars;
  private final double loss;
  private final double settlementDiscount;

  /** Today's value of the accrued premium that the seller refunds, for a coupon of 1. */
  private final double refund;

  private final Segment life;
  private final Segment[] segments;

  private PreparedCds(StandardCds cds, DiscountCurve discount, double[] pillars) {
    Steps.requirePillars(pillars, pillars);
    this.cds = cds;
    this.discount = discount;
    this.pillars = pillars;
    PremiumSchedule schedule = cds.schedule();
    double maturity = schedule.maturity();
    loss = 1 - cds.recovery();
    settlementDiscount = discount.steps().factor(cds.settlementTime());
    refund = schedule.rebate() * settlementDiscount;
    life = new Segment(schedule, discount.steps(), 0, maturity);
    int last = Steps.countBelow(pillars, pillars.length - 1, maturity);
    segments = new Segment[last + 1];
    for (int k = 0; k <= last; k++) {
      segments[k] =
          last == 0
              ? life
              : new Segment(
                  schedule,
                  discount.steps(),
                  k == 0 ? 0 : pillars[k - 1],
                  k == last ? maturity : pillars[k]);
    }
  }

  /**
   * {@return the contract, prepared for quotes and for flat hazard curves}
   *
   * @param cds the contract
   * @param discount the curve on its trade date
   * @throws IllegalArgumentException if the discount factors overflow
   */
  public static PreparedCds of(StandardCds cds, DiscountCurve discount) {
    return new PreparedCds(cds, discount, new double[] {1});
  }

  /**
   * {@return the contract, prepared for quotes and for hazard curves with these pillars}
   *
   * @param cds the contract
   * @param discount the curve on its trade date
   * @param pillars rising times in years, as {@link HazardCurve#times} gives them
   * @throws IllegalArgumentException if the pillars are out of range, or the discount factors
   *     overflow
   */
  public static PreparedCds of(StandardCds cds, DiscountCurve discount, double[] pillars) {
    return new PreparedCds(cds, discount, pillars.clone());
  }

  /**
   * {@return the buyer's clean value on the trade date, per unit of notional}
   *
   * @param hazardRates one for each pillar, up to which it holds, from 0 to 10,000
   * @throws IllegalArgumentException if there are too few or too many, or one that is used is out
   *     of range
   */
  public double price(double[] hazardRates) {
    Checks.that(
        hazardRates.length == pillars.length,
        "the number of hazard rates",
        "that of the pillars",
        hazardRates.length);
    double price = cds.coupon() * refund;
    double survival = 1;
    for (int k = 0; k < segments.length; k++) {
      Segment segment = segments[k];
      double h = hazardRates[k];
      if (!segment.reaches(h)) {
        return IsdaModel.value(cds, discount, HazardCurve.of(pillars, hazardRates)).price();
      }
      double damping = segment.damping(h);
      price +=
          survival * damping * (loss * segment.protection(h) - cds.coupon() * segment.annuity(h));
      survival *= damping * damping;
    }
    return price;
  }

  /**
   * {@return what the buyer pays at settlement before accrued premium, per unit of notional}
   *
   * @param quotedSpread a decimal from 0 to 10
   * @throws IllegalArgumentException if no hazard rate from 0 to 10,000 matches the spread
   */
  public double cleanUpfront(double quotedSpread) {
    double h = life.solve(quotedSpread * refund, loss, -quotedSpread);
    return life.reaches(h) && Limits.isSpread(quotedSpread)
        ? (quotedSpread - cds.coupon())
            * (life.damping(h) * life.annuity(h) - refund)
            / settlementDiscount
        : IsdaModel.value(cds, discount, quotedSpread).cleanUpfront();
  }

  /**
   * {@return the quoted spread, as a decimal, that stands for a clean upfront}
   *
   * @param cleanUpfront per unit of notional: 0.05 for 5 points
   * @throws IllegalArgumentException if no hazard rate from 0 to 10,000 matches the upfront
   */
  public double quotedSpread(double cleanUpfront) {
    double h =
        life.solve(cds.coupon() * refund - cleanUpfront * settlementDiscount, loss, -cds.coupon());
    if (!life.reaches(h) || !Limits.isUpfront(cleanUpfront)) {
      return IsdaModel.quotedSpread(cds, discount, cleanUpfront);
    }
    double damping = life.damping(h);
    return loss * damping * life.protection(h) / (damping * life.annuity(h) - refund);
  }
}
