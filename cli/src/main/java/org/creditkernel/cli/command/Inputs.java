package org.creditkernel.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonReader;
import org.creditkernel.cli.source.InputFile;
import org.creditkernel.cli.table.ColumnOptions;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.table.FormatOptions;
import org.creditkernel.cli.table.Headings;
import org.creditkernel.cli.table.MatrixReader;
import org.creditkernel.cli.table.PanelReader;
import org.creditkernel.cli.table.Rows;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/**
 * Opens every input file, under the options that settle what a file leaves open. The path {@code -}
 * is the standard input. Any fault is an {@link IllegalArgumentException} that names the file.
 */
public final class Inputs {
  @Mixin private FormatOptions format = new FormatOptions();
  @Mixin private ColumnOptions columns = new ColumnOptions();

  private Terminal terminal = new Terminal(System.in, System.err, false);

  /** Makes a reader with no options set, on this process's standard streams. */
  public Inputs() {}

  /** Opens a file whose kind the caller works out. Rows and tables that are made of it close it. */
  public InputFile open(Path file) {
    return InputFile.open(file, terminal::takeInput, format.charset(), warningsAbout(nameOf(file)));
  }

  /**
   * Opens a table. Its header is the first row with the required headings, and titles above it are
   * skipped; with none required, it is the widest row above the data. A name that ends in a
   * question mark helps to find the table, and is not required.
   */
  public Table table(Path file, String... headings) {
    return table(open(file), headings);
  }

  /** Like {@link #table(Path, String...)}, for a file that is open. */
  public Table table(InputFile file, String... headings) {
    return new Table(rows(file, headings), headings(headings));
  }

  /** Opens a file whose layout the caller works out, such as a labelled or a ragged one. */
  public Rows rows(Path file) {
    return rows(open(file));
  }

  /** Returns the rows of a file that is open; in a workbook, of the sheet with these headings. */
  public Rows rows(InputFile file, String... headings) {
    return format.rows(file, headings(headings), warningsAbout(file.name()));
  }

  /** Returns these names of columns, with what the user's options say about them. */
  public Headings headings(String... names) {
    return new Headings(columns, names);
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
    try (Table table = panelTable(file)) {
      return new PanelReader(table).read(range, bare, wanted);
    }
  }

  /** Reads dated prices per 100, which may be in 32nds, as fractions of face. */
  public DatedPanel pricePanel(Path file, DateRange range) {
    try (Table table = panelTable(file)) {
      return new PanelReader(table).readPrices(range);
    }
  }

  /** Returns the series that {@code --column} names, for a command that studies one. Ask once. */
  public @Nullable String takeSeries() {
    return columns.takeSeries();
  }

  /** Reads a JSON file. */
  public Json json(Path file) {
    return json(open(file));
  }

  /** Reads a JSON file that is open, and closes it. */
  public Json json(InputFile file) {
    try (file) {
      return JsonReader.read(file.name(), file.text(0, ""));
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** Returns a file's name, as messages give it. */
  public static String nameOf(Path file) {
    return InputFile.nameOf(file);
  }

  /** Returns the streams of the run, for warnings about what was read. */
  public Terminal terminal() {
    return terminal;
  }

  void attach(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Warns of each option that no file had a use for. */
  void finish() {
    format.finish(terminal::warn);
    columns.finish(terminal::warn);
  }

  private Table panelTable(Path file) {
    return PanelReader.table(rows(open(file), "date?"), headings());
  }

  private Consumer<String> warningsAbout(String name) {
    return message -> terminal.warn(name + ": " + message);
  }
}
