package org.creditkernel.cli.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Tenors;
import org.jspecify.annotations.Nullable;

/** Tells the rows under a header that are no data: footnotes, totals and the titles of sections. */
final class Notes {
  private static final int PROSE_WORDS = 4;

  private static final int LONGEST_FOOTER = 100;
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub-? ?|net )?totals?\\b.{0,60}");
  private static final Pattern FOOTNOTE =
      Pattern.compile("(?is)((data )?sources?|notes?|disclaimer) ?:.*|[*©†].*");

  private final Rows rows;
  private final Row header;
  private final List<Column> required;
  private final boolean published;

  /** The required column that a row of totals may fill, or −1. */
  private final int summed;

  Notes(Rows rows, Row header, List<Column> required, @Nullable Column summed, boolean published) {
    this.summed = summed == null ? -1 : summed.index();
    this.rows = rows;
    this.header = header;
    this.required = required.stream().filter(column -> column.index() >= 0).toList();
    this.published = published;
  }

  static boolean isValue(Cell cell) {
    return cell.isNumber()
        || cell.isDate()
        || cell.isFraction()
        || Tenors.find(cell.text()).isPresent();
  }

  /** A row that could be data with a fault is never a note, so that it is refused by name. */
  boolean isNote(Row row) {
    if (hasNumberFirst(row) && !lacksRequired(row)) {
      return false;
    }
    List<String> filled = row.texts().stream().filter(text -> !text.isEmpty()).toList();
    String first = filled.get(0);
    if (TOTAL.matcher(first).matches()
        && lacksRequired(row)
        && required.stream()
            .filter(column -> column.index() != summed || 2 * filled.size() > header.size())
            .noneMatch(column -> isValue(row.cell(column)))) {
      return true;
    }
    if (published
        && first.split(" ", 0).length > 2 * PROSE_WORDS
        && lacksRequired(row)
        && filled.size() <= 2) {
      return true;
    }
    if (header.size() < 2 || hasValue(row)) {
      return filled.size() == 2 && header.size() > 2 && first.endsWith(":");
    }
    if (FOOTNOTE.matcher(first).matches() || isHeaderOfSection(row)) {
      return true;
    }
    int words = String.join(" ", filled).split(" ", 0).length;
    if (filled.size() > 1) {
      return row.width() != header.width() && words >= PROSE_WORDS + filled.size() && isInFooter();
    }
    return published
        || (words > 1 && isInFooter())
        || (words >= PROSE_WORDS && row.size() == 1 && row.width() == 1);
  }

  /** The quick test, which nearly every row of data passes within a cell or two. */
  private static boolean hasNumberFirst(Row row) {
    if (row.text(0).endsWith(":")) {
      return false;
    }
    for (int i = 0; i < row.width(); i++) {
      String text = row.text(i);
      if (!text.isEmpty()
          && text.charAt(0) >= '0'
          && text.charAt(0) <= '9'
          && text.length() <= 24) {
        return true;
      }
    }
    return false;
  }

  private boolean lacksRequired(Row row) {
    for (int i = 0; i < required.size(); i++) {
      if (row.text(required.get(i).index()).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasValue(Row row) {
    return IntStream.range(0, row.size()).anyMatch(i -> isValue(row.cell(i)));
  }

  /** A debt office heads each kind of bond anew, with our columns where they were. */
  private boolean isHeaderOfSection(Row row) {
    return published
        && !required.isEmpty()
        && required.stream()
            .allMatch(column -> row.text(column.index()).equals(header.text(column.index())));
  }

  private boolean isInFooter() {
    return rows.peek(LONGEST_FOOTER).stream()
        .allMatch(row -> !hasValue(row) || row.text(0).endsWith(":"));
  }
}
