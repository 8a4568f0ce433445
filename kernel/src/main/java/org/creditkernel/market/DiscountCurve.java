package org.creditkernel.market;

import java.io.Serializable;
import org.creditkernel.simd.internal.Elementary;

/**
 * Today's default-free discount factors. The forward rate is constant between pillars, as in the
 * ISDA standard model, and the last one goes on for ever. Rates may be negative.
 *
 * <p>Times are in years from today, and rates are decimals. A curve has 1 to 2,000 pillars, rising
 * to at most 1,000 years; quoted rates lie within ±1, and forward rates within ±10. Anything else
 * is an {@link IllegalArgumentException}. Immutable and thread-safe.
 *
 * @see RateQuotes
 */
public final class DiscountCurve implements Serializable {
  private static final long serialVersionUID = 1;

  private final StepCurve forwards;

  private DiscountCurve(StepCurve forwards) {
    this.forwards = forwards;
  }

  /** Returns the curve with one continuously compounded rate for all times. */
  public static DiscountCurve flat(double rate) {
    return ofZeroRates(new double[] {1}, new double[] {rate});
  }

  /** Returns the curve whose forward rate is {@code rates[k]} up to {@code times[k]}. */
  public static DiscountCurve ofForwardRates(double[] times, double[] rates) {
    StepCurve.requirePillars(times, rates);
    for (int k = 0; k < rates.length; k++) {
      if (!(Math.abs(rates[k]) <= Limits.HIGHEST_FORWARD)) {
        throw new IllegalArgumentException(
            "the forward rate up to " + times[k] + " years must be within ±10, not " + rates[k]);
      }
    }
    return new DiscountCurve(new StepCurve(times.clone(), rates.clone()));
  }

  /** Returns the curve through continuously compounded zero rates. */
  public static DiscountCurve ofZeroRates(double[] times, double[] rates) {
    StepCurve.requirePillars(times, rates);
    double[] forwards = new double[rates.length];
    for (int k = 0; k < rates.length; k++) {
      forwards[k] = Limits.rate("zero rate", rates[k]);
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
   */
  public static DiscountCurve ofParYields(double[] maturities, double[] yields) {
    StepCurve.requirePillars(maturities, yields);
    ForwardBootstrap bootstrap = new ForwardBootstrap(yields.length);
    for (int k = 0; k < yields.length; k++) {
      double coupon = Limits.rate("par yield", yields[k]);
      int count = (int) Math.ceil(2 * maturities[k]);
      double[] times = new double[count + 1];
      double[] interest = new double[count + 1];
      for (int j = 1; j <= count; j++) {
        times[j] = maturities[k] - 0.5 * (count - j);
        interest[j] = coupon * (times[j] - times[j - 1]);
      }
      if (!bootstrap.addParLoan(times, interest, coupon)) {
        throw ForwardBootstrap.unmatched("par yield " + coupon + " at " + maturities[k] + " years");
      }
    }
    return bootstrap.curve();
  }

  /** Returns today's value of 1 paid at the time. */
  public double discountFactor(double time) {
    return Elementary.exp(-forwards.integral(Limits.time(time)));
  }

  /** Returns the continuously compounded zero rate to the time. */
  public double zeroRate(double time) {
    return forwards.mean(Limits.time(time));
  }

  /** Returns the instantaneous forward rate; at a pillar, the one that ends there. */
  public double forwardRate(double time) {
    return forwards.rateAt(Limits.time(time));
  }

  /** Returns a copy of the pillars. */
  public double[] times() {
    return forwards.pillars();
  }

  /** Returns a copy of the forward rates, each of which holds up to its pillar. */
  public double[] forwardRates() {
    return forwards.rates();
  }

  StepCurve steps() {
    return forwards;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DiscountCurve that && forwards.equals(that.forwards);
  }

  @Override
  public int hashCode() {
    return forwards.hashCode();
  }

  @Override
  public String toString() {
    return "DiscountCurve[" + forwards + "]";
  }
}
