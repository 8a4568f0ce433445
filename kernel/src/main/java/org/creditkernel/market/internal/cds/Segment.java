package org.creditkernel.market.internal.cds;

import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.simd.internal.Arithmetic;
import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Loops;
import org.creditkernel.simd.internal.ShortSeries;

/**
 * A contract's legs over one segment of a hazard curve, with all the work on dates and rates done.
 * Each leg is ∫exp(−h·(t − start)) dμ(t), or h times that, for a measure μ that knows no hazard.
 * About the segment's middle m, half its length from the start,
 *
 * <pre>
 * ∫exp(−h·(t − start)) dμ = exp(−h·half)·Σ h^k·∫(m − t)^k/k! dμ.
 * </pre>
 *
 * <p>So a leg is a damping factor times a polynomial in h, and a quote's equation, divided by that
 * factor, is a polynomial too. Immutable.
 */
public final class Segment {
  /** Up to this h·half, the terms that a {@link ShortSeries} leaves out are below 5e-16. */
  private static final double REACH = 0.25;

  // Gauss and Legendre's rule of six points (Abramowitz and Stegun, table 25.4). It is exact to
  // rounding on a piece over which the discount factor's exponent changes by at most REACH.
  private static final double[] NODES = {0.2386191860831969, 0.6612093864662645, 0.932469514203152};
  private static final double[] WEIGHTS = {
    0.46791393457269104, 0.3607615730481386, 0.17132449237917036
  };

  private final PremiumSchedule schedule;
  private final double start;
  private final double end;
  private final double half;
  private final double middle;

  // In powers of h: exp(h·half), and each leg and each slope over the damping factor.
  private final double[] growth = new double[ShortSeries.TERMS];
  private final double[] protection = new double[ShortSeries.TERMS];
  private final double[] annuity = new double[ShortSeries.TERMS];
  private final double[] protectionSlope;
  private final double[] annuitySlope;

  /** Prepares the legs that {@link LegIntegrals#between} gives, for a contract that has begun. */
  public Segment(PremiumSchedule schedule, Steps forwards, double start, double end) {
    this.schedule = schedule;
    this.start = start;
    this.end = end;
    forwards.requireFactorsUpTo(end);
    half = (end - start) / 2;
    middle = start + half;
    addPowers(growth, 0, 1, half);
    double time = start;
    for (int period = schedule.periodAt(start); time < end; period++) {
      double until = Math.min(schedule.end(period), end);
      while (time < until) {
        int step = forwards.step(Math.nextUp(time));
        double smooth = time + REACH / Math.abs(forwards.rate(step));
        double next = Math.min(Math.min(until, forwards.end(step)), smooth);
        addDefaults(period, forwards, time, next);
        time = next;
      }
      if (time < end || (time == schedule.maturity() && period == schedule.last)) {
        double premium = schedule.amount(period) * forwards.factor(schedule.paid(period));
        addPowers(annuity, 0, premium, middle - time);
      }
    }
    protectionSlope = slope(protection);
    annuitySlope = slope(annuity);
  }

  private void addDefaults(int period, Steps forwards, double from, double to) {
    double radius = (to - from) / 2;
    for (int i = 0; i < 2 * NODES.length; i++) {
      double time = from + radius * (1 + (i % 2 == 0 ? -1 : 1) * NODES[i / 2]);
      double weight = radius * WEIGHTS[i / 2] * forwards.factor(time);
      double accrued = schedule.coupons.accrualRate * (time - schedule.accruesFrom(period));
      addPowers(protection, 1, weight, middle - time);
      addPowers(annuity, 1, weight * accrued, middle - time);
    }
  }

  /** Adds the series of h^first·weight·exp(h·u). */
  private static void addPowers(double[] series, int first, double weight, double u) {
    double term = weight;
    for (int k = first; k < series.length; k++) {
      series[k] += term;
      term *= u / (k + 1 - first);
    }
  }

  private double[] slope(double[] series) {
    double[] slope = new double[series.length];
    for (int k = 0; k < series.length; k++) {
      slope[k] = (k + 1 < series.length ? (k + 1) * series[k + 1] : 0) - half * series[k];
    }
    return slope;
  }

  /** Returns whether the polynomials hold at a hazard rate; never for NaN or a negative one. */
  public boolean reaches(double h) {
    return h >= 0 && h * half <= REACH && h <= Limits.HIGHEST_HAZARD;
  }

  /** Returns the legs at any hazard rate, in the results of the integrals. */
  public SegmentLegs legs(double h, LegIntegrals integrals) {
    if (!reaches(h)) {
      return integrals.between(schedule, start, end, h);
    }
    double factor = damping(h);
    integrals.legs.set(
        factor * protection(h),
        factor * annuity(h),
        factor * protectionSlope(h),
        factor * annuitySlope(h));
    return integrals.legs;
  }

  /** The square root of the probability of surviving the segment. */
  public double damping(double h) {
    return Elementary.exp(h * -half);
  }

  /** Sets each name's {@link #damping}. */
  public void damping(double[] h, double[] out, int n) {
    Loops.ACTIVE.affine(-half, h, 0, out, n);
    Loops.ACTIVE.exp(out, out, n);
  }

  /** The value of 1 paid at default, over the damping factor. */
  public double protection(double h) {
    return Arithmetic.estrin(protection, h);
  }

  /** The value of a coupon of 1, over the damping factor. */
  public double annuity(double h) {
    return Arithmetic.estrin(annuity, h);
  }

  /** The slope of the value of 1 paid at default, over the damping factor. */
  public double protectionSlope(double h) {
    return Arithmetic.estrin(protectionSlope, h);
  }

  /** The slope of the value of a coupon of 1, over the damping factor. */
  public double annuitySlope(double h) {
    return Arithmetic.estrin(annuitySlope, h);
  }

  /** Sets each name's scale times {@link #protection}, and times its slope. */
  public void protection(double[] h, double[] scale, double[] values, double[] slopes, int n) {
    ShortSeries.scaled(protection, h, scale, values, n);
    ShortSeries.scaled(protectionSlope, h, scale, slopes, n);
  }

  /** Sets each name's scale times {@link #annuity}, and times its slope. */
  public void annuity(double[] h, double[] scale, double[] values, double[] slopes, int n) {
    ShortSeries.scaled(annuity, h, scale, values, n);
    ShortSeries.scaled(annuitySlope, h, scale, slopes, n);
  }

  /**
   * Returns the hazard rate at which known + ofProtection·protection + ofAnnuity·annuity is 0. It
   * counts only if the segment {@link #reaches} it.
   */
  public double solve(double known, double ofProtection, double ofAnnuity) {
    return ShortSeries.root(growth, known, protection, ofProtection, annuity, ofAnnuity);
  }

  /** Sets each name's hazard rate as {@link #solve} would, from the three rows of weights. */
  public void solve(double[][] weights, double[][] scratch, double[] h, int n) {
    ShortSeries.roots(growth, protection, annuity, weights, scratch, h, n);
  }
}
