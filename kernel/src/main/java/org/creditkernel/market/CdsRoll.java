package org.creditkernel.market;

import java.time.LocalDate;
import java.time.Period;
import org.creditkernel.market.internal.dates.Dates;
import org.creditkernel.market.internal.dates.ImmDates;

/**
 * When the maturity that a CDS tenor stands for moves on. Maturities are IMM dates, the 20th of
 * March, June, September and December, whether or not those are business days.
 */
public enum CdsRoll {
  /** On 20 March and 20 September: the market's rule since December 2015. */
  SEMIANNUAL,
  /** On every IMM date: the rule until December 2015. */
  QUARTERLY;

  /**
   * {@return the maturity of a standard CDS of the tenor}
   *
   * @param tradeDate a day in the years 1900 to 2300
   * @param tenor a positive multiple of three months, up to 150 years
   * @throws IllegalArgumentException if either is out of range
   */
  public LocalDate maturity(LocalDate tradeDate, Period tenor) {
    long months = Dates.requireTenor(tenor).toTotalMonths();
    if (months == 0 || months % 3 != 0) {
      throw new IllegalArgumentException(
          "the CDS tenor " + Dates.label(tenor) + " must be a multiple of three months");
    }
    int quarter = ImmDates.quarterOnOrBefore(Dates.require("trade date", tradeDate));
    int rolled = this == SEMIANNUAL ? quarter - quarter % 2 : quarter;
    return ImmDates.date(rolled + 1 + (int) (months / 3));
  }
}
