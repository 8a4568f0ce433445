package org.creditkernel.cli.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number with a fraction, as bond markets write it.
 *
 * @param value its exact value, before any unit
 * @param isMixed whether a whole number comes before the fraction
 * @param isPercent whether a percent sign follows
 */
record FractionText(BigDecimal value, boolean isMixed, boolean isPercent) {
  private static final int MAX_CHARS = 20;
  private static final String GLYPHS = "¼½¾⅛⅜⅝⅞";
  private static final int[] GLYPH_EIGHTHS = {2, 4, 6, 1, 3, 5, 7};
  private static final Pattern SHAPE =
      Pattern.compile("(?:(\\d{1,4})(?: +|-))?(\\d{1,3})/(2|4|8|16|32|64|128|256) ?(%)?");
  private static final Pattern THIRTY_SECONDS =
      Pattern.compile("(\\d{1,3})[-':]([0-2]\\d|3[01])(?:(\\+)|([0-7])| +([1-7])/([248]))?");

  /** Reads 4 1/8, 4-1/8, 4¼% or 7/8, whose denominators are powers of two; null for other text. */
  static @Nullable FractionText of(String text) {
    if (!mayHoldFraction(text)) {
      return null;
    }
    Matcher parts = SHAPE.matcher(spelledOut(text));
    if (!parts.matches() || Integer.parseInt(parts.group(2)) >= Integer.parseInt(parts.group(3))) {
      return null;
    }
    BigDecimal whole = parts.group(1) == null ? BigDecimal.ZERO : new BigDecimal(parts.group(1));
    return new FractionText(
        whole.add(new BigDecimal(parts.group(2)).divide(new BigDecimal(parts.group(3)))),
        parts.group(1) != null,
        parts.group(4) != null);
  }

  /**
   * Reads a price in 32nds, such as 99-16. A plus is half a 32nd, and a third digit counts eighths
   * of one, as in the cash market for Treasuries. Returns null for other text.
   */
  static @Nullable FractionText ofThirtySeconds(String text) {
    Matcher parts = THIRTY_SECONDS.matcher(spelledOut(text));
    if (!parts.matches()) {
      return null;
    }
    int eighths = 0;
    if (parts.group(3) != null) {
      eighths = 4;
    } else if (parts.group(4) != null) {
      eighths = Integer.parseInt(parts.group(4));
    } else if (parts.group(5) != null) {
      eighths = 8 * Integer.parseInt(parts.group(5)) / Integer.parseInt(parts.group(6));
    }
    int count =
        256 * Integer.parseInt(parts.group(1)) + 8 * Integer.parseInt(parts.group(2)) + eighths;
    return eighths >= 8 ? null : new FractionText(new BigDecimal(count / 256.0), true, true);
  }

  /** Returns the value in one unit, taking it to be in another unless it has a percent sign. */
  double in(Unit wanted, Unit assumed) {
    Unit written = isPercent ? Unit.PERCENT : assumed;
    return value.scaleByPowerOfTen(wanted.places - written.places).doubleValue();
  }

  private static boolean mayHoldFraction(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '/' || text.charAt(i) > '~') {
        return true;
      }
    }
    return false;
  }

  private static String spelledOut(String text) {
    if (text.length() > MAX_CHARS) {
      return "";
    }
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int glyph = GLYPHS.indexOf(c);
      if (glyph >= 0) {
        ascii.append(i == 0 ? "" : " ").append(GLYPH_EIGHTHS[glyph]).append("/8");
      } else {
        ascii.append(c == '\u2044' ? '/' : Words.isBlank(c) ? ' ' : c);
      }
    }
    return ascii.toString();
  }
}
