package org.creditkernel.market.internal.cds;

import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.simd.internal.Elementary;

/** The legs of a contract from today, as they build up over the segments of a hazard curve. */
public final class RunningLegs {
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
    protection += survival * legs.protection;
    annuity += survival * legs.annuity;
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
