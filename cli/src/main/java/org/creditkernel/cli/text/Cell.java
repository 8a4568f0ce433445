package org.creditkernel.cli.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.creditkernel.cli.text.Conventions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * One value of a file, to be read as the type that the caller expects. A method throws {@link
 * IllegalArgumentException}, naming the place, the value and the remedy, if the value is of another
 * type or is missing; those that end in {@code Or} take a default for a missing one.
 */
public final class Cell {
  /** A bare yearly rate above this is more often a small percentage than a large decimal. */
  public static final double LARGEST_USUAL_RATE = 0.25;

  private static final Pattern SCALED =
      Pattern.compile("(?i)(.{1,40}?) ?(?:(k)|(mm?|mn|mio|million)|bn|billion)");

  private final String text;
  private final @Nullable Unit columnUnit;
  private final Conventions conventions;
  private final Supplier<String> place;

  public Cell(
      String text, @Nullable Unit columnUnit, Conventions conventions, Supplier<String> place) {
    this.text = text;
    this.columnUnit = columnUnit;
    this.conventions = conventions;
    this.place = place;
  }

  /** Wraps the value of an option or an argument, so that it reads as it would in a file. */
  public static Cell ofOption(String option, String text) {
    return new Cell(Words.trim(text), null, Conventions.PLAIN, () -> option);
  }

  /** Returns the text without surrounding space; it is empty if the row has no such cell. */
  public String text() {
    return text;
  }

  /** Returns whether the cell is empty or says so: NA, #N/A, ND, null, NaN, a dot, a dash. */
  public boolean isMissing() {
    return Words.isMissing(text);
  }

  /** Returns whether the cell has the shape of a number, with or without a unit. */
  public boolean isNumber() {
    return NumberText.isPlain(text) || NumberText.of(text) != null;
  }

  /** Returns whether the cell is a number with a fraction, such as 4 1/8 or 4¼%. */
  public boolean isFraction() {
    return FractionText.of(text) != null;
  }

  /** Returns whether the cell or its column states a unit, such as {@code %}. */
  public boolean hasUnit() {
    if (columnUnit != null || text.endsWith("%")) {
      return true;
    }
    NumberText number = NumberText.of(text);
    return number != null && number.unit() != null;
  }

  /** Returns whether the cell is a day or a month that could not be taken for a number. */
  public boolean isDate() {
    return !NumberText.isPlain(text) && DateText.of(text) != null;
  }

  /** Returns a finite number. {@code 4.5%} and {@code 100bp} are 0.045 and 0.01. */
  public double number() {
    return rate(Unit.DECIMAL, Unit.DECIMAL);
  }

  /** Returns {@link #number}, or the default. */
  public double numberOr(double fallback) {
    return takesDefault() ? fallback : number();
  }

  /** Like {@link #number}, but lets NaN and the infinities through where they are spelled out. */
  public double anyNumber() {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> number();
    };
  }

  /** Returns a whole number. */
  public int integer() {
    double value = number();
    if (value != (int) value) {
      throw error("is not a whole number of ordinary size");
    }
    return (int) value;
  }

  /** Returns {@link #integer}, or the default. */
  public int integerOr(int fallback) {
    return takesDefault() ? fallback : integer();
  }

  /**
   * Returns a rate, a spread or a fraction as a decimal. A bare number beyond 1 is refused as
   * ambiguous, since 5 is more likely 5% than 500%; {@link #number} has no such check.
   */
  public double rate() {
    double value = number();
    if (Math.abs(value) > 1 && !hasUnit()) {
      if (isFraction()) {
        return rate(Unit.PERCENT);
      }
      throw new UnitInDoubtException(
          message(
              "is over 100% as a decimal; add % or bp to it, or state the column's unit with"
                  + " --column-unit NAME=percent, points, bp or decimal"));
    }
    return value;
  }

  /**
   * Returns a coupon, a spread or a rate of interest as {@link #rate()} does, and warns of a bare
   * one that is probably in percent. A fraction, such as 7/8, always is.
   *
   * @param column what the warning calls the column
   */
  public double yearlyRate(String column) {
    FractionText fraction = FractionText.of(text);
    if (fraction != null) {
      return fraction.in(Unit.DECIMAL, columnUnit == null ? Unit.PERCENT : columnUnit);
    }
    double value = rate();
    if (Math.abs(value) > LARGEST_USUAL_RATE && !hasUnit()) {
      conventions
          .warnings()
          .accept(
              ("the column %s has bare numbers above 0.25, and 0.5 is read as 50%%; if they are in"
                      + " percent, pass --column-unit %s=percent")
                  .formatted(column, column));
    }
    return value;
  }

  /** Returns {@link #yearlyRate}, or the default. */
  public double yearlyRateOr(String column, double fallback) {
    return takesDefault() ? fallback : yearlyRate(column);
  }

  /**
   * Returns a price as a fraction of face, taking a number that states no unit to be in {@code
   * bare}. A price in 32nds, such as 99-16+, is always per 100.
   */
  public double price(Unit bare) {
    FractionText ticks = NumberText.isPlain(text) ? null : FractionText.ofThirtySeconds(text);
    return ticks == null ? rate(bare) : ticks.in(Unit.DECIMAL, Unit.PERCENT);
  }

  /** Returns an amount of money, which may end in k, m, mm or bn. */
  public double amount() {
    Matcher scaled = NumberText.isPlain(text) ? null : SCALED.matcher(text);
    Cell count =
        scaled != null && scaled.matches()
            ? new Cell(scaled.group(1), null, conventions, place)
            : null;
    if (scaled == null || count == null || !count.isNumber()) {
      return number();
    }
    int power = scaled.group(2) != null ? 3 : scaled.group(3) != null ? 6 : 9;
    return BigDecimal.valueOf(count.number()).scaleByPowerOfTen(power).doubleValue();
  }

  /** Returns a rate as a decimal, taking a number that states no unit to be in {@code bare}. */
  public double rate(Unit bare) {
    return rate(bare, Unit.DECIMAL);
  }

  /** Like {@link #rate(Unit)}, in the unit {@code wanted}. The result is rounded only once. */
  public double rate(Unit bare, Unit wanted) {
    Unit assumed = columnUnit == null ? bare : columnUnit;
    char mark = conventions.decimalMark();
    double value =
        mark == '.' || mark == NumberText.POINT_BY_DEFAULT
            ? NumberText.quickValue(text, assumed, wanted)
            : Double.NaN;
    if (Double.isNaN(value)) {
      value = spelledNumber(assumed, wanted);
    }
    if (Double.isInfinite(value)) {
      throw error("is too large for a double");
    }
    return value;
  }

  /** Returns {@link #amount}, or the default. */
  public double amountOr(double fallback) {
    return takesDefault() ? fallback : amount();
  }

  /** Returns {@link #rate()}, or the default. */
  public double rateOr(double fallback) {
    return takesDefault() ? fallback : rate();
  }

  /** Returns a length of time in years, from a number or any spelling of {@link Tenors}. */
  public double tenor() {
    if (columnUnit == null && NumberText.isPlain(text)) {
      return number();
    }
    if (!text.endsWith("Y") && isNumber() && !hasUnit()) {
      return number();
    }
    return Tenors.find(text).orElseThrow(() -> expected("a length of time, such as 2.5, 5Y or 6M"));
  }

  /** Returns a day. */
  public LocalDate date() {
    if (isMonth()) {
      throw expected("a day, such as 2024-06-25");
    }
    return dateOrMonthEnd();
  }

  /** Returns whether the cell names a month without a day. */
  public boolean isMonth() {
    DateText date = DateText.of(text);
    return date != null && date.isMonth();
  }

  /** Returns a day; a month stands for its last day. */
  public LocalDate dateOrMonthEnd() {
    DateText date = DateText.of(text);
    if (date == null) {
      throw expected("a date, such as 2024-06-25");
    }
    DateOrder order = conventions.dateOrder();
    if (date.swappable()
        && order == DateOrder.UNKNOWN
        && date.day() != date.month()
        && date.day() <= 12
        && date.month() <= 12) {
      throw error(
          "may have the day or the month first; write it year first, or for a file pass"
              + " --date-order dmy or mdy");
    }
    LocalDate day =
        date.resolve(order == DateOrder.UNKNOWN ? date.month() > 12 : order == DateOrder.DMY);
    if (day == null) {
      boolean ordered = date.swappable() && order != DateOrder.UNKNOWN;
      throw error(
          "is not in the calendar"
              + (ordered ? " with this file's order of day and month" : "")
              + "; write it like 2024-06-25");
    }
    if (!date.assumption().isEmpty()) {
      conventions.warnings().accept(date.assumption());
    }
    return day;
  }

  /** Returns the choice that the cell spells, in any letter case and spacing. */
  public String word(String... choices) {
    List<String> words = Arrays.asList(choices);
    return Words.match(text, words)
        .orElseThrow(
            () ->
                error(
                    (text.isEmpty() ? "is empty; " : "is unknown; ") + Words.suggest(text, words)));
  }

  /** Returns the constant that the cell spells, in any letter case and spacing. */
  public <E extends Enum<E>> E word(Class<E> type) {
    E[] constants = type.getEnumConstants();
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(text)) {
        return constant;
      }
    }
    String[] names =
        Arrays.stream(constants).map(c -> c.name().toLowerCase(Locale.ROOT)).toArray(String[]::new);
    return constants[Arrays.asList(names).indexOf(word(names))];
  }

  /** Returns {@link #word(Class)}, or the default. */
  public <E extends Enum<E>> E wordOr(E fallback) {
    Class<E> type = fallback.getDeclaringClass();
    // "none" marks a missing value, unless it is one of the choices.
    boolean absent =
        isMissing()
            && Arrays.stream(type.getEnumConstants())
                .noneMatch(c -> c.name().equalsIgnoreCase(text));
    return absent ? fallback : word(type);
  }

  /** Returns yes or no, also spelled y, n, true, false, 1 and 0, or the default. */
  public boolean yesOr(boolean fallback) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "t", "1", "1.0", "on" -> true;
      case "no", "n", "false", "f", "0", "0.0", "off" -> false;
      default -> {
        if (!isMissing() || text.equalsIgnoreCase("none")) {
          throw expected("yes or no");
        }
        yield fallback;
      }
    };
  }

  /** Returns an error to throw: the place, the value, and then a problem such as "is negative". */
  public IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(message(problem));
  }

  /** Returns the text of {@link #error}, as for a warning. */
  public String message(String problem) {
    return place.get() + ": " + (text.isEmpty() ? "the value" : Words.quote(text)) + " " + problem;
  }

  /** A marker such as NaN may be a failed look-up, so it does not pass as quietly as a blank. */
  private boolean takesDefault() {
    boolean missing = isMissing();
    if (missing && !text.isEmpty()) {
      conventions
          .warnings()
          .accept(Words.quote(text) + " is read as an empty cell, so its column's default applies");
    }
    return missing;
  }

  private IllegalArgumentException expected(String what) {
    return error(text.isEmpty() ? "is missing; give " + what : "is not " + what);
  }

  private double spelledNumber(Unit assumed, Unit wanted) {
    NumberText number = NumberText.of(text);
    FractionText fraction = number == null ? FractionText.of(text) : null;
    // 1/2 alone may be a date, or a ratio.
    if (fraction != null && (fraction.isMixed() || hasUnit())) {
      return fraction.in(wanted, assumed);
    }
    if (number == null || !(number.allows('.') || number.allows(','))) {
      throw expected("a number, such as 0.045, 4.5% or 450bp");
    }
    char mark = conventions.decimalMark();
    if (number.isAmbiguous()) {
      if (mark == NumberText.UNKNOWN
          || (mark == NumberText.POINT_BY_DEFAULT && text.contains(","))) {
        throw error("may have a decimal mark or a thousands mark; pass --decimal point or comma");
      }
      mark = mark == ',' ? ',' : '.';
    } else if (!conventions.markIsStated()) {
      mark = number.allows('.') ? '.' : ',';
    }
    Unit unit = number.unit() == null ? assumed : number.unit();
    double value = number.value(mark, wanted.places - unit.places);
    if (Double.isNaN(value)) {
      throw expected("a number with a decimal " + (mark == '.' ? "point" : "comma"));
    }
    return value;
  }
}
