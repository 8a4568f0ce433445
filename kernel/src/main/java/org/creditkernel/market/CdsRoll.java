package org.creditkernel.market;

import java.time.LocalDate;
import java.time.Period;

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
   * Returns the maturity of a standard CDS of the tenor.
   *
   * @throws IllegalArgumentException unless the tenor is a positive multiple of three months, up to
   *     150 years
   */
  public LocalDate maturity(LocalDate tradeDate, Period tenor) {
    long months = Dates.requireTenor(tenor).toTotalMonths();
    if (months == 0 || months % 3 != 0) {
      throw new IllegalArgumentException(
          "the CDS tenor " + Dates.label(tenor) + " must be a multiple of three months");
    }
    int quarter = quarterOnOrBefore(Dates.require("trade date", tradeDate));
    int rolled = this == SEMIANNUAL ? quarter - quarter % 2 : quarter;
    return immDate(rolled + 1 + (int) (months / 3));
  }

  /** IMM dates are numbered 4·year + (0 for March, up to 3 for December). */
  static LocalDate immDate(int quarter) {
    return LocalDate.of(quarter / 4, 3 * (quarter % 4) + 3, 20);
  }

  static int quarterOnOrBefore(LocalDate date) {
    int month = date.getMonthValue() - (date.getDayOfMonth() < 20 ? 1 : 0);
    return 4 * date.getYear() + month / 3 - 1;
  }
}
