package org.creditkernel.cli.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lengths of time, in years: {@code 5}, {@code 5Y}, {@code 6 Mo}, {@code 1Y6M}, {@code 10-year},
 * and the names of Treasury series such as {@code DGS10}, {@code SVENY05} and {@code
 * RIFLGFCY10_N.B}, or of spreads such as {@code Spread5y}. A month is 1/12 of a year, a day 1/365
 * and a week seven days. Thread-safe.
 */
public final class Tenors {
  private static final Pattern TERM =
      Pattern.compile(
          "(\\d+(?:[.,]\\d+)?)[ _-]?(years?|yrs?|y|months?|mths?|mos?|m|weeks?|wks?|w|days?|d) ?");
  private static final Pattern FRED =
      Pattern.compile("(?:dgs|gs|sveny|svenpy|threefy)(\\d+)(mo?)?");
  private static final Pattern H15 = Pattern.compile("(?:h15/h15/)?riflgfc([ym])(\\d+)_n\\.[a-z]+");
  private static final Pattern UNIT_FIRST = Pattern.compile("([ym])_?(\\d+)");

  private static final Pattern SPREAD =
      Pattern.compile(
          "(?:(?:par|cds)?[ _]?spread|cds)[ _]?(\\d{1,3} ?[ym])|(\\d{1,3} ?[ym])[ _](?:spread|cds)");

  /** Few quoted curves run longer than this many years. */
  private static final int LONGEST_USUAL = 50;

  private Tenors() {}

  /** Returns whether the text heads a vendor's CDS spreads of one tenor, as Spread5y does. */
  public static boolean isSpreadHeading(String text) {
    return SPREAD.matcher(text.toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns whether a curve's tenors are bare numbers that make more sense as months. */
  public static boolean lookLikeMonths(Collection<String> tenors) {
    if (tenors.size() < 2 || !tenors.stream().allMatch(text -> text.matches("\\d{1,4}(\\.0*)?"))) {
      return false;
    }
    double[] counts = tenors.stream().mapToDouble(Double::parseDouble).sorted().toArray();
    double longest = counts[counts.length - 1];
    boolean inQuarters = Arrays.stream(counts).allMatch(count -> count <= 3 || count % 3 == 0);
    long inWholeYears = Arrays.stream(counts).filter(count -> count % 12 == 0).count();
    return (inQuarters && inWholeYears > 0)
        || (longest > LONGEST_USUAL && longest % 12 == 0)
        || longest > 2 * LONGEST_USUAL;
  }

  /** Returns the years that the text stands for, or nothing if it is not a tenor. */
  public static OptionalDouble find(String text) {
    String name = Words.trim(text).toLowerCase(Locale.ROOT).replace('\u00a0', ' ');
    if (name.length() > 40) {
      return OptionalDouble.empty();
    }
    boolean inYears = name.endsWith("y") && Character.isDigit(name.charAt(0));
    String number = name.substring(0, name.length() - (inYears ? 1 : 0)).replace(',', '.');
    if (NumberText.isPlain(number)) {
      double years = Double.parseDouble(number);
      return Double.isFinite(years) ? OptionalDouble.of(years) : OptionalDouble.empty();
    }
    Matcher term = TERM.matcher(name);
    double months = 0;
    double days = 0;
    int at = 0;
    while (term.region(at, name.length()).lookingAt()) {
      double count = Double.parseDouble(term.group(1).replace(',', '.'));
      switch (term.group(2).charAt(0)) {
        case 'y' -> months += 12 * count;
        case 'm' -> months += count;
        case 'w' -> days += 7 * count;
        default -> days += count;
      }
      at = term.end();
      if (at == name.length()) {
        boolean yearsAlone = term.start() == 0 && term.group(2).charAt(0) == 'y';
        return OptionalDouble.of(yearsAlone ? count : months / 12 + days / 365);
      }
    }
    return seriesName(name);
  }

  /** Like {@link #find}, but refuses a text that is not a tenor. */
  public static double years(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Words.quote(text) + " is not a tenor; write it like 5Y, 6M or 2.5"));
  }

  /** Returns a label such as {@code 6M}, {@code 5Y} or {@code 0.3Y}. */
  public static String label(double years) {
    long months = Math.round(12 * years);
    if (months % 12 != 0 && Math.abs(12 * years - (double) months) < 1e-9) {
      return months + "M";
    }
    return BigDecimal.valueOf(years).stripTrailingZeros().toPlainString() + "Y";
  }

  private static OptionalDouble seriesName(String name) {
    Matcher spread = SPREAD.matcher(name);
    if (spread.matches()) {
      return find(spread.group(spread.group(1) == null ? 2 : 1));
    }
    Matcher fred = FRED.matcher(name);
    if (fred.matches()) {
      return OptionalDouble.of(
          Double.parseDouble(fred.group(1)) / (fred.group(2) == null ? 1 : 12));
    }
    Matcher other = H15.matcher(name);
    if (other.matches() || other.usePattern(UNIT_FIRST).matches()) {
      return OptionalDouble.of(
          Double.parseDouble(other.group(2)) / (other.group(1).equals("y") ? 1 : 12));
    }
    return OptionalDouble.empty();
  }
}
