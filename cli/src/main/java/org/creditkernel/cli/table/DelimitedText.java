package org.creditkernel.cli.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.creditkernel.cli.source.InputFile;
import org.creditkernel.cli.text.Conventions;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a text whose cells are set apart by a delimiter. */
final class DelimitedText implements RowSource {
  /** The decoder lets no zero through, so this row can only be the one appended to the file. */
  private static final String END = "\0";

  private final String file;
  private final char delimiter;
  private final Conventions conventions;
  private final Iterator<CsvRecord> records;
  private long line;
  private boolean ended;

  /** Reads under the stated options, and works out the rest from the head of the text. */
  DelimitedText(
      InputFile source, FormatOptions options, List<String> headings, Consumer<String> warnings) {
    file = source.name();
    String start = source.head();
    // Excel reads, and some exports write, a first line such as "sep=;".
    boolean declared =
        start.regionMatches(true, 0, "sep=", 0, 4)
            && start.length() > 5
            && ",;\t|".indexOf(start.charAt(4)) >= 0;
    String head = declared ? start.substring(5) : start;
    int wholeLines = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    String sample =
        start.length() == InputFile.HEAD_CHARS && wholeLines > 0
            ? head.substring(0, wholeLines)
            : head;
    delimiter =
        options
            .delimiter()
            .orElseGet(() -> declared ? start.charAt(4) : Delimiters.of(sample, headings));
    List<String> cells = Delimiters.roughCells(sample, delimiter);
    conventions = options.conventions(Conventions.decimalMarkOf(cells, delimiter), cells, warnings);
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(delimiter > ' ' && hasPaddedQuotes(head, delimiter))
            .maxBufferSize(Rows.MAX_ROW_CHARS)
            .ofCsvRecord(source.text(declared ? 5 : 0, "\n" + END))
            .iterator();
  }

  @Override
  public Conventions conventions() {
    return conventions;
  }

  @Override
  public String layout() {
    return "delimiter " + Delimiters.NAMES.get(Delimiters.MARKS.indexOf(delimiter));
  }

  @Override
  public @Nullable Row read() {
    if (ended) {
      return null;
    }
    CsvRecord record = nextRecord();
    line = record.getStartingLineNumber();
    int count = record.getFieldCount();
    ended = record.getField(count - 1).endsWith(END);
    if (ended && (count > 1 || !record.getField(0).equals(END))) {
      throw new IllegalArgumentException(
          file + ", row " + line + ": a quote is never closed; close or remove it");
    }
    List<String> texts = new ArrayList<>(count);

    for (int i = 0; i < count; i++) {
      String cell = Words.trim(record.getField(i));

      if (delimiter != ' ' || !cell.isEmpty()) {
        texts.add(cell);
      }
    }
    return new Row(file, line, texts, conventions);
  }

  /** The parser that allows space around quotes is slower, so it is used only where needed. */
  private static boolean hasPaddedQuotes(String head, char delimiter) {
    return head.contains(" \"")
        || head.contains("\" " + delimiter)
        || head.contains("\" \n")
        || head.contains("\" \r");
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
              + Rows.MAX_COLUMNS
              + " cells or "
              + Rows.MAX_ROW_CHARS
              + " characters; double any quote inside quotes",
          e);
    }
  }
}
