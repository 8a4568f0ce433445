package org.creditkernel.cli.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link Table}.
 *
 * @param name its heading, without a unit
 * @param index its position from 0, or -1 for a column that the file lacks
 * @param unit the unit that the heading states, as in {@code coupon (%)}, or that an option gives
 * @param suffix the unit of time or the multiple of its bare numbers, such as " months", or ""
 * @param fallback the text that {@code --set} gives to its empty cells, or ""
 */
public record Column(String name, int index, @Nullable Unit unit, String suffix, String fallback) {
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?is)(.{1,200}?)\\s*(?:[(\\[]([^()\\[\\]]{1,30})[)\\]]|(?:[ _]in )?(%)"
              + "|[ _](?:in[ _])?(bps?|basis[ _]points|pct|percent|points|pts|years?|months?|weeks?|days?))\\**");
  private static final Pattern MONEY =
      Pattern.compile("(?i)\\bin\\b|nominal|[$€£¥' ]|usd|eur|gbp|jpy|chf|aud|cad");
  private static final Pattern LENGTH_OF_TIME =
      Pattern.compile(
          "(?i)(original |remaining |time[ _]to[ _])?(maturity|tenor|term|time|horizon|expiry)");
  private static final Pattern TIME_FIRST =
      Pattern.compile("(?i)(months|weeks|days)[ _]?to[ _]?maturity");

  private static final Pattern POINTS_UPFRONT = Pattern.compile("(?i)points[ _]?up[ _]?front|puf");

  /** Makes a column whose bare numbers are as they stand, and whose empty cells stay empty. */
  public Column(String name, int index, @Nullable Unit unit) {
    this(name, index, unit, "", "");
  }

  /** Returns a column that the file lacks, whose cells are all missing. */
  public static Column absent(String name) {
    return new Column(name, -1, null);
  }

  static Column ofHeading(String heading, int index) {
    String name =
        heading.startsWith("#") && heading.length() > 1
            ? Words.trim(heading.substring(1))
            : heading;
    Column plain = new Column(name, index, null);
    if (POINTS_UPFRONT.matcher(name).matches()) {
      return new Column(name, index, Unit.PERCENT);
    }
    Matcher parts = TIME_FIRST.matcher(Words.narrow(name));
    if (parts.matches()) {
      return new Column("maturity", index, null, timeSuffix(parts.group(1)), "");
    }
    if (!parts.usePattern(WITH_UNIT).matches()) {
      return plain;
    }
    String stem = Words.trim(parts.group(1));
    boolean bracketed = parts.group(2) != null;
    String note = parts.group(bracketed ? 2 : parts.group(3) != null ? 3 : 4);
    Unit unit = Unit.find(note).orElse(null);
    boolean timed = LENGTH_OF_TIME.matcher(stem).matches();
    if (unit != null || ((bracketed || timed) && isYears(note))) {
      return new Column(stem, index, unit);
    }
    String time = timeSuffix(note);
    if (!time.isEmpty() && timed) {
      return new Column(stem, index, null, time, "");
    }
    if (!time.isEmpty() && NumberText.isPlain(stem)) {
      return bracketed ? new Column(stem + time, index, null) : plain;
    }
    String multiple = MONEY.matcher(note).replaceAll("");
    return bracketed && (multiple.isEmpty() || !amountSuffix(multiple).isEmpty())
        ? new Column(stem, index, null, amountSuffix(multiple), "")
        : plain;
  }

  /** Returns whether the file has this column, or {@code --set} gives it. */
  public boolean isPresent() {
    return index >= 0 || !fallback.isEmpty();
  }

  /** Returns this column with its bare numbers in a unit such as percent, months or millions. */
  public Column inUnit(String word) {
    String other =
        isYears(word) ? "" : timeSuffix(word).isEmpty() ? amountSuffix(word) : timeSuffix(word);
    if (isYears(word) || !other.isEmpty()) {
      return new Column(name, index, null, other, fallback);
    }
    return new Column(name, index, Unit.parse(word), "", fallback);
  }

  /** Returns this column without what {@code --set} gives it. */
  public Column asInFile() {
    return new Column(name, index, unit, suffix, "");
  }

  private static boolean isYears(String word) {
    return word.matches("(?i)(in )?(years?|yrs?|y)");
  }

  private static String timeSuffix(String word) {
    return switch (Words.key(word).replaceFirst("^in", "")) {
      case "months", "month", "mths", "mth", "mos", "mo", "m" -> " months";
      case "weeks", "week", "wks", "w" -> " weeks";
      case "days", "day", "d" -> " days";
      default -> "";
    };
  }

  private static String amountSuffix(String word) {
    return switch (Words.key(word)) {
      case "thousands", "thousand", "000s", "000", "k" -> " k";
      case "millions", "million", "mm", "mn", "mio", "m" -> " million";
      case "billions", "billion", "bn" -> " billion";
      default -> "";
    };
  }
}
