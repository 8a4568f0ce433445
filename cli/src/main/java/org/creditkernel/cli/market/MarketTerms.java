package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.time.Period;
import java.util.function.Supplier;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.CdsRoll;
import org.creditkernel.market.RateConventions;
import org.jspecify.annotations.Nullable;

/**
 * The conventions under which quotes are read.
 *
 * @param currency the terms of swaps, or null if the user has named none
 * @param calendar the business days
 * @param roll how a CDS tenor becomes a maturity, or null for the rule in force on the trade date
 * @param isda whether the user has named one of ISDA's calendars, and so its rule for spot
 */
public record MarketTerms(
    @Nullable RateConventions currency,
    BusinessCalendar calendar,
    @Nullable CdsRoll roll,
    boolean isda) {
  /** The remedy for a missing date. Some commands that read a model have no option for it. */
  static final String GIVE_DATE = "give --valuation-date, or \"date\" in a model's curves";

  private static final LocalDate FIRST_SEMIANNUAL_DAY = LocalDate.of(2015, 12, 20);

  /** A larger number is a date written without separators, such as 20290620. */
  static final int MOST_YEARS = 1000;

  /** Makes terms that name none of ISDA's calendars. */
  public MarketTerms(
      @Nullable RateConventions currency, BusinessCalendar calendar, @Nullable CdsRoll roll) {
    this(currency, calendar, roll, false);
  }

  /** Reads the name of one of ISDA's calendars. */
  public static BusinessCalendar calendar(Cell name) {
    return switch (name.word("NYM", "TYO", "none")) {
      case "NYM" -> BusinessCalendar.nym();
      case "TYO" -> BusinessCalendar.tyo();
      default -> BusinessCalendar.weekends();
    };
  }

  /** Returns the maturity of a CDS that a cell gives as a date or as a tenor. */
  public LocalDate cdsMaturity(Cell cell, LocalDate tradeDate) {
    if (isDate(cell)) {
      return cell.date();
    }
    CdsRoll inForce =
        tradeDate.isBefore(FIRST_SEMIANNUAL_DAY) ? CdsRoll.QUARTERLY : CdsRoll.SEMIANNUAL;
    // 0M ends a quarter before 3M, and so may be in the past.
    boolean zero = cell.tenor() == 0;
    Period tenor = zero ? Period.ofMonths(3) : period(cell);
    try {
      return (roll == null ? inForce : roll).maturity(tradeDate, tenor).minusMonths(zero ? 3 : 0);
    } catch (IllegalArgumentException problem) {
      throw cell.error("gives no maturity: " + problem.getMessage());
    }
  }

  static boolean isDate(Cell cell) {
    return cell.isDate() || (cell.isNumber() && cell.number() > MOST_YEARS);
  }

  /** Reads a tenor as whole months, or else whole days. */
  static Period period(Cell cell) {
    double years = cell.tenor();
    if (!(years > 0 && years <= MOST_YEARS)) {
      throw cell.error("is not a tenor such as 6M or 5Y");
    }
    int months = (int) Math.round(12 * years);
    int days = (int) Math.round(365 * years);
    double offMonths = Math.abs(12 * years - months);
    if (offMonths > 1e-9 && Math.abs(365 * years - days) < 1e-9) {
      return Period.ofDays(days);
    }
    // 0.0833 is a month.
    if (offMonths > 0.005) {
      throw cell.error("is no whole number of months or days; write it like 18M or 7D");
    }
    return Period.ofMonths(months);
  }

  /** Returns the result, with the place put in front of any error. */
  public static <T> T at(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException problem) {
      throw new IllegalArgumentException(place + ": " + problem.getMessage(), problem);
    }
  }

  /** Returns whether a row states a currency, and it is known not to be the discount curve's. */
  public boolean isForeign(String code) {
    return currency != null && !code.isEmpty() && !currency.name().startsWith(code);
  }
}
