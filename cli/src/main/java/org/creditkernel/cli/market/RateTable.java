package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.creditkernel.cli.market.DayRates.RateInstrument;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.creditkernel.cli.text.YieldKind;
import org.jspecify.annotations.Nullable;

/**
 * Reads discount curves from a table: a quote in each row, with {@code instrument,tenor,rate}, or a
 * curve in each row, with a column for each tenor. With a column {@code date} it may be a history.
 */
final class RateTable {
  /** The key of a curve whose file gives it no date. */
  static final LocalDate UNDATED = LocalDate.MIN;

  private static final int MOST_QUOTES = 1_000_000;

  private final Table table;
  private final MarketTerms terms;
  private final NavigableMap<LocalDate, DayRates> days = new TreeMap<>();
  private int count;

  private RateTable(Table table, MarketTerms terms) {
    this.table = table;
    this.terms = terms;
  }

  /** Returns each day's quotes; a file without dates has one entry, under {@link #UNDATED}. */
  static NavigableMap<LocalDate, DayRates> read(Table table, MarketTerms terms) {
    RateTable reader = new RateTable(table, terms);
    List<Column> tenors = table.has("tenor") ? List.of() : table.tenorColumns();
    if (tenors.isEmpty()) {
      reader.quoteRows();
    } else {
      reader.curveRows(tenors);
    }
    if (reader.days.isEmpty()) {
      throw new IllegalArgumentException(
          table.file() + ": has no quotes; add rows such as deposit,6M,0.05");
    }
    return reader.days;
  }

  /** A file without the column {@code instrument} names the kind in its rate's column. */
  private void quoteRows() {
    RateInstrument only = table.hasHeading("instrument") ? null : kindOfColumn();
    Column instrument = only == null ? table.column("instrument") : Column.absent("instrument");
    Column rate = table.column(only == null ? "rate" : rateColumn(only));
    Column tenor = table.column("tenor");
    Column date = holdsDaysOfQuotes(tenor) ? table.extraColumn("date") : Column.absent("date");
    table.checkOtherColumns();
    table.warnOfBareMonths(tenor);
    for (Row row : table) {
      RateInstrument kind = only == null ? instrument(row.cell(instrument)) : only;
      add(row, date, kind, row.cell(tenor), row.cell(rate).yearlyRate(rate.name()));
    }
  }

  /** A date that differs from row to row, while no tenor comes twice, is each instrument's own. */
  private boolean holdsDaysOfQuotes(Column tenor) {
    Column date = table.peekColumn("date");
    if (!date.isPresent()) {
      return false;
    }
    List<Row> rows = table.sample();
    if (rows.stream().map(row -> row.cell(tenor).text()).distinct().count() < rows.size()) {
      return true;
    }
    return rows.stream().map(row -> row.cell(date).text()).distinct().count() == 1
        && isDay(rows.get(0).cell(date));
  }

  private static boolean isDay(Cell cell) {
    try {
      cell.date();
      return true;
    } catch (IllegalArgumentException unclear) {
      return false;
    }
  }

  private void curveRows(List<Column> headed) {
    // Of the Federal Reserve's fitted curve, the zero yields say all that the others do.
    List<Column> zeros =
        headed.stream().filter(column -> YieldKind.of(column.name()) == YieldKind.ZERO).toList();
    List<Column> tenors =
        (zeros.isEmpty() ? headed : zeros)
            .stream().map(column -> table.series(column, "rate")).toList();
    Column instrument = table.extraColumn("instrument");
    Column date =
        table.has("date") || table.has("month")
            ? table.extraColumn("date", "month")
            : Column.absent("date");
    YieldKind series = YieldKind.of(tenors.get(0).name());
    table.checkOtherColumns();
    if (series == null && !instrument.isPresent()) {
      table.warn(
          "the rates are read as deposits up to 1Y and swaps beyond; for others, pass --set instrument=zero, par or ois");
    }
    List<Cell> headings =
        tenors.stream()
            .map(column -> Cell.ofOption(table.file() + ", heading", column.name()))
            .toList();
    double[] years = headings.stream().mapToDouble(Cell::tenor).toArray();
    for (Row row : table) {
      RateInstrument kind =
          series != null
              ? series == YieldKind.ZERO ? RateInstrument.ZERO : RateInstrument.PAR
              : instrument.isPresent() ? instrument(row.cell(instrument)) : RateInstrument.SWAP;
      for (int i = 0; i < years.length; i++) {
        Cell cell = row.cell(tenors.get(i));
        if (!cell.isMissing()) {
          double rate = series == null ? cell.yearlyRate("rate") : cell.rate(Unit.PERCENT);
          boolean deposit = kind == RateInstrument.SWAP && years[i] <= 1;
          add(row, date, deposit ? RateInstrument.DEPOSIT : kind, headings.get(i), rate);
        }
      }
    }
  }

  private void add(Row row, Column date, RateInstrument kind, Cell tenor, double rate) {
    if (++count > MOST_QUOTES) {
      throw row.error(
          "a history has at most " + MOST_QUOTES + " quotes; cut it to the dates in use");
    }
    LocalDate day = date.isPresent() ? row.cell(date).dateOrMonthEnd() : UNDATED;
    days.computeIfAbsent(day, unseen -> new DayRates(table.file(), terms))
        .add(kind, tenor, rate, row.line(), date.isPresent());
  }

  private static RateInstrument instrument(Cell cell) {
    return switch (Words.key(cell.text())) {
      case "m", "mm", "moneymarket", "cash", "depo", "deposits" -> RateInstrument.DEPOSIT;
      case "s", "irs", "swaps" -> RateInstrument.SWAP;
      default -> cell.word(RateInstrument.class);
    };
  }

  private @Nullable RateInstrument kindOfColumn() {
    return Arrays.stream(RateInstrument.values())
        .filter(kind -> !kind.isDated() && table.has(rateColumn(kind)))
        .findFirst()
        .orElse(null);
  }

  private static String rateColumn(RateInstrument kind) {
    return kind == RateInstrument.ZERO
        ? "zero_rate"
        : kind == RateInstrument.PAR ? "par_yield" : "forward_rate";
  }
}
