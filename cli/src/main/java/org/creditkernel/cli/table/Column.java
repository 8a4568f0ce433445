package org.creditkernel.cli.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link Table}.
 *
 * @param name its heading, without a unit
 * @param index its position from 0, or -1 for an optional column that the file lacks
 * @param unit the unit that the heading states, as in {@code coupon (%)}, or that an option gives
 */
public record Column(String name, int index, @Nullable Unit unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?i)(.{1,200}?)(?: ?[(\\[]([^()\\[\\]]{1,20})[)\\]]| ?(%)|[ _](bps?|pct|percent))");

  static Column ofHeading(String heading, int index) {
    String name =
        heading.startsWith("#") && heading.length() > 1
            ? Words.trim(heading.substring(1))
            : heading;
    Matcher parts = WITH_UNIT.matcher(name);
    if (parts.matches()) {
      String note = parts.group(parts.group(2) != null ? 2 : parts.group(3) != null ? 3 : 4);
      Unit unit = Unit.find(note).orElse(null);
      if (unit != null || note.matches("(?i)years?|yrs?")) {
        return new Column(Words.trim(parts.group(1)), index, unit);
      }
    }
    return new Column(name, index, null);
  }

  /** Returns whether the file has this column. */
  public boolean isPresent() {
    return index >= 0;
  }
}
