package org.creditkernel.market.internal.dates;

import java.time.LocalDate;
import java.time.Period;

/** The limits on dates and tenors, and the clock that turns dates into the kernel's times. */
public final class Dates {
  /** A time is a count of days over this: ACT/365 fixed, as in the ISDA standard model. */
  public static final double DAYS_A_YEAR = 365;

  public static final int LONGEST_YEARS = 150;

  private static final int FIRST_YEAR = 1900;
  static final int LAST_YEAR = 2300;

  private Dates() {}

  public static double time(LocalDate today, LocalDate date) {
    return days(today, date) / DAYS_A_YEAR;
  }

  public static double days(LocalDate start, LocalDate end) {
    return (double) (end.toEpochDay() - start.toEpochDay());
  }

  public static LocalDate require(String name, LocalDate date) {
    if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
      throw new IllegalArgumentException(
          "the " + name + " " + date + " must lie in the years " + FIRST_YEAR + " to " + LAST_YEAR);
    }
    return date;
  }

  public static void requireLife(String startName, LocalDate start, LocalDate maturity) {
    require(startName, start);
    if (!maturity.isAfter(start)) {
      throw new IllegalArgumentException(
          "the maturity " + maturity + " must be after the " + startName + " " + start);
    }
    if (maturity.getYear() - start.getYear() > LONGEST_YEARS + 1) {
      throw new IllegalArgumentException(
          "the maturity " + maturity + " must be within " + LONGEST_YEARS + " years of " + start);
    }
  }

  /** Returns the tenor with 12 months as a year, so that equal lengths are equal values. */
  @SuppressWarnings("JavaPeriodGetDays") // A tenor is in months or in days, never both.
  public static Period requireTenor(Period tenor) {
    long months = tenor.toTotalMonths();
    boolean inMonths = tenor.getDays() == 0 && months > 0 && months <= 12L * LONGEST_YEARS;
    boolean inDays = months == 0 && tenor.getDays() > 0 && tenor.getDays() <= 366;
    if (!inMonths && !inDays) {
      throw new IllegalArgumentException(
          "the tenor "
              + label(tenor)
              + " must be 1 to 366 days, or whole months up to "
              + LONGEST_YEARS
              + " years");
    }
    return tenor.normalized();
  }

  /** Returns the tenor as a desk writes it: 6M, 5Y, 1Y6M. */
  public static String label(Period tenor) {
    return tenor.toString().substring(1);
  }
}
