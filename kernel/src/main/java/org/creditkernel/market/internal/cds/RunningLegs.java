package org.creditkernel.market.internal.cds;

import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.market.internal.dates.Dates;
import org.creditkernel.simd.internal.Elementary;

/** The legs of a contract from today, as they build up over the segments of a hazard curve. */
public final class RunningLegs {
  private static final double ROUNDING = 0x1p-53;

  /** Contracts that share coupons differ no earlier than a day before the shorter one's end. */
  private static final double LAST_DAYS = 1.5 / Dates.DAYS_A_YEAR;

  private final LegIntegrals integrals;

  double time;
  double survival = 1;
  private double protection;
  private double annuity;

  RunningLegs(LegIntegrals integrals) {
    this.integrals = integrals;
  }

  /** Integrates a whole contract. */
  public static RunningLegs of(PremiumSchedule schedule, Steps forwards, Steps hazards) {
    RunningLegs legs = new RunningLegs(new LegIntegrals(forwards));
    for (int k = 0; legs.time < schedule.maturity(); k++) {
      legs.extend(schedule, Math.min(hazards.end(k), schedule.maturity()), hazards.rate(k));
    }
    return legs;
  }

  void extend(PremiumSchedule schedule, double end, double h) {
    SegmentLegs legs = integrals.between(schedule, time, end, h);
    advance(legs.protection, legs.annuity, end, h);
  }

  /**
   * Extends a longer contract to the maturity of one that shares its coupons, from the legs that
   * the integrals last gave for that one, at a rate that was tried. Only the last days are
   * integrated again. Returns false, and does nothing, if h is too far from that rate.
   */
  boolean extendAsSolved(PremiumSchedule solved, PremiumSchedule longer, double tried, double h) {
    double end = solved.maturity();
    double step = h - tried;
    double length = end - time;
    // Each leg is a function of h·length, or h times one, which bounds its relative curvature.
    if (!(step * step * length * (h * length + 1) <= ROUNDING * h)) {
      return false;
    }
    SegmentLegs legs = integrals.legs;
    double covered = legs.protection + step * legs.protectionSlope;
    double paid = legs.annuity + step * legs.annuitySlope;
    double parting = Math.max(time, end - LAST_DAYS);
    double replaced = integrals.between(solved, parting, end, h).annuity;
    double difference = integrals.between(longer, parting, end, h).annuity - replaced;
    advance(covered, paid + Elementary.exp(h * (time - parting)) * difference, end, h);
    return true;
  }

  private void advance(double covered, double paid, double end, double h) {
    protection += survival * covered;
    annuity += survival * paid;
    survival *= Elementary.exp(h * (time - end));
    time = end;
  }

  /** Today's value of 1 paid at default. */
  public double protection() {
    return protection;
  }

  /** Today's value of a coupon of 1, with the premium that has accrued. */
  public double annuity() {
    return annuity;
  }
}
