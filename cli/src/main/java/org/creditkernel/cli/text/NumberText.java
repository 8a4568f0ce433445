package org.creditkernel.cli.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a person writes it, taken apart: "-1.234,5e2 bp".
 *
 * @param sign "" or "-"
 * @param digits the digits with their decimal and grouping marks
 * @param exponent "" or such as "e-3"
 * @param unit the unit written after it, if any
 */
public record NumberText(String sign, String digits, String exponent, @Nullable Unit unit) {
  /** Stands for a decimal mark that is not known. */
  static final char UNKNOWN = '?';

  /** Stands for a file with no evidence, in which 1.234 is taken as it is but 1,234 is not. */
  public static final char POINT_BY_DEFAULT = '~';

  private static final int MAX_CHARS = 1000;
  private static final Pattern SHAPE =
      Pattern.compile(
          "([-+]?)[$\u20ac\u00a3\u00a5]? ?([-+]?)([.,]?\\d(?:[\\d.,' ]*[\\d.,])?)([eEdD][-+]?\\d{1,6})?"
              + " ?(?:[$\u20ac\u00a3\u00a5]|(%|(?i:bps?|pct|percent|pts|points)))?(-?)");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}");

  /** Returns the parts of the text, or null if it does not have the shape of a number. */
  public static @Nullable NumberText of(String text) {
    if (text.length() > MAX_CHARS) {
      return null;
    }
    if (isPlain(text) && !hasExponent(text) && text.charAt(0) > '-') {
      return new NumberText("", text, "", null);
    }
    String ascii = inAscii(text);
    boolean accounting = ascii.startsWith("(") && ascii.endsWith(")");
    Matcher parts = SHAPE.matcher(accounting ? ascii.substring(1, ascii.length() - 1) : ascii);
    if (!parts.matches()) {
      return null;
    }
    String signs = (accounting ? "-" : "") + parts.group(1) + parts.group(2) + parts.group(6);
    if (signs.length() > 1) {
      return null;
    }
    return new NumberText(
        signs.equals("-") ? "-" : "",
        parts.group(3),
        parts.group(4) == null ? "" : "e" + parts.group(4).substring(1),
        parts.group(5) == null ? null : Unit.parse(parts.group(5)));
  }

  /** Reads the commonest forms (1.5, 4.5%, 100bp) without a pattern, and returns NaN for others. */
  static double quickValue(String text, Unit assumed, Unit wanted) {
    int suffix = text.endsWith("%") ? 1 : text.endsWith("bp") ? 2 : 0;
    String body = text.substring(0, text.length() - suffix);
    int shift =
        wanted.places - (suffix == 0 ? assumed : suffix == 1 ? Unit.PERCENT : Unit.BP).places;
    if (!isPlain(body) || (shift != 0 && hasExponent(body))) {
      return Double.NaN;
    }
    return NumberInput.parseDouble(shift == 0 ? body : body + "e" + shift, true);
  }

  private static String inAscii(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] =
          switch (chars[i]) {
            case '\u2212', '\u2013' -> '-';
            case '\u00a0', '\u202f', '\u2009' -> ' ';
            case '\u2019' -> '\'';
            default -> Words.narrow(chars[i]);
          };
    }
    return new String(chars);
  }

  private static boolean hasExponent(String plain) {
    return plain.indexOf('e') >= 0 || plain.indexOf('E') >= 0;
  }

  /** Returns whether the text is a number as a program writes it, such as -1.5e-3. */
  public static boolean isPlain(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int count = end - start;
    if (end < text.length() && text.charAt(end) == '.') {
      end = afterDigits(text, end + 1);
      count = end - start - 1;
    }
    if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int power = afterSign(text, end + 1);
      end = afterDigits(text, power);
      if (end == power) {
        return false;
      }
    }
    return count > 0 && end == text.length() && end <= MAX_CHARS;
  }

  /** Returns whether the digits make a number under this decimal mark. */
  boolean allows(char decimalMark) {
    return plainDigits(decimalMark) != null;
  }

  /** Returns whether the decimal mark changes the value, as it does for 1,234. */
  boolean isAmbiguous() {
    return (digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0) && allows('.') && allows(',');
  }

  /** Returns the value times 10^shift, rounded once, or NaN if the mark does not fit the digits. */
  double value(char decimalMark, int shift) {
    String plain = plainDigits(decimalMark);
    if (plain == null) {
      return Double.NaN;
    }
    int power = shift + (exponent.isEmpty() ? 0 : Integer.parseInt(exponent.substring(1)));
    return NumberInput.parseDouble(sign + plain + "e" + power, true);
  }

  private @Nullable String plainDigits(char decimalMark) {
    int mark = digits.indexOf(decimalMark);
    String whole = mark < 0 ? digits : digits.substring(0, mark);
    String fraction = mark < 0 ? "" : digits.substring(mark + 1);
    if (afterDigits(fraction, 0) < fraction.length()) {
      return null;
    }
    if (afterDigits(whole, 0) < whole.length()) {
      if (!exponent.isEmpty() || !GROUPED.matcher(whole).matches()) {
        return null;
      }
      whole = whole.replaceAll("\\D", "");
    }
    return whole + "." + fraction;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
