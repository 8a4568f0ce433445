package org.creditkernel.market.internal.cds;

import org.creditkernel.market.internal.curves.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Builds a hazard curve from CDS quotes, shortest first, with a pillar at each maturity. Where a
 * contract shares its coupons with the one before, the earlier segments are not integrated again.
 */
public final class HazardBootstrap {
  private final HazardSearch search;
  private final double loss;
  private final double settlementDiscount;
  private final double[] pillars;
  private final double[] hazards;
  private int size;

  // The legs of the latest contract, over so many segments.
  private @Nullable PremiumSchedule latest;
  private RunningLegs legs;
  private int integrated;

  /** Takes the time at which upfronts are paid, and the number of quotes. */
  public HazardBootstrap(Steps forwards, double settlement, double recovery, int capacity) {
    search = new HazardSearch(forwards);
    legs = new RunningLegs(search.integrals());
    loss = 1 - recovery;
    settlementDiscount = forwards.factor(settlement);
    pillars = new double[capacity];
    hazards = new double[capacity];
  }

  /**
   * Adds the pillar at which a contract, longer than those before it, has the clean upfront.
   * Returns false if no hazard rate does that; {@link #refusal} then says why.
   */
  public boolean add(PremiumSchedule schedule, double coupon, double upfront) {
    if (latest != null && !latest.sharesCouponsWith(schedule)) {
      legs = new RunningLegs(search.integrals());
      integrated = 0;
    } else if (latest != null
        && legs.extendAsSolved(latest, schedule, search.tried, hazards[integrated])) {
      integrated++;
    }
    latest = schedule;
    for (; integrated < size; integrated++) {
      legs.extend(schedule, pillars[integrated], hazards[integrated]);
    }
    double paid =
        coupon * legs.annuity() + (upfront - coupon * schedule.rebate()) * settlementDiscount;
    double hazard =
        search.solve(
            schedule, legs.time, legs.survival, loss, coupon, loss * legs.protection(), paid);
    pillars[size] = schedule.maturity();
    hazards[size++] = hazard;
    return Double.isFinite(hazard);
  }

  /** Explains why the latest quote, described by the argument, was not matched. */
  public IllegalArgumentException refusal(String quote) {
    return new IllegalArgumentException(
        quote + " " + HazardSearch.cause(hazards[size - 1], size == 1));
  }

  /** Returns the curve, once every quote has been added. */
  public Steps curve() {
    return new Steps(pillars, hazards);
  }
}
