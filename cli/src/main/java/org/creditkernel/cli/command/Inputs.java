package org.creditkernel.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonReader;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.table.Delimiters;
import org.creditkernel.cli.table.MatrixReader;
import org.creditkernel.cli.table.PanelReader;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Rows;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.table.TextDecoder;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Conventions;
import org.creditkernel.cli.text.Conventions.DateOrder;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Opens every input file, under the options that settle what a file leaves open. The path {@code -}
 * is the standard input. Any fault is an {@link IllegalArgumentException} that names the file.
 */
public final class Inputs {
  /** How much of a file is searched for evidence of its conventions. */
  private static final int HEAD_CHARS = 1 << 15;

  @Option(
      names = "--encoding",
      order = 900,
      paramLabel = "NAME",
      description =
          "Encoding of files without a byte-order mark (default: UTF-8, else Windows-1252).")
  private @Nullable String encoding;

  @Option(
      names = "--delimiter",
      order = 901,
      paramLabel = "NAME",
      description = "comma, semicolon, tab, pipe or space (default: detected).")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      order = 902,
      paramLabel = "MARK",
      description = "point or comma, where 1,234 could be either.")
  private @Nullable String decimal;

  @Option(
      names = "--date-order",
      order = 903,
      paramLabel = "ORDER",
      description = "dmy or mdy, where 03/04/2024 could be either.")
  private @Nullable String dateOrder;

  @Option(
      names = "--column-unit",
      order = 904,
      paramLabel = "NAME=UNIT",
      split = ",",
      description = "decimal, percent or bp, for a column's bare numbers.")
  private Map<String, Unit> units = new LinkedHashMap<>();

  private final Set<String> unitsUsed = new HashSet<>();
  private Terminal terminal = new Terminal(System.in, System.err, false);

  /** Makes a reader with no options set, on this process's standard streams. */
  public Inputs() {}

  /**
   * Opens a table. Its header is the first row with the required headings, and titles above it are
   * skipped; with none required, it is the widest row above the data.
   */
  public Table table(Path file, String... required) {
    return openTable(file, rows -> Table.findHeader(rows, required), required);
  }

  /** Opens a file whose layout the caller works out, such as a labelled or a ragged one. */
  public Rows rows(Path file) {
    return rows(file, List.of());
  }

  private Rows rows(Path file, List<String> headings) {
    Reader text = open(file);
    try {
      CharBuffer buffer = CharBuffer.allocate(HEAD_CHARS);
      int count = 0;
      while (buffer.hasRemaining() && count >= 0) {
        count = text.read(buffer);
      }
      return rows(nameOf(file), buffer.flip().toString(), text, headings);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /**
   * Reads a rectangle of finite numbers without a header, of at most this many rows and columns.
   */
  public double[][] matrix(Path file, int maxSize) {
    try (Rows rows = rows(file)) {
      return MatrixReader.read(rows, maxSize);
    }
  }

  /** Reads dated series as decimals, taking numbers that state no unit to be in {@code bare}. */
  public DatedPanel panel(Path file, DateRange range, Unit bare) {
    return panel(file, range, bare, Unit.DECIMAL);
  }

  /** Like {@link #panel(Path, DateRange, Unit)}, with the values in the unit {@code wanted}. */
  public DatedPanel panel(Path file, DateRange range, Unit bare, Unit wanted) {
    try (Table table = openTable(file, PanelReader::findHeader)) {
      return new PanelReader(table).read(range, bare, wanted);
    }
  }

  /** Reads a JSON file. */
  public Json json(Path file) {
    try (Reader text = open(file)) {
      return JsonReader.read(nameOf(file), text);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns a file's name, as messages give it. */
  public static String nameOf(Path file) {
    return file.toString().equals("-") ? "standard input" : file.toString();
  }

  void attach(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the streams of the run, for warnings about what was read. */
  public Terminal terminal() {
    return terminal;
  }

  /** Warns of a stated unit that no file had a column for. */
  void finish() {
    for (String name : units.keySet()) {
      if (!unitsUsed.contains(name)) {
        terminal.warn(
            "--column-unit had no effect on " + Words.quote(name) + ": there is no such column");
      }
    }
  }

  private void noteUnits(Table table) {
    List<String> headings = table.columns().stream().map(Column::name).toList();
    for (String name : units.keySet()) {
      if (Words.match(name, headings).isPresent()) {
        unitsUsed.add(name);
      } else if (!unitsUsed.contains(name) && Words.nearest(name, headings).isPresent()) {
        throw new IllegalArgumentException(
            "--column-unit: "
                + table.file()
                + " has no column "
                + Words.quote(name)
                + "; "
                + Words.suggest(name, headings));
      }
    }
  }

  private Table openTable(Path file, Function<Rows, Row> findHeader, String... required) {
    Rows rows = rows(file, List.of(required));
    try {
      Table table = new Table(rows, findHeader.apply(rows), units);
      noteUnits(table);
      for (String name : required) {
        table.column(name);
      }
      return table;
    } catch (IllegalArgumentException e) {
      rows.close();
      throw e;
    }
  }

  private Rows rows(String name, String start, Reader rest, List<String> headings) {
    // Excel reads, and some exports write, a first line such as "sep=;".
    boolean declared =
        start.regionMatches(true, 0, "sep=", 0, 4)
            && start.length() > 5
            && ",;\t|".indexOf(start.charAt(4)) >= 0;
    String head = declared ? start.substring(5) : start;
    int wholeLines = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    String sample =
        start.length() == HEAD_CHARS && wholeLines > 0 ? head.substring(0, wholeLines) : head;
    char separator =
        delimiter != null
            ? statedDelimiter(delimiter)
            : declared ? start.charAt(4) : Delimiters.of(sample, headings);
    List<String> cells = Delimiters.roughCells(sample, separator);
    char mark =
        decimal == null
            ? Conventions.decimalMarkOf(cells, separator)
            : decimal.equals(",")
                    || (!decimal.equals(".")
                        && Cell.ofOption("--decimal", decimal)
                            .word("point", "comma")
                            .equals("comma"))
                ? ','
                : '.';
    DateOrder order =
        dateOrder == null
            ? Conventions.dateOrderOf(cells)
            : Cell.ofOption("--date-order", dateOrder).word("dmy", "mdy").equals("dmy")
                ? DateOrder.DMY
                : DateOrder.MDY;
    return new Rows(
        name,
        head,
        rest,
        separator,
        new Conventions(mark, decimal != null, order, warningsAbout(name)));
  }

  private static char statedDelimiter(String name) {
    String marks = ",;\t| ";
    if (name.length() == 1 && marks.contains(name)) {
      return name.charAt(0);
    }
    String[] names = {"comma", "semicolon", "tab", "pipe", "space"};
    return marks.charAt(List.of(names).indexOf(Cell.ofOption("--delimiter", name).word(names)));
  }

  private Reader open(Path file) {
    Charset charset = statedCharset();
    boolean standard = file.toString().equals("-");
    if (!standard && Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a folder; name a file");
    }
    try {
      InputStream in = standard ? terminal.takeInput() : Files.newInputStream(file);
      return new TextDecoder(nameOf(file), in, charset, warningsAbout(nameOf(file)));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private @Nullable Charset statedCharset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding: "
              + encoding
              + " is unknown; use a name such as UTF-8, windows-1250 or Shift_JIS",
          e);
    }
  }

  private Consumer<String> warningsAbout(String name) {
    return message -> terminal.warn(name + ": " + message);
  }

  private static IllegalArgumentException unreadable(Path file, IOException e) {
    String cause =
        e instanceof NoSuchFileException
            ? "no such file; check the path"
            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new IllegalArgumentException("cannot read " + nameOf(file) + ": " + cause, e);
  }
}
