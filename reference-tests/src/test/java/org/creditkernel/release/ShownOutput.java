package org.creditkernel.release;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Compares the output that a page shows with what was printed. A page may round a number, change
 * the spacing, and write {@code ...} for whole lines or for a part of a line that it leaves out.
 */
final class ShownOutput {
  private static final String GAP = "...";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");
  private static final Pattern TOKEN = Pattern.compile("\\.{3}|" + NUMBER + "|\\p{L}+|\\S");
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private ShownOutput() {}

  static boolean matches(String shown, String printed) {
    return matches(
        lines(shown),
        lines(printed),
        List.of(GAP)::equals,
        (shownLine, line) -> matches(shownLine, line, GAP::equals, ShownOutput::sameToken));
  }

  /** Matches as a wildcard pattern does: after a mismatch, the latest gap takes one more item. */
  private static <T> boolean matches(
      List<T> shown, List<T> printed, Predicate<T> isGap, BiPredicate<T, T> same) {
    int next = 0;
    int afterGap = -1;
    int gapEnd = 0;
    int at = 0;
    while (at < printed.size()) {
      if (next < shown.size() && isGap.test(shown.get(next))) {
        afterGap = ++next;
        gapEnd = at;
      } else if (next < shown.size() && same.test(shown.get(next), printed.get(at))) {
        next++;
        at++;
      } else if (afterGap >= 0) {
        next = afterGap;
        at = ++gapEnd;
      } else {
        return false;
      }
    }
    return shown.stream().skip(next).allMatch(isGap);
  }

  private static List<List<String>> lines(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .map(line -> TOKEN.matcher(line).results().map(MatchResult::group).toList())
        .toList();
  }

  private static boolean sameToken(String shown, String printed) {
    if (!NUMBER.matcher(shown).matches() || !NUMBER.matcher(printed).matches()) {
      return shown.equals(printed);
    }
    BigDecimal rounded = new BigDecimal(shown);
    BigDecimal error = rounded.subtract(new BigDecimal(printed)).abs();
    return error.compareTo(rounded.ulp().multiply(HALF)) <= 0;
  }
}
