package org.creditkernel.cli.table;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The rows under a header that are data, with a count of them and a record of those that are not.
 */
final class DataRows {
  private static final int MAX_SKIPPED_KEPT = 200;

  private final Rows rows;
  private final Row header;
  private final Notes notes;
  private final List<Row> skipped = new ArrayList<>();
  private boolean lenient;
  private long count;
  private long noteCount;
  private String firstNote = "";

  /** Starts after the header, which is one of the rows that {@code rows} has peeked at. */
  DataRows(Rows rows, Row header, Notes notes) {
    this.rows = rows;
    this.header = header;
    this.notes = notes;
    for (Row row : rows.peek(Headings.MAX_TITLE_ROWS)) {
      if (row.line() <= header.line()) {
        rows.next();
      }
      if (row.line() < header.line()) {
        skipped.add(row);
      }
    }
  }

  List<Row> skipped() {
    return List.copyOf(skipped);
  }

  long count() {
    return count;
  }

  void deferFaults() {
    lenient = true;
  }

  @Nullable Row next() {
    Row row = rows.next();
    while (row != null && isPassedOver(row)) {
      row = rows.next();
    }
    if (row == null) {
      if (noteCount > 0) {
        rows.warn(
            "rows of notes or totals are left out: " + noteCount + ", starting with " + firstNote);
      }
      return null;
    }
    if (row.size() > header.size()) {
      IllegalArgumentException fault =
          row.error(
              row.size()
                  + " cells under "
                  + header.size()
                  + " headings, the last being "
                  + Words.quote(row.text(row.size() - 1))
                  + "; put quotes around a value that holds the delimiter");
      if (!lenient) {
        throw fault;
      }
      row.refuse(fault);
    } else if (row.width() < header.size() && !rows.isSheet()) {
      rows.warn("some rows are shorter than the header; their last cells are taken as empty");
    }
    count++;
    return row;
  }

  private boolean isPassedOver(Row row) {
    // Files that were joined end to end repeat their header.
    boolean repeated = row.text(0).equals(header.text(0)) && row.texts().equals(header.texts());
    if (!repeated && !notes.isNote(row)) {
      return false;
    }
    if (!repeated && noteCount++ == 0) {
      firstNote = "row " + row.line() + ", " + Words.quote(row.summary());
    }
    if (skipped.size() < MAX_SKIPPED_KEPT) {
      skipped.add(row.with(row.line(), List.of(Words.list(List.of(row.summary())))));
    }
    return true;
  }
}
