package org.creditkernel.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.instrument.Claim;
import org.creditkernel.internal.Checks;
import org.creditkernel.pricing.internal.Yields;
import org.creditkernel.simd.internal.Elementary;

/**
 * What the buyer of a bond gets, timed from settlement by the bond's own day count, and how a
 * quoted yield discounts it. Immutable.
 */
final class BondFlows {
  /** Keeps exp(rate) finite, so that the rate can be quoted with yearly compounding. */
  private static final double HIGHEST_RATE = 700;

  /** The number of the first coupon that is paid to the buyer. */
  final int firstCoupon;

  /** One for each coupon from that one on. The last includes the face. */
  final List<Claim.Payment> payments;

  /** Negative for a bond that trades without its next coupon. */
  final double accruedInterest;

  /** How often a yield compounds in a year. Simple interest compounds once, at the only payment. */
  private final double compounding;

  /**
   * Lays out the payments.
   *
   * @param next the number of the first coupon after settlement
   * @param exDividend whether that coupon goes to the seller
   * @param street whether a yield is simple interest in the last period
   */
  BondFlows(BondTerms terms, LocalDate settlement, int next, boolean exDividend, boolean street) {
    double accrued = terms.accrual(next, settlement);
    firstCoupon = exDividend && next > 0 ? next - 1 : next;
    Claim.Payment[] flows = new Claim.Payment[firstCoupon + 1];
    double time = -accrued;
    for (int number = next; number >= 0; number--) {
      double years = terms.accrual(number, terms.couponDate(number));
      time += years;
      if (exDividend && number == next) {
        accrued -= years;
        years = 0;
      }
      if (number <= firstCoupon) {
        double amount = terms.coupon() * years + (number == 0 ? 1 : 0);
        flows[firstCoupon - number] = new Claim.Payment(time, amount, 0);
      }
    }
    payments = Arrays.asList(flows);
    accruedInterest = terms.coupon() * accrued;
    compounding = street && next == 0 && time > 0 ? 1 / time : terms.frequency();
  }

  double dirtyPrice(double quotedYield) {
    return value(new Yields(), payments, continuous(quotedYield));
  }

  double quotedYield(double dirtyPrice) {
    return compounding * Elementary.expm1(rate(payments, dirtyPrice, "yield") / compounding);
  }

  double modifiedDuration(double quotedYield) {
    Yields yields = new Yields();
    yields.value(payments, continuous(quotedYield));
    return yields.duration() / (1 + quotedYield / compounding);
  }

  double convexity(double quotedYield) {
    Yields yields = new Yields();
    yields.value(payments, continuous(quotedYield));
    double growth = 1 + quotedYield / compounding;
    return (yields.convexity() + yields.duration() / compounding) / (growth * growth);
  }

  private double continuous(double quotedYield) {
    if (!(quotedYield > -compounding && quotedYield <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "the yield must be finite and above -"
              + Checks.text(compounding)
              + ", not "
              + quotedYield);
    }
    return compounding * Elementary.log1p(quotedYield / compounding);
  }

  /** Returns the value of payments at a continuously compounded rate, if it is finite. */
  static double value(Yields yields, List<Claim.Payment> payments, double rate) {
    double value = yields.value(payments, rate);
    if (!Double.isFinite(value) || !Double.isFinite(rate)) {
      throw new IllegalArgumentException("the price is not finite at a rate of " + rate);
    }
    return value;
  }

  /** Returns the rate at which payments are worth the price; messages call it by the name. */
  static double rate(List<Claim.Payment> payments, double price, String name) {
    double rate = new Yields().solve(payments, price);
    if (!(Math.abs(rate) <= HIGHEST_RATE)) {
      throw new IllegalArgumentException(
          "no " + name + " gives the dirty price " + price + ": check it, and the maturity");
    }
    return rate;
  }
}
