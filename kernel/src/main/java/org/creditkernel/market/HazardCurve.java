package org.creditkernel.market;

import java.io.Serializable;
import org.creditkernel.instrument.Cds;
import org.creditkernel.simd.internal.Elementary;

/**
 * One name's survival probabilities. The hazard rate is constant between pillars, and the last one
 * goes on for ever.
 *
 * <p>Times are in years from today. A curve has 1 to 2,000 pillars, rising to at most 1,000 years,
 * and hazard rates from 0 to 10,000 a year. Anything else is an {@link IllegalArgumentException}.
 * Immutable and thread-safe.
 *
 * @see CdsQuotes
 */
public final class HazardCurve implements Serializable {
  private static final long serialVersionUID = 1;

  private final StepCurve hazards;

  private HazardCurve(StepCurve hazards) {
    this.hazards = hazards;
  }

  /** Returns the curve with one hazard rate for all times. */
  public static HazardCurve flat(double hazardRate) {
    return of(new double[] {1}, new double[] {hazardRate});
  }

  /** Returns the curve whose hazard rate is {@code rates[k]} up to {@code times[k]}. */
  public static HazardCurve of(double[] times, double[] rates) {
    StepCurve.requirePillars(times, rates);
    for (double rate : rates) {
      if (!(rate >= 0 && rate <= Limits.HIGHEST_HAZARD)) {
        throw new IllegalArgumentException("a hazard rate must be from 0 to 10000, not " + rate);
      }
    }
    return new HazardCurve(new StepCurve(times.clone(), rates.clone()));
  }

  /**
   * Returns the curve on which each {@link Cds#of} contract, with its maturity in years and its
   * spread as the coupon, is worth nothing. For dated contracts, use {@link CdsQuotes}.
   *
   * @throws IllegalArgumentException naming the first spread that no hazard rate matches
   */
  public static HazardCurve ofParSpreads(
      double[] maturities, double[] spreads, double recovery, DiscountCurve discount) {
    StepCurve.requirePillars(maturities, spreads);
    HazardBootstrap bootstrap =
        new HazardBootstrap(discount, Limits.cdsRecovery(recovery), spreads.length);
    for (int k = 0; k < spreads.length; k++) {
      Cds contract = Cds.of(maturities[k], Limits.spread("par spread", spreads[k]), recovery);
      if (!bootstrap.add(PremiumSchedule.of(contract), spreads[k], 0)) {
        throw bootstrap.refusal("the par spread " + spreads[k] + " at " + maturities[k] + " years");
      }
    }
    return bootstrap.curve();
  }

  /** Returns the probability of no default up to the time. */
  public double survivalProbability(double time) {
    return Elementary.exp(-hazards.integral(Limits.time(time)));
  }

  /** Returns the hazard rate at the time; at a pillar, the one that ends there. */
  public double hazardRate(double time) {
    return hazards.rateAt(Limits.time(time));
  }

  /** Returns a copy of the pillars. */
  public double[] times() {
    return hazards.pillars();
  }

  /** Returns a copy of the hazard rates, each of which holds up to its pillar. */
  public double[] hazardRates() {
    return hazards.rates();
  }

  StepCurve steps() {
    return hazards;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof HazardCurve that && hazards.equals(that.hazards);
  }

  @Override
  public int hashCode() {
    return hazards.hashCode();
  }

  @Override
  public String toString() {
    return "HazardCurve[" + hazards + "]";
  }
}
