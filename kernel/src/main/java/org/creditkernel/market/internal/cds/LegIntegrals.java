package org.creditkernel.market.internal.cds;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import org.creditkernel.market.internal.curves.RateExposure;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.simd.internal.Arithmetic;
import org.creditkernel.simd.internal.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * The two legs of a CDS over one segment of a hazard curve, in closed form. Between two pillars or
 * period ends, V(t + s) = V(t)·exp(−(f + h)·s) and D = h·V, so each leg needs only the moments m_k
 * = ∫₀¹ s^k·exp(−x·s) ds of an exponential.
 *
 * <p>A premium that is earned exactly at the end of a segment belongs to the next one, unless it is
 * the last. Contracts that share their coupons then have the same legs on every segment before the
 * one in which they mature. One thread's; allocates nothing.
 */
public final class LegIntegrals {
  /** Below this exponent the closed forms cancel, and above it they lose at most two digits. */
  private static final double SERIES_LIMIT = 0.5;

  /** φ₃(−x) = Σ (−x)^k/(k + 3)!, which gives exp(−x) to 3e-17 within the limit. */
  private static final double[] PHI_3 = new double[12];

  /** Below this exponent, five terms of its series give an exponential to 3e-19. */
  private static final double SHORT_DELAY = 0x1p-11;

  static {
    PHI_3[0] = 1.0 / 6;
    for (int k = 1; k < PHI_3.length; k++) {
      PHI_3[k] = -PHI_3[k - 1] / (k + 3);
    }
  }

  private final Steps forwards;
  final SegmentLegs legs = new SegmentLegs();

  // The latest segment's start, which a search for its hazard rate asks for again and again.
  private double from;
  private int firstStep;
  private double firstDiscount = 1;

  public LegIntegrals(Steps forwards) {
    this.forwards = forwards;
  }

  /**
   * Returns the legs between two times, up to the maturity, at the hazard rate h. The next call
   * overwrites them.
   */
  public SegmentLegs between(PremiumSchedule schedule, double start, double end, double h) {
    return between(schedule, start, end, h, null, 0, 0);
  }

  /** Also adds a weighted sum of the two legs to an exposure, if there is one. */
  public SegmentLegs between(
      PremiumSchedule schedule,
      double start,
      double end,
      double h,
      @Nullable RateExposure exposure,
      double ofProtection,
      double ofAnnuity) {
    double time = start < schedule.coupons.start ? schedule.coupons.start : start;
    double survival = discountTo(time) * (time == start ? 1 : Elementary.exp(h * (start - time)));
    int step = firstStep;
    int period = schedule.periodAt(time);
    double rate = schedule.coupons.accrualRate;
    // ∫V, ∫V·accrued and the premiums, each with its first moment about the start.
    double covered = 0;
    double coveredMoment = 0;
    double accrual = 0;
    double accrualMoment = 0;
    double premiums = 0;
    double premiumMoment = 0;
    while (time < end) {
      double periodEnd = schedule.end(period);
      double stepEnd = forwards.end(step);
      double next = periodEnd < stepEnd ? periodEnd : stepEnd;
      next = next < end ? next : end;
      double length = next - time;
      double x = (forwards.rate(step) + h) * length;
      double decay;
      double m0;
      double m1;
      double m2;
      if (Math.abs(x) < SERIES_LIMIT) {
        double phi3 = Arithmetic.estrin(PHI_3, x);
        double phi2 = fma(-x, phi3, 0.5);
        m0 = fma(-x, phi2, 1);
        decay = fma(-x, m0, 1);
        m1 = m0 - phi2;
        m2 = fma(2, phi3, m1 - phi2);
      } else {
        decay = Elementary.exp(-x);
        m0 = (1 - decay) / x;
        m1 = (m0 - decay) / x;
        m2 = (2 * m1 - decay) / x;
      }
      // v_k = ∫ s^k·V(t + s) ds, and a_k is the same with the accrued time as a factor.
      double scale = survival * length;
      double v0 = scale * m0;
      double v1 = scale * length * m1;
      double accrued = time - schedule.accruesFrom(period);
      double a0 = fma(accrued, v0, v1);
      double a1 = fma(accrued, v1, scale * (length * length) * m2);
      covered += v0;
      coveredMoment += fma(time - start, v0, v1);
      accrual += a0;
      accrualMoment += fma(time - start, a0, a1);
      if (exposure != null) {
        double ofAccrual = ofAnnuity * rate;
        exposure.add(
            step,
            time,
            h * (ofProtection * v0 + ofAccrual * a0),
            h * (ofProtection * v1 + ofAccrual * a1));
      }
      survival *= decay;
      time = next;
      if (time == periodEnd && (time < end || period == schedule.last)) {
        double paid = schedule.paid(period);
        double premium = schedule.amount(period++) * delay(step, time, paid) * survival;
        premiums += premium;
        premiumMoment = fma(time - start, premium, premiumMoment);
        if (exposure != null) {
          exposure.add(paid, ofAnnuity * premium);
        }
      }
      step += time == stepEnd ? 1 : 0;
    }
    legs.set(
        h * covered,
        premiums + rate * h * accrual,
        covered - h * coveredMoment,
        rate * (accrual - h * accrualMoment) - premiumMoment);
    return legs;
  }

  double discountTo(double time) {
    if (time != from) {
      from = time;
      firstStep = forwards.step(time);
      firstDiscount = forwards.factor(time);
    }
    return firstDiscount;
  }

  /** The discount factor from a payment back to the end of its period, which is on this step. */
  private double delay(int step, double earned, double paid) {
    double x = forwards.rate(step) * (earned - paid);
    return paid <= forwards.end(step) && Math.abs(x) < SHORT_DELAY
        ? fma(fma(fma(fma(1.0 / 24, x, 1.0 / 6), x, 0.5), x, 1), x, 1)
        : forwards.factor(earned, paid);
  }
}
