package org.creditkernel.market.internal.cds;

import java.util.Objects;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.Newton;
import org.creditkernel.market.internal.curves.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Finds the hazard rate of a contract's last segment at which it has its price, on the closed-form
 * legs. One thread's; allocates nothing.
 */
public final class HazardSearch implements Newton.Equation {
  /** The share of a sum's terms that its rounding errors can reach. */
  private static final double ROUNDING = 0x1p-50;

  private final Steps forwards;
  private final LegIntegrals integrals;

  private @Nullable PremiumSchedule schedule;
  private double start;
  private double loss;
  private double coupon;
  private double survival;
  private double known;
  private double noise;
  private double slope;

  /** The latest hazard rate that was tried, whose legs are still the integrals' results. */
  double tried;

  public HazardSearch(Steps forwards) {
    this.forwards = forwards;
    integrals = new LegIntegrals(forwards);
  }

  /** The integrals that the search works with, which are free between searches. */
  public LegIntegrals integrals() {
    return integrals;
  }

  /**
   * Returns the hazard rate; or −∞ if it would be negative, +∞ if it would pass the limit, and NaN
   * if the search fails.
   *
   * @param survival the probability of survival to the start
   * @param received the value of the protection before the start
   * @param paid the value of the premiums before the start, plus the contract's price
   */
  public double solve(
      PremiumSchedule schedule,
      double start,
      double survival,
      double loss,
      double coupon,
      double received,
      double paid) {
    this.schedule = schedule;
    this.start = start;
    this.survival = survival;
    this.loss = loss;
    this.coupon = coupon;
    known = received - paid;
    noise = ROUNDING * (received + Math.abs(paid));
    return Newton.solve(this, guess(schedule), 0, Limits.HIGHEST_HAZARD);
  }

  /**
   * The credit triangle: over the segment, the buyer gains loss·h − coupon a year for as long as
   * the name survives, and that must make up for what is known.
   */
  private double guess(PremiumSchedule schedule) {
    double length = schedule.maturity() - start;
    double middle = start + length / 2;
    // A premium is paid about an eighth of a year after it accrues.
    double premium = coupon * schedule.coupons.accrualRate * (1 - forwards.rateAt(middle) / 8);
    double accrued = start - schedule.accruesFrom(schedule.periodAt(start));
    double owed = premium * accrued * integrals.discountTo(start) - known / survival;
    double yearly = owed / (length * forwards.factor(middle));
    double h = (premium + yearly) / loss;
    h += yearly * h * length / (2 * loss);
    return Double.isNaN(h) ? 0 : h;
  }

  /** The contract's value less its price. */
  @Override
  public double value(double h) {
    PremiumSchedule contract = Objects.requireNonNull(schedule);
    SegmentLegs legs = integrals.between(contract, start, contract.maturity(), h);
    tried = h;
    slope = survival * legs.slope(loss, coupon);
    double gain = known + survival * legs.value(loss, coupon);
    // Once survival has all but vanished, any rate fits, and rounding must not refuse the quote.
    double rounding = noise + ROUNDING * survival * loss * legs.protection;
    return Math.abs(gain) <= rounding && Double.isFinite(gain) ? 0 : gain;
  }

  @Override
  public double slope() {
    return slope;
  }

  /**
   * Says why a search that gave no finite rate failed, for a curve's first quote or a later one.
   */
  public static String cause(double result, boolean first) {
    if (Double.isNaN(result)) {
      return "is too extreme to solve: check it, and the rates";
    }
    String cause;
    if (result > 0) {
      cause =
          first
              ? "it costs more than an immediate default pays; check it and the recovery"
              : "it is too high even for a default just after the previous maturity; check it and"
                  + " the recovery";
    } else {
      cause =
          first
              ? "it is below the value of a contract that cannot default; check it and the coupon"
              : "it is too low after the shorter quotes; check them, or leave it out";
    }
    return "allows no positive hazard rate: " + cause;
  }
}
