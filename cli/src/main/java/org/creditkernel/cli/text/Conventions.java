package org.creditkernel.cli.text;

import java.util.List;
import java.util.function.Consumer;

/**
 * How one file writes its numbers and dates.
 *
 * @param decimalMark how to read 1,234 and 1.234; it may be {@link NumberText#UNKNOWN}
 * @param markIsStated whether an option gave the mark, so that every number must follow it
 * @param dateOrder how to read 03/04/2024
 * @param warnings takes what had to be assumed
 */
public record Conventions(
    char decimalMark, boolean markIsStated, DateOrder dateOrder, Consumer<String> warnings) {
  /** Which number comes first in 03/04/2024. */
  public enum DateOrder {
    DMY,
    MDY,
    UNKNOWN
  }

  /** For options and JSON, where a point is a decimal point and nothing else gives a hint. */
  public static final Conventions PLAIN =
      new Conventions('.', true, DateOrder.UNKNOWN, assumption -> {});

  /** Returns the mark that the cells prove, such as a comma by 0,25. */
  public static char decimalMarkOf(List<String> cells, char delimiter) {
    boolean point = false;
    boolean comma = false;
    for (String cell : cells) {
      NumberText number = NumberText.of(cell);
      if (number != null && number.allows('.') != number.allows(',')) {
        point |= number.allows('.');
        comma |= number.allows(',');
      }
    }
    if (point != comma) {
      return point ? '.' : ',';
    }
    // Semicolons are themselves a sign of a locale in which 1.234 is a whole number.
    return point || delimiter == ';' ? NumberText.UNKNOWN : NumberText.POINT_BY_DEFAULT;
  }

  /** Returns the order that the cells prove, such as day first by 25/06/2024. */
  public static DateOrder dateOrderOf(List<String> cells) {
    boolean dayFirst = false;
    boolean monthFirst = false;
    for (String cell : cells) {
      boolean candidate = cell.indexOf('/') > 0 || cell.indexOf('-') == 1 || cell.indexOf('-') == 2;
      DateText date = candidate ? DateText.of(cell) : null;
      if (date != null && date.swappable()) {
        dayFirst |= date.month() > 12 && date.day() <= 12;
        monthFirst |= date.day() > 12 && date.month() <= 12;
      }
    }
    return dayFirst == monthFirst ? DateOrder.UNKNOWN : dayFirst ? DateOrder.DMY : DateOrder.MDY;
  }
}
