package org.creditkernel.market;

import java.io.Serializable;
import java.util.List;
import org.creditkernel.market.internal.curves.ForwardBootstrap;
import org.creditkernel.market.internal.curves.Limits;
import org.creditkernel.market.internal.curves.ParLoan;
import org.creditkernel.market.internal.curves.Steps;

/**
 * Today's default-free discount factors. The forward rate is constant between pillars, as in the
 * ISDA standard model, and the last one goes on for ever. Rates may be negative.
 *
 * <p>Times are in years from today, and rates are decimals. Immutable and thread-safe.
 *
 * @see RateQuotes
 */
public final class DiscountCurve implements Serializable {
  private static final long serialVersionUID = 1;

  private final StepCurve forwards;

  private DiscountCurve(Steps forwards) {
    this.forwards = new StepCurve(forwards);
  }

  static DiscountCurve of(List<ParLoan> loans) {
    Steps forwards = ForwardBootstrap.of(loans);
    return ofForwardRates(forwards.ownPillars(), forwards.ownRates());
  }

  /**
   * {@return the curve with one rate for all times}
   *
   * @param rate continuously compounded, within ±1
   * @throws IllegalArgumentException if the rate is out of range
   */
  public static DiscountCurve flat(double rate) {
    return ofZeroRates(new double[] {1}, new double[] {rate});
  }

  /**
   * {@return the curve whose forward rate is {@code rates[k]} up to {@code times[k]}}
   *
   * @param times 1 to 2,000 pillars in years, rising from above 0 to at most 1,000
   * @param rates one for each pillar, continuously compounded, within ±10
   * @throws IllegalArgumentException naming a value that is out of range
   */
  public static DiscountCurve ofForwardRates(double[] times, double[] rates) {
    Steps.requirePillars(times, rates);
    for (int k = 0; k < rates.length; k++) {
      if (!(Math.abs(rates[k]) <= Limits.HIGHEST_FORWARD)) {
        throw new IllegalArgumentException(
            "the forward rate up to " + times[k] + " years must be within ±10, not " + rates[k]);
      }
    }
    return new DiscountCurve(new Steps(times.clone(), rates.clone()));
  }

  /**
   * {@return the curve through zero rates}
   *
   * @param times 1 to 2,000 pillars in years, rising from above 0 to at most 1,000
   * @param rates one for each pillar, continuously compounded, within ±1
   * @throws IllegalArgumentException naming a value that is out of range, or a forward rate past
   *     ±10
   */
  public static DiscountCurve ofZeroRates(double[] times, double[] rates) {
    Steps.requirePillars(times, rates);
    double[] forwards = new double[rates.length];
    for (int k = 0; k < rates.length; k++) {
      forwards[k] = Limits.rate("the zero rate", rates[k]);
      if (k > 0) {
        forwards[k] += (rates[k] - rates[k - 1]) * times[k - 1] / (times[k] - times[k - 1]);
      }
    }
    return ofForwardRates(times, forwards);
  }

  /**
   * Returns the curve on which Treasury par yields price at par. Each is the coupon of a bond that
   * pays every half year, counted back from its maturity, with a short first coupon paid pro rata;
   * so up to six months it is simple interest, the bond-equivalent yield of a bill.
   *
   * @param maturities 1 to 2,000 pillars in years, rising from above 0 to at most 1,000
   * @param yields one decimal for each maturity, within ±1
   * @return a curve with a pillar at each maturity
   * @throws IllegalArgumentException naming a value that is out of range, or that no forward rate
   *     matches
   */
  public static DiscountCurve ofParYields(double[] maturities, double[] yields) {
    return of(ParLoan.treasuries(maturities, yields));
  }

  /**
   * {@return today's value of 1 paid at the time}
   *
   * @param time years from today, finite and at least 0
   * @throws IllegalArgumentException if the time is out of range
   */
  public double discountFactor(double time) {
    return steps().factor(Limits.time(time));
  }

  /**
   * {@return the continuously compounded zero rate to the time}
   *
   * @param time years from today, finite and at least 0
   * @throws IllegalArgumentException if the time is out of range
   */
  public double zeroRate(double time) {
    return steps().mean(Limits.time(time));
  }

  /**
   * {@return the instantaneous forward rate; at a pillar, the one that ends there}
   *
   * @param time years from today, finite and at least 0
   * @throws IllegalArgumentException if the time is out of range
   */
  public double forwardRate(double time) {
    return steps().rateAt(Limits.time(time));
  }

  /** {@return a copy of the pillars} */
  public double[] times() {
    return steps().ownPillars().clone();
  }

  /** {@return a copy of the forward rates, each of which holds up to its pillar} */
  public double[] forwardRates() {
    return steps().ownRates().clone();
  }

  Steps steps() {
    return forwards.steps;
  }

  private Object readResolve() {
    return ofForwardRates(steps().ownPillars(), steps().ownRates());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DiscountCurve that && steps().equals(that.steps());
  }

  @Override
  public int hashCode() {
    return steps().hashCode();
  }

  @Override
  public String toString() {
    return "DiscountCurve[" + steps() + "]";
  }
}
