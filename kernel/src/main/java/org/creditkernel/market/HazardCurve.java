package org.creditkernel.market;

import java.io.Serializable;
import org.creditkernel.instrument.Cds;
import org.creditkernel.market.internal.cds.HazardBootstrap;
import org.creditkernel.market.internal.cds.PremiumSchedule;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.Steps;

/**
 * One name's survival probabilities. The hazard rate is constant between pillars, and the last one
 * goes on for ever.
 *
 * <p>Times are in years from today, and rates are a year. Immutable and thread-safe.
 *
 * @see CdsQuotes
 */
public final class HazardCurve implements Serializable {
  private static final long serialVersionUID = 1;

  private final StepCurve hazards;

  HazardCurve(Steps hazards) {
    this.hazards = new StepCurve(hazards);
  }

  /**
   * {@return the curve with one hazard rate for all times}
   *
   * @param hazardRate from 0 to 10,000
   * @throws IllegalArgumentException if the rate is out of range
   */
  public static HazardCurve flat(double hazardRate) {
    return of(new double[] {1}, new double[] {hazardRate});
  }

  /**
   * {@return the curve whose hazard rate is {@code rates[k]} up to {@code times[k]}}
   *
   * @param times 1 to 2,000 pillars in years, rising from above 0 to at most 1,000
   * @param rates one for each pillar, from 0 to 10,000
   * @throws IllegalArgumentException naming a value that is out of range
   */
  public static HazardCurve of(double[] times, double[] rates) {
    Steps.requirePillars(times, rates);
    for (double rate : rates) {
      Limits.hazard(rate);
    }
    return new HazardCurve(new Steps(times.clone(), rates.clone()));
  }

  /**
   * Returns the curve on which each {@link Cds#of} contract, with its spread as the coupon, is
   * worth nothing. For dated contracts, use {@link CdsQuotes}.
   *
   * @param maturities 1 to 2,000 pillars in years, rising from above 0 to at most 1,000
   * @param spreads one decimal for each maturity, from 0 to 10
   * @param recovery the fraction recovered at default, from 0 to below 1
   * @param discount today's curve
   * @return a curve with a pillar at each maturity
   * @throws IllegalArgumentException naming a value out of range, or the first spread that no
   *     hazard rate matches
   */
  public static HazardCurve ofParSpreads(
      double[] maturities, double[] spreads, double recovery, DiscountCurve discount) {
    Steps.requirePillars(maturities, spreads);
    HazardBootstrap bootstrap =
        new HazardBootstrap(discount.steps(), 0, Limits.cdsRecovery(recovery), spreads.length);
    for (int k = 0; k < spreads.length; k++) {
      Cds contract = Cds.of(maturities[k], Limits.spread("the par spread", spreads[k]), recovery);
      if (!bootstrap.add(
          PremiumSchedule.of(contract.legs().annuity().payments(), true), spreads[k], 0)) {
        throw bootstrap.refusal("the par spread " + spreads[k] + " at " + maturities[k] + " years");
      }
    }
    return new HazardCurve(bootstrap.curve());
  }

  /**
   * {@return the probability of no default up to the time}
   *
   * @param time years from today, finite and at least 0
   * @throws IllegalArgumentException if the time is out of range
   */
  public double survivalProbability(double time) {
    return steps().factor(Limits.time(time));
  }

  /**
   * {@return the hazard rate at the time; at a pillar, the one that ends there}
   *
   * @param time years from today, finite and at least 0
   * @throws IllegalArgumentException if the time is out of range
   */
  public double hazardRate(double time) {
    return steps().rateAt(Limits.time(time));
  }

  /** {@return a copy of the pillars} */
  public double[] times() {
    return steps().ownPillars().clone();
  }

  /** {@return a copy of the hazard rates, each of which holds up to its pillar} */
  public double[] hazardRates() {
    return steps().ownRates().clone();
  }

  Steps steps() {
    return hazards.steps;
  }

  private Object readResolve() {
    return of(steps().ownPillars(), steps().ownRates());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof HazardCurve that && steps().equals(that.steps());
  }

  @Override
  public int hashCode() {
    return steps().hashCode();
  }

  @Override
  public String toString() {
    return "HazardCurve[" + steps() + "]";
  }
}
