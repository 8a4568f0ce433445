package org.creditkernel.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.creditkernel.cli.text.NumberText;

/** Writes UTF-8 CSV, cell by cell. Closing flushes it. */
public final class CsvWriter implements AutoCloseable {
  private static final int BUFFER_CHARS = 1 << 15;

  private final OutputStream out;
  private final StringBuilder buffer = new StringBuilder();
  private final List<String> header;
  private int rowStart;
  private boolean rowStarted;

  public CsvWriter(OutputStream out, String... header) {
    this.out = out;
    this.header = List.of(header);
    for (String name : header) {
      text(name);
    }
    if (header.length > 0) {
      endRow();
    }
  }

  /** Returns the shortest text that reads back to the same double. */
  public static String format(double value) {
    return NumberOutput.toString(value, true);
  }

  /** Adds a number that reads back to the same double, NaN and the infinities included. */
  public CsvWriter number(double value) {
    nextCell().append(format(value));
    return this;
  }

  /** Adds a cell for each number. */
  public CsvWriter numbers(double... values) {
    for (double value : values) {
      number(value);
    }
    return this;
  }

  /** Adds a number, or an empty cell for NaN. */
  public CsvWriter numberOrEmpty(double value) {
    return Double.isNaN(value) ? empty() : number(value);
  }

  /** Adds a whole number. */
  public CsvWriter integer(long value) {
    nextCell().append(value);
    return this;
  }

  /** Adds a cell that does not apply. */
  public CsvWriter empty() {
    nextCell();
    return this;
  }

  /** Adds text. If a spreadsheet would run it as a formula, an apostrophe goes in front. */
  public CsvWriter text(String text) {
    String safe = looksLikeFormula(text) ? "'" + text : text;
    boolean quoted = false;
    for (int i = 0; i < safe.length(); i++) {
      // Semicolons and tabs too: they separate cells in some spreadsheets' locales.
      quoted |= ",;\"\t\r\n".indexOf(safe.charAt(i)) >= 0;
    }
    nextCell().append(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    return this;
  }

  /** Ends the row. */
  public void endRow() {
    buffer.append('\n');
    rowStarted = false;
    if (buffer.length() >= BUFFER_CHARS) {
      flush();
    }
    rowStart = buffer.length();
  }

  /**
   * Drops what has been added to this row, and ends it with every cell empty but its {@code id}.
   */
  public void endBlankRow(String id) {
    buffer.setLength(rowStart);
    rowStarted = false;
    header.forEach(name -> text(name.equals("id") ? id : ""));
    endRow();
  }

  @Override
  public void close() {
    flush();
  }

  private static boolean looksLikeFormula(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !NumberText.isPlain(text);
  }

  private StringBuilder nextCell() {
    if (rowStarted) {
      buffer.append(',');
    }
    rowStarted = true;
    return buffer;
  }

  private void flush() {
    try {
      out.write(buffer.toString().getBytes(UTF_8));
      buffer.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the results", e);
    }
  }
}
