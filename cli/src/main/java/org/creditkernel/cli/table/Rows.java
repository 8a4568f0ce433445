package org.creditkernel.cli.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.creditkernel.cli.text.Conventions;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a delimited file as they stream, of any widths and with no notion of a header. Empty
 * rows and comment lines are left out. Iterate once.
 */
public final class Rows implements Iterable<Row>, AutoCloseable {
  static final int MAX_ROW_CHARS = 1 << 20;
  static final int MAX_COLUMNS = 10_000;
  private static final long MAX_HELD_BYTES = 100_000_000;

  /** The decoder lets no zero through, so this row can only be the one appended to the file. */
  private static final String END = "\0";

  private final String file;
  private final Reader text;
  private final char delimiter;
  private final Conventions conventions;
  private final Iterator<CsvRecord> records;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private long line;
  private boolean ended;

  public Rows(String file, String head, Reader rest, char delimiter, Conventions conventions) {
    this.file = file;
    this.text = rest;
    this.delimiter = delimiter;
    this.conventions = conventions;
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(delimiter > ' ' && hasPaddedQuotes(head, delimiter))
            .maxBufferSize(MAX_ROW_CHARS)
            .ofCsvRecord(
                new JoinedReader(new StringReader(head), rest, new StringReader("\n" + END)))
            .iterator();
  }

  /** Returns the file's name, as messages give it. */
  public String file() {
    return file;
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
    try {
      text.close();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot close " + file, e);
    }
  }

  @Nullable Row next() {
    return ahead.isEmpty() && !readAhead() ? null : ahead.remove();
  }

  void warn(String message) {
    conventions.warnings().accept(message);
  }

  /** The parser that allows space around quotes is slower, so it is used only where needed. */
  private static boolean hasPaddedQuotes(String head, char delimiter) {
    return head.contains(" \"")
        || head.contains("\" " + delimiter)
        || head.contains("\" \n")
        || head.contains("\" \r");
  }

  private boolean readAhead() {
    while (!ended) {
      CsvRecord record = nextRecord();
      line = record.getStartingLineNumber();
      int count = record.getFieldCount();
      ended = record.getField(count - 1).endsWith(END);
      if (ended && (count > 1 || !record.getField(0).equals(END))) {
        throw new IllegalArgumentException(
            file + ", row " + line + ": a quote is never closed; close or remove it");
      }
      List<String> texts = new ArrayList<>(count);
      int length = 0;
      for (int i = 0; i < count; i++) {
        String cell = Words.trim(record.getField(i));
        length += cell.length();
        if (delimiter != ' ' || !cell.isEmpty()) {
          texts.add(cell);
        }
      }
      Row row = new Row(file, line, texts, conventions);
      if (row.size() > MAX_COLUMNS || length > MAX_ROW_CHARS) {
        throw row.error(
            "the limit for a row is "
                + MAX_COLUMNS
                + " cells and "
                + MAX_ROW_CHARS
                + " characters");
      }
      if (row.size() > 0 && !isComment(row)) {
        ahead.add(row);
        return true;
      }
    }
    return false;
  }

  /** A spreadsheet's error, such as #REF!, is no comment. A Markdown fence is one. */
  private static boolean isComment(Row row) {
    String first = row.text(0);
    return row.size() == 1
        && (first.startsWith("```")
            || (first.startsWith("#")
                && !row.cell(0).isMissing()
                && !first.matches("#[A-Z/0]+[!?]")));
  }

  private CsvRecord nextRecord() {
    try {
      return records.next();
    } catch (UncheckedIOException e) {
      throw new IllegalArgumentException("cannot read " + file + ": " + e.getMessage(), e);
    } catch (CsvParseException | NoSuchElementException e) {
      if (e.getCause() instanceof IllegalArgumentException undecodable) {
        throw undecodable;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalArgumentException(
          file
              + ", row "
              + (line + 1)
              + ": a quote is out of place, or the row is over "
              + MAX_COLUMNS
              + " cells or "
              + MAX_ROW_CHARS
              + " characters; double any quote inside quotes",
          e);
    }
  }
}
