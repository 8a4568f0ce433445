package org.creditkernel.cli.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A day or a month as a person writes it, taken apart.
 *
 * @param day 0 for a whole month
 * @param swappable whether the spelling, such as 03/04/2024, leaves open which of the two numbers
 *     is the month; {@code month} is then the first
 * @param assumption what had to be assumed to read it, or ""
 */
public record DateText(int year, int month, int day, boolean swappable, String assumption) {
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
  private static final Pattern TIME =
      Pattern.compile(
          "(?:t|,? +)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.m](\\d\\d?)(?:[-/.](\\d\\d?))?");
  private static final Pattern COMPACT = Pattern.compile("([12]\\d{3})(\\d\\d)(\\d\\d)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
  private static final Pattern MONTH_YEAR = Pattern.compile("(\\d\\d?)[-/](\\d{4})");
  private static final Pattern SERIAL = Pattern.compile("([1-7]\\d{4})(?:[.,]0+)?");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:(\\d{4}|\\d\\d?)(?:st|nd|rd|th)?[-/. ]*)?([a-z]{3,9})[-/., ]*"
              + "(?:(\\d\\d?)(?:st|nd|rd|th)?[-/., ]+)?(\\d{4}|\\d\\d?)?");

  /** Returns the parts of the text, or null if it does not have the shape of a date. */
  public static @Nullable DateText of(String text) {
    if (text.length() < 5 || text.length() > 60) {
      return null;
    }
    String date = text.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
    if (date.length() > 10) {
      date = WEEKDAY.matcher(TIME.matcher(date).replaceFirst("")).replaceFirst("");
    }
    Matcher m = YEAR_FIRST.matcher(date);
    if (m.matches() || m.usePattern(COMPACT).matches()) {
      return of(m.group(1), number(m.group(2)), m.group(3), false);
    }
    if (m.usePattern(YEAR_LAST).matches()) {
      // Dots are the continental spelling, in which the day always comes first.
      return m.group(2).equals(".")
          ? of(m.group(4), number(m.group(3)), m.group(1), false)
          : of(m.group(4), number(m.group(1)), m.group(3), true);
    }
    if (m.usePattern(MONTH_YEAR).matches()) {
      return of(m.group(2), number(m.group(1)), null, false);
    }
    if (m.usePattern(SERIAL).matches()) {
      LocalDate day = SPREADSHEET_EPOCH.plusDays(number(m.group(1)));
      return new DateText(
          day.getYear(),
          day.getMonthValue(),
          day.getDayOfMonth(),
          false,
          "numbers in place of dates are read as a spreadsheet's days since 1899-12-30");
    }
    return m.usePattern(NAMED).matches()
        ? named(m.group(1), m.group(2), m.group(3), m.group(4))
        : null;
  }

  private static @Nullable DateText named(
      @Nullable String before, String name, @Nullable String middle, @Nullable String last) {
    for (Month month : Month.values()) {
      if (!month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        continue;
      }
      if (before != null && before.length() == 4) {
        return middle == null ? of(before, month.getValue(), last, false) : null;
      }
      if (last != null && last.length() > 1 && (before == null || middle == null)) {
        return of(last, month.getValue(), before == null ? middle : before, false);
      }
    }
    return null;
  }

  private static @Nullable DateText of(
      String year, int month, @Nullable String day, boolean swappable) {
    if (day != null && number(day) == 0) {
      return null;
    }
    boolean shortYear = year.length() == 2;
    int century = !shortYear ? 0 : number(year) < 50 ? 2000 : 1900;
    return new DateText(
        century + number(year),
        month,
        day == null ? 0 : number(day),
        swappable,
        shortYear ? "years of two digits are read as 1950 to 2049" : "");
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }

  boolean isMonth() {
    return day == 0;
  }

  /** Returns the day, or the last of the month, or null if the calendar has no such date. */
  @Nullable LocalDate resolve(boolean dayFirst) {
    try {
      if (isMonth()) {
        return YearMonth.of(year, month).atEndOfMonth();
      }
      return swappable && dayFirst
          ? LocalDate.of(year, day, month)
          : LocalDate.of(year, month, day);
    } catch (DateTimeException noSuchDate) {
      return null;
    }
  }
}
