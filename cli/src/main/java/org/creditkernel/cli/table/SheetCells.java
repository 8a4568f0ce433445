package org.creditkernel.cli.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.creditkernel.cli.text.Words;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's cells as the text that a CSV file would hold, with every digit. A number's format
 * tells whether it is a date, a percentage or basis points (ECMA-376, part 1, 18.8.30).
 */
final class SheetCells {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]");
  private static final int LAST_SERIAL_DAY = 2_958_465;

  private enum NumberFormat {
    PLAIN,
    DAY,
    HUNDREDTHS,
    MARKED_PERCENT,
    MARKED_BP
  }

  private final LocalDate epoch;
  private final char mark;
  private final Map<Integer, NumberFormat> formats = new HashMap<>();

  SheetCells(boolean countsFrom1904, boolean decimalComma) {
    epoch = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    mark = decimalComma ? ',' : '.';
  }

  String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return text(number.doubleValue(), cell);
    }
    if (cell.getValue() != null) {
      return Words.trim(cell.getValue().toString());
    }
    // A formula that was never calculated must not pass for an empty cell.
    if (cell.getType() == CellType.FORMULA && !"".equals(cell.getRawValue())) {
      return "=" + cell.getFormula();
    }
    return Objects.toString(cell.getRawValue(), "");
  }

  private String text(double value, Cell cell) {
    Integer id = cell.getDataFormatId();
    NumberFormat format =
        id == null
            ? NumberFormat.PLAIN
            : formats.computeIfAbsent(id, unseen -> format(id, cell.getDataFormatString()));
    return switch (format) {
      case DAY ->
          value >= 1 && value <= LAST_SERIAL_DAY
              ? epoch.plusDays((long) value).toString()
              : digits(value, 0);
      case HUNDREDTHS -> digits(value, 2) + "%";
      case MARKED_PERCENT -> digits(value, 0) + "%";
      case MARKED_BP -> digits(value, 0) + "bp";
      case PLAIN -> digits(value, 0);
    };
  }

  private String digits(double value, int shift) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    BigDecimal number = BigDecimal.valueOf(value).scaleByPowerOfTen(shift).stripTrailingZeros();
    return (Math.abs(number.scale()) < 30 ? number.toPlainString() : number.toString())
        .replace('.', mark);
  }

  private static NumberFormat format(int id, @Nullable String code) {
    if (code == null) {
      boolean day =
          (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      return day
          ? NumberFormat.DAY
          : id == 9 || id == 10 ? NumberFormat.HUNDREDTHS : NumberFormat.PLAIN;
    }
    String shown = code.toLowerCase(Locale.ROOT);
    String symbols = LITERALS.matcher(shown).replaceAll("");
    if (symbols.contains("d") || symbols.contains("y") || symbols.contains("mmm")) {
      return NumberFormat.DAY;
    }
    if (symbols.contains("%")) {
      return NumberFormat.HUNDREDTHS;
    }
    // After an underscore, a character only leaves a gap of its own width.
    String printed = shown.replaceAll("_.|\\\\", "");
    return printed.contains("%")
        ? NumberFormat.MARKED_PERCENT
        : printed.contains("bp") ? NumberFormat.MARKED_BP : NumberFormat.PLAIN;
  }
}
