package org.creditkernel.market;

import java.time.LocalDate;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.market.internal.cds.PremiumSchedule;

/**
 * A CDS that starts on a later day, on a notional of 1 and from the protection buyer's side. Both
 * protection and premium begin on the start date, with a short first period up to the next IMM
 * date. A default before then ends the contract with no payment. Nothing has accrued, so its price
 * is both clean and dirty; time 0 is the trade date. Immutable and thread-safe.
 *
 * @param terms the trade date, maturity, coupon, recovery and business days
 * @param start the first day of protection, after the step-in date and no later than the maturity
 */
public record ForwardCds(StandardCds terms, LocalDate start) implements Instrument {
  /**
   * Checks the start.
   *
   * @throws IllegalArgumentException if it is out of range
   */
  public ForwardCds {
    requireStartBy(start, terms.maturity());
    if (!start.isAfter(terms.stepInDate())) {
      throw new IllegalArgumentException(
          "the start "
              + start
              + " must be after the step-in date "
              + terms.stepInDate()
              + ": a contract that has begun is a standard one");
    }
  }

  static void requireStartBy(LocalDate start, LocalDate maturity) {
    if (start.isAfter(maturity)) {
      throw new IllegalArgumentException(
          "the start " + start + " must be no later than the maturity " + maturity);
    }
  }

  /**
   * {@return the value on the trade date in the ISDA standard model}
   *
   * @param discount the curve on the trade date
   * @param hazard the name's curve on that date
   * @throws IllegalArgumentException if the discount factors overflow
   */
  public double price(DiscountCurve discount, HazardCurve hazard) {
    return IsdaModel.value(terms, schedule(), discount, hazard.steps()).price();
  }

  /**
   * {@return the forward spread: the coupon, as a decimal, at which the price would be 0}
   *
   * @param discount the curve on the trade date
   * @param hazard the name's curve on that date
   * @throws IllegalArgumentException if the discount factors overflow
   */
  public double parSpread(DiscountCurve discount, HazardCurve hazard) {
    return IsdaModel.value(terms, schedule(), discount, hazard.steps()).parSpread();
  }

  /** Resolves the contract for any model, as {@link StandardCds#legs()} does. */
  @Override
  public Legs legs() {
    return schedule().legs(DiscountCurve.flat(0).steps(), 0, terms.coupon(), terms.recovery());
  }

  private PremiumSchedule schedule() {
    return PremiumSchedule.forward(
        terms.tradeDate(), start, terms.maturity(), terms.calendar().days);
  }
}
