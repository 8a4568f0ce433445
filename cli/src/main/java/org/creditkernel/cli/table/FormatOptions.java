package org.creditkernel.cli.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.creditkernel.cli.source.InputFile;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Conventions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a file leaves open about its format, as a picocli mixin. */
public final class FormatOptions {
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
      names = "--sheet",
      order = 904,
      paramLabel = "NAME",
      description = "A workbook's sheet (default: the first that holds the table).")
  private @Nullable String sheet;

  private boolean sheetUsed;

  /** Makes the options, for picocli to fill in. */
  public FormatOptions() {}

  /**
   * Returns the rows of a file, which closes with them.
   *
   * @param headings what the caller will look for, which helps to find the delimiter or the sheet
   */
  public Rows rows(InputFile file, Headings headings, Consumer<String> warnings) {
    try {
      if (file.isXml()) {
        throw new IllegalArgumentException(
            file.name()
                + " is XML or a web page, which is read only if it is ISDA's rates and given"
                + " as a curve; save a table as CSV or .xlsx");
      }
      Path workbook = file.workbook();
      if (workbook == null) {
        return new Rows(file, new DelimitedText(file, this, headings.required(), warnings));
      }
      sheetUsed |= file.sheet() == null;
      String name = file.sheet() == null ? sheet : file.sheet();
      return new Rows(file, Workbook.open(file.name(), workbook, name, headings, this, warnings));
    } catch (IllegalArgumentException e) {
      file.close();
      throw e;
    }
  }

  /** Returns the encoding that the user states, if any. */
  public @Nullable Charset charset() {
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

  /** Warns of an option that no file had a use for. */
  public void finish(Consumer<String> warnings) {
    if (sheet != null && !sheetUsed) {
      warnings.accept("--sheet had no effect: no workbook needed it");
    }
  }

  Optional<Character> delimiter() {
    if (delimiter == null) {
      return Optional.empty();
    }
    if (delimiter.length() == 1 && Delimiters.MARKS.contains(delimiter)) {
      return Optional.of(delimiter.charAt(0));
    }
    String name =
        Cell.ofOption("--delimiter", delimiter).word(Delimiters.NAMES.toArray(String[]::new));
    return Optional.of(Delimiters.MARKS.charAt(Delimiters.NAMES.indexOf(name)));
  }

  /** Returns the stated conventions, and otherwise this mark and the order that the cells prove. */
  Conventions conventions(char provenMark, List<String> cells, Consumer<String> warnings) {
    char mark = provenMark;
    if (decimal != null) {
      String word = decimal.equals(",") ? "comma" : decimal.equals(".") ? "point" : decimal;
      mark = Cell.ofOption("--decimal", word).word("point", "comma").equals("comma") ? ',' : '.';
    }
    Conventions.DateOrder order =
        dateOrder == null
            ? Conventions.dateOrderOf(cells)
            : Cell.ofOption("--date-order", dateOrder).word("dmy", "mdy").equals("dmy")
                ? Conventions.DateOrder.DMY
                : Conventions.DateOrder.MDY;
    return new Conventions(mark, decimal != null, order, warnings);
  }
}
