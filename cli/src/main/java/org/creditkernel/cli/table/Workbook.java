package org.creditkernel.cli.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.creditkernel.cli.text.Conventions;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Words;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook, as they stream. Loaded only when one is met. */
final class Workbook implements RowSource {
  private static final int MAX_SHEETS_TRIED = 100;
  private static final int SAMPLE_ROWS = 300;

  private final String file;
  private final ReadableWorkbook book;
  private final Sheet sheet;
  private final Conventions conventions;
  private final SheetCells cells;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

  private Workbook(String file, ReadableWorkbook book, Sheet sheet, Conventions conventions)
      throws IOException {
    this.file = file;
    this.book = book;
    this.sheet = sheet;
    this.conventions = conventions;
    cells = new SheetCells(book.isDate1904(), conventions.decimalMark() == ',');
    rows = sheet.openStream().iterator();
  }

  /** Opens the sheet of this name, or else the first that holds the table which is wanted. */
  static RowSource open(
      String file,
      Path path,
      @Nullable String name,
      Headings wanted,
      FormatOptions options,
      Consumer<String> warnings) {
    ReadableWorkbook book = null;
    try {
      book = load(path);
      Sheet sheet = name == null ? choose(file, book, wanted, warnings) : named(file, book, name);
      List<String> texts =
          sample(file, book, sheet).stream().flatMap(row -> row.texts().stream()).toList();
      // A number that is stored as one proves nothing about those that are typed as text.
      return new Workbook(
          file, book, sheet, options.conventions(NumberText.POINT_BY_DEFAULT, texts, warnings));
    } catch (IOException | RuntimeException e) {
      if (book != null) {
        close(file, book);
      }
      throw refusal(file, e);
    }
  }

  @Override
  public @Nullable Row read() {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      var row = rows.next();
      return new Row(file, row.getRowNum(), row.stream().map(cells::text).toList(), conventions);
    } catch (RuntimeException e) {
      throw refusal(file, e);
    }
  }

  @Override
  public Conventions conventions() {
    return conventions;
  }

  @Override
  public String layout() {
    List<String> all = names(book);
    return "sheet "
        + Words.quote(sheet.getName())
        + (all.size() > 1 ? ", among " + Words.list(all) : "");
  }

  @Override
  public void release() {
    close(file, book);
  }

  private static ReadableWorkbook load(Path path) throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      boolean styled =
          zip.stream().anyMatch(part -> part.getName().matches("(?i).*styles[^/]*\\.xml"));
      return new ReadableWorkbook(path.toFile(), new ReadingOptions(styled, true));
    }
  }

  private static List<String> names(ReadableWorkbook book) {
    return book.getSheets().map(Sheet::getName).toList();
  }

  private static Sheet named(String file, ReadableWorkbook book, String name) {
    return Words.match(name, names(book))
        .flatMap(book::findSheet)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    file
                        + " has no sheet "
                        + Words.quote(name)
                        + "; "
                        + Words.suggest(name, names(book))
                        + " (a path such as BOOK.xlsx/SHEET names the sheet of one workbook alone)"));
  }

  private static Sheet choose(
      String file, ReadableWorkbook book, Headings wanted, Consumer<String> warnings)
      throws IOException {
    List<Sheet> shown =
        book.getSheets()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .limit(MAX_SHEETS_TRIED)
            .toList();
    List<Sheet> best = new ArrayList<>();
    int most = -1;
    for (Sheet sheet : shown) {
      int fit = shown.size() == 1 ? 0 : wanted.fit(sample(file, book, sheet));
      if (fit > most) {
        most = fit;
        best.clear();
      }
      if (fit == most) {
        best.add(sheet);
      }
    }
    if (best.isEmpty()) {
      throw new IllegalArgumentException(file + " shows no sheet; name one with --sheet");
    }
    if (best.size() > 1) {
      warnings.accept(
          "only the sheet "
              + Words.quote(best.get(0).getName())
              + " is read; --sheet names another, such as "
              + Words.quote(best.get(1).getName()));
    }
    return best.get(0);
  }

  private static List<Row> sample(String file, ReadableWorkbook book, Sheet sheet)
      throws IOException {
    Workbook top = new Workbook(file, book, sheet, Conventions.PLAIN);
    return Stream.generate(top::read)
        .limit(SAMPLE_ROWS)
        .takeWhile(Objects::nonNull)
        .filter(row -> row.size() > 0)
        .toList();
  }

  /** Our own refusals name the file already; the library's faults come as any exception. */
  private static IllegalArgumentException refusal(String file, Exception e) {
    String message = Objects.toString(e.getMessage(), "no cause is known");
    if (e instanceof IllegalArgumentException ours
        && (message.startsWith(file) || message.startsWith("--"))) {
      return ours;
    }
    return new IllegalArgumentException(
        file
            + " cannot be read as a workbook ("
            + Words.quote(message)
            + "); save it again as .xlsx or CSV",
        e);
  }

  private static void close(String file, ReadableWorkbook book) {
    try {
      book.close();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot close " + file, e);
    }
  }
}
