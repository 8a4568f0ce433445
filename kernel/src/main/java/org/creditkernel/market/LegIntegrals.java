package org.creditkernel.market;

import org.creditkernel.simd.internal.Elementary;

/**
 * The two legs of a CDS on step curves, in closed form, as they build up from today. Between two
 * pillars or period ends, V(t + s) = V(t)·exp(−(f + h)·s) and D = h·V, so each leg needs only the
 * moments of an exponential.
 *
 * <p>{@link #extend} tries a hazard rate on the next stretch of time, and gives the legs with their
 * exact derivatives in that rate; {@link #commit} keeps it. A root search therefore integrates what
 * is already known only once. Not thread-safe.
 */
final class LegIntegrals {
  /** Below this exponent the closed forms cancel, and above it they lose at most two digits. */
  private static final double SERIES_LIMIT = 0.5;

  /** ∫₀¹ s²·exp(−x·s) ds = exp(−x)·Σ 2·x^k/(k + 3)!, to 1e-17 within the limit. */
  private static final double[] SECOND_MOMENT = new double[13];

  /** Enough terms for exponents below 1/32, which are most. */
  private static final int FEW_TERMS = 7;

  static {
    SECOND_MOMENT[0] = 1.0 / 3;
    for (int k = 1; k < SECOND_MOMENT.length; k++) {
      SECOND_MOMENT[k] = SECOND_MOMENT[k - 1] / (k + 3);
    }
  }

  private final PremiumSchedule schedule;
  private final StepCurve forwards;

  /** Each period's premium, discounted from its payment to the end of the period. */
  private final double[] premiums;

  private final double settlementDiscount;
  private final Position kept = new Position();
  private final Position tried = new Position();
  private double protectionSlope;
  private double annuitySlope;

  // m_k = ∫₀¹ s^k·exp(−x·s) ds, for the latest x.
  private double m0;
  private double m1;
  private double m2;

  /** How far the integration has come, and what it has found. */
  private static final class Position {
    double time;
    double survival = 1;
    double protection;
    double annuity;
    int period;
    int step;

    void set(Position other) {
      time = other.time;
      survival = other.survival;
      protection = other.protection;
      annuity = other.annuity;
      period = other.period;
      step = other.step;
    }
  }

  LegIntegrals(PremiumSchedule schedule, DiscountCurve discount) {
    this.schedule = schedule;
    forwards = discount.steps();
    premiums = new double[schedule.end.length];
    for (int j = 0; j < premiums.length; j++) {
      premiums[j] = schedule.amount[j] * schedule.delay(j, schedule.end[j], forwards);
    }
    settlementDiscount = discount.discountFactor(schedule.settlement);
    kept.annuity = -schedule.rebate * settlementDiscount;
  }

  /** Integrates a whole contract. */
  static LegIntegrals of(PremiumSchedule schedule, DiscountCurve discount, HazardCurve hazard) {
    LegIntegrals legs = new LegIntegrals(schedule, discount);
    StepCurve hazards = hazard.steps();
    int last = hazards.step(schedule.maturity());
    for (int k = 0; k <= last; k++) {
      legs.extend(Math.min(hazards.end(k), schedule.maturity()), hazards.rate(k));
      legs.commit();
    }
    return legs;
  }

  /** Integrates from the last commit to a time, no later than maturity, at the hazard rate h. */
  void extend(double to, double h) {
    Position at = tried;
    at.set(kept);
    protectionSlope = 0;
    annuitySlope = 0;
    while (at.time < to) {
      double periodEnd = schedule.end[at.period];
      double stepEnd = forwards.end(at.step);
      double next = Math.min(to, Math.min(periodEnd, stepEnd));
      double length = next - at.time;
      double decay = moments((forwards.rate(at.step) + h) * length);
      // v_k = ∫ s^k·V(t + s) ds, and ∂V(t + s)/∂h = −(exposed + s)·V(t + s).
      double v0 = at.survival * length * m0;
      double v1 = at.survival * length * length * m1;
      double v2 = at.survival * length * length * length * m2;
      double exposed = at.time - kept.time;
      double accrued = at.time - schedule.accruesFrom[at.period];
      double accrual = accrued * v0 + v1;
      at.protection += h * v0;
      protectionSlope += v0 - h * (exposed * v0 + v1);
      at.annuity += schedule.accrualRate * h * accrual;
      annuitySlope +=
          schedule.accrualRate * (accrual - h * (exposed * accrual + accrued * v1 + v2));
      at.survival *= decay;
      at.time = next;
      if (next == periodEnd) {
        double premium = premiums[at.period++] * at.survival;
        at.annuity += premium;
        annuitySlope -= (next - kept.time) * premium;
      }
      if (next == stepEnd) {
        at.step++;
      }
    }
  }

  void commit() {
    kept.set(tried);
  }

  /** Today's value of 1 paid at default. */
  double protection() {
    return tried.protection;
  }

  /** Today's value of a coupon of 1, less the refund of the accrued premium. */
  double annuity() {
    return tried.annuity;
  }

  double protectionSlope() {
    return protectionSlope;
  }

  double annuitySlope() {
    return annuitySlope;
  }

  double settlementDiscount() {
    return settlementDiscount;
  }

  /** Sets the moments by k·m_(k−1) = x·m_k + exp(−x), in its stable direction; gives exp(−x). */
  private double moments(double x) {
    double decay = Elementary.exp(-x);
    if (Math.abs(x) < SERIES_LIMIT) {
      double sum = 0;
      int terms = Math.abs(x) < 0x1p-5 ? FEW_TERMS : SECOND_MOMENT.length;
      for (int k = terms - 1; k >= 0; k--) {
        sum = sum * x + SECOND_MOMENT[k];
      }
      m2 = decay * sum;
      m1 = 0.5 * (x * m2 + decay);
      m0 = x * m1 + decay;
    } else {
      m0 = (1 - decay) / x;
      m1 = (m0 - decay) / x;
      m2 = (2 * m1 - decay) / x;
    }
    return decay;
  }
}
