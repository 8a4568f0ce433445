package org.creditkernel.cli.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.cli.table.DatedPanel.Observation;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.DateText;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a table with a column of days, of months, or both, into a {@link DatedPanel}. */
public final class PanelReader {
  static final int MAX_DATES = 500_000;
  static final int MAX_VALUES = 5_000_000;

  private static final Set<String> DAY_HEADINGS =
      Set.of(
          "date",
          "dates",
          "day",
          "observationdate",
          "timeperiod",
          "period",
          "time",
          "timestamp",
          "datetime",
          "asof",
          "asofdate",
          "tradedate",
          "datum");
  private static final Set<String> MONTH_HEADINGS = Set.of("month", "yearmonth", "yyyymm");

  private final Table table;
  private final Column day;
  private final Column month;
  private final List<Column> series;
  private final Map<String, IllegalArgumentException> faults = new HashMap<>();
  private final Set<String> numeric = new HashSet<>();

  private final List<Column> keys;
  private @Nullable Row firstRow;
  private boolean prices;

  /** Takes a table that {@link #table} has opened. */
  public PanelReader(Table table) {
    this.table = table;
    Column headedDay = headed(DAY_HEADINGS);
    Column namedDay =
        headedDay.isPresent()
            ? table.extraColumn("date", headedDay.name())
            : table.extraColumn("date");
    month = headed(MONTH_HEADINGS);
    day = namedDay.isPresent() ? namedDay : month.isPresent() ? month : table.columns().get(0);
    Stream.of(day, month)
        .filter(column -> column.index() >= 0 && !table.isUsed(column))
        .forEach(
            column -> table.extraColumn(column.equals(month) ? "month" : "date", column.name()));
    series =
        table.columns().stream()
            .filter(
                column ->
                    column.index() != day.index()
                        && column.index() != month.index()
                        && !column.name().isEmpty())
            .map(column -> table.series(column, "series"))
            .toList();
    table.tenorColumns();
    keys =
        Stream.of("ticker", "tier", "currency", "clause")
            .map(table::peekColumn)
            .filter(Column::isPresent)
            .toList();
    if (series.isEmpty()) {
      throw new IllegalArgumentException(
          table.file() + " needs a column of values beside its dates");
    }
  }

  /** Returns the table of a panel among these rows. */
  public static Table table(Rows rows, Headings headings) {
    return new Table(rows, headings, all -> findHeader(all, headings));
  }

  /** Reads prices per 100, which may be in 32nds, as fractions of face. */
  public DatedPanel readPrices(DateRange range) {
    prices = true;
    return read(range, Unit.PERCENT, Unit.DECIMAL);
  }

  /** Returns the first row that heads a column of dates by name, or else the one above a date. */
  private static Row findHeader(Rows rows, Headings headings) {
    String given =
        Words.key(
            headings.options().heading("date").filter(name -> !name.isEmpty()).orElse("date"));
    List<Row> top = rows.peek(Headings.MAX_TITLE_ROWS);
    for (int i = 0; i < top.size(); i++) {
      Row row = top.get(i);
      boolean named =
          row.texts().stream()
              .map(text -> Words.key(Column.ofHeading(text, 0).name()))
              .anyMatch(
                  key ->
                      key.equals(given)
                          || DAY_HEADINGS.contains(key)
                          || MONTH_HEADINGS.contains(key));
      if (named && row.size() > 1 && !row.cell(1).isDate()) {
        return row;
      }
      if (row.size() > 1 && DateText.of(row.text(0)) != null) {
        if (i == 0 || top.get(i - 1).size() < 2) {
          throw row.error("the dates start without a header; add one, such as date,1Y,5Y");
        }
        return top.get(i - 1);
      }
    }
    throw new IllegalArgumentException(
        rows.file()
            + (top.isEmpty() ? " is empty" : " has no column of dates")
            + "; it needs a header such as date,1Y,5Y");
  }

  /** Reads the values in the unit {@code wanted}, taking bare numbers to be in {@code bare}. */
  public DatedPanel read(DateRange range, Unit bare, Unit wanted) {
    LocalDate first = range.first();
    LocalDate last = range.last();
    List<Observation> observations = new ArrayList<>();
    for (Row row : table) {
      LocalDate date = dateOf(row);
      if (date.isBefore(first) || date.isAfter(last)) {
        continue;
      }
      requireOneCurve(row);
      if (observations.size() >= Math.min(MAX_DATES, MAX_VALUES / series.size())) {
        throw row.error(
            "a panel holds at most "
                + MAX_DATES
                + " dates and "
                + MAX_VALUES
                + " values; narrow it with --from and --to");
      }
      observations.add(new Observation(date, row.line(), valuesOf(row, bare, wanted)));
    }
    if (observations.isEmpty()) {
      throw new IllegalArgumentException(
          table.file()
              + (table.count() == 0
                  ? " has no rows under its header"
                  : " has no dates between --from and --to; widen them"));
    }
    observations.sort(Comparator.comparing(Observation::date));
    for (int i = 1; i < observations.size(); i++) {
      Observation row = observations.get(i);
      if (row.date().equals(observations.get(i - 1).date())) {
        throw new IllegalArgumentException(
            table.file()
                + ", row "
                + row.line()
                + ": duplicate date "
                + row.date()
                + ", also in row "
                + observations.get(i - 1).line()
                + "; remove one");
      }
    }
    return withoutRemarks(
        new DatedPanel(
            table.file(), series.stream().map(Column::name).toList(), observations, faults));
  }

  /**
   * A column of words alone is no series, unless its heading is a maturity or it is all there is.
   */
  private DatedPanel withoutRemarks(DatedPanel panel) {
    List<String> remarks =
        panel.names().stream()
            .filter(
                name ->
                    faults.containsKey(name)
                        && !numeric.contains(name)
                        && Tenors.find(name).isEmpty())
            .toList();
    if (remarks.isEmpty() || remarks.size() == series.size()) {
      return panel;
    }
    table.warn("columns without numbers are not used: " + Words.list(remarks));
    return panel.keep(
        IntStream.range(0, series.size())
            .filter(i -> !remarks.contains(series.get(i).name()))
            .toArray());
  }

  /** Dates that never clash may still belong to two curves, such as a senior and a junior one. */
  private void requireOneCurve(Row row) {
    firstRow = firstRow == null ? row : firstRow;
    for (Column key : keys) {
      Cell cell = row.cell(key);
      String first = firstRow.cell(key).text();
      if (!cell.isMissing() && !cell.isNumber() && !cell.text().equalsIgnoreCase(first)) {
        table.warn(
            "the column "
                + key.name()
                + " changes between rows, yet all are read as one series; keep one curve's rows");
      }
    }
  }

  private Column headed(Set<String> headings) {
    return table.columns().stream()
        .filter(column -> headings.contains(Words.key(column.name())))
        .findFirst()
        .orElse(Column.absent(""));
  }

  private LocalDate dateOf(Row row) {
    if (row.cell(day).isMissing() && month.isPresent()) {
      return YearMonth.from(row.cell(month).dateOrMonthEnd()).atEndOfMonth();
    }
    return row.cell(day).dateOrMonthEnd();
  }

  private double[] valuesOf(Row row, Unit bare, Unit wanted) {
    double[] values = new double[series.size()];
    for (int i = 0; i < values.length; i++) {
      Column column = series.get(i);
      Cell cell = row.cell(column);
      if (!numeric.contains(column.name()) && cell.isNumber()) {
        numeric.add(column.name());
      }
      try {
        values[i] =
            cell.isMissing() || faults.containsKey(column.name())
                ? Double.NaN
                : prices ? cell.price(bare) : cell.rate(bare, wanted);
      } catch (IllegalArgumentException fault) {
        faults.put(column.name(), fault);
        values[i] = Double.NaN;
      }
    }
    return values;
  }
}
