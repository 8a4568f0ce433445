package org.creditkernel.cli.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.creditkernel.cli.source.InputFile;
import org.creditkernel.cli.text.Conventions;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text or a sheet as they stream, of any widths and with no notion of a header. Empty
 * rows and comment lines are left out. Iterate once.
 */
public final class Rows implements Iterable<Row>, AutoCloseable {
  static final int MAX_ROW_CHARS = 1 << 20;
  static final int MAX_COLUMNS = 10_000;
  private static final long MAX_HELD_BYTES = 100_000_000;

  private final InputFile file;
  private final RowSource source;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private long comments;

  Rows(InputFile file, RowSource source) {
    this.file = file;
    this.source = source;
  }

  /** Returns what the file is packed in, its encoding, and its delimiter or its sheet. */
  public String layout() {
    return String.join("; ", file.layers()) + "; " + source.layout();
  }

  /** Returns how the file writes its numbers and dates. */
  public Conventions conventions() {
    return source.conventions();
  }

  /** Returns how many comment lines have been left out so far. */
  public long comments() {
    return comments;
  }

  /** Returns the file's name, as messages give it. */
  public String file() {
    return file.name();
  }

  /** Returns up to {@code count} of the coming rows, without using them up. */
  public List<Row> peek(int count) {
    long bytes = 0;
    while (ahead.size() < count && bytes < MAX_HELD_BYTES / 4 && readAhead()) {
      bytes += ahead.getLast().bytes();
    }
    return ahead.stream().limit(count).toList();
  }

  /** Returns all the remaining rows, and refuses a file that has more than {@code limit}. */
  public List<Row> toList(int limit) {
    List<Row> rows = new ArrayList<>();
    long bytes = 0;
    for (Row row : this) {
      bytes += row.bytes();
      if (rows.size() == limit || bytes > MAX_HELD_BYTES) {
        throw row.error(
            "the file is too large; the limit is " + limit + " rows, and 100 MB in memory");
      }
      rows.add(row);
    }
    return rows;
  }

  @Override
  public Iterator<Row> iterator() {
    return new RowIterator(this::next);
  }

  @Override
  public void close() {
    source.release();
    file.close();
  }

  /** A sheet stores no empty cells, so its short rows are nothing to warn of. */
  boolean isSheet() {
    return file.workbook() != null;
  }

  @Nullable Row next() {
    return ahead.isEmpty() && !readAhead() ? null : ahead.remove();
  }

  void warn(String message) {
    conventions().warnings().accept(message);
  }

  private boolean readAhead() {
    for (Row row = source.read(); row != null; row = source.read()) {
      int size = row.size();
      if (size > MAX_COLUMNS || row.chars() > MAX_ROW_CHARS) {
        throw row.error(
            "the limit for a row is "
                + MAX_COLUMNS
                + " cells and "
                + MAX_ROW_CHARS
                + " characters");
      }
      if (size == 1 && isComment(row)) {
        comments++;
      } else if (size > 0) {
        ahead.add(row);
        return true;
      }
    }
    return false;
  }

  /** A spreadsheet's error, such as #REF!, is no comment. A Markdown fence is one. */
  private static boolean isComment(Row row) {
    String first = row.text(0);
    return (first.startsWith("```")
        || (first.startsWith("#") && !row.cell(0).isMissing() && !first.matches("#[A-Z/0]+[!?]")));
  }
}
