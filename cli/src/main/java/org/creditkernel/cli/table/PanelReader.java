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
import org.creditkernel.cli.table.DatedPanel.Observation;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.DateText;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;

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

  public PanelReader(Table table) {
    this.table = table;
    Column namedDay = headed(DAY_HEADINGS);
    month = headed(MONTH_HEADINGS);
    day = namedDay.isPresent() ? namedDay : month.isPresent() ? month : table.columns().get(0);
    series =
        table.columns().stream()
            .filter(
                column -> !column.equals(day) && !column.equals(month) && !column.name().isEmpty())
            .map(column -> table.column(column.name()))
            .toList();
    if (series.isEmpty()) {
      throw new IllegalArgumentException(
          table.file() + " needs a column of values beside its dates");
    }
  }

  /** Returns the first row that heads a column of dates by name, or else the one above a date. */
  public static Row findHeader(Rows rows) {
    List<Row> top = rows.peek(Table.MAX_TITLE_ROWS);
    for (int i = 0; i < top.size(); i++) {
      Row row = top.get(i);
      boolean named =
          row.texts().stream()
              .map(text -> Words.key(Column.ofHeading(text, 0).name()))
              .anyMatch(key -> DAY_HEADINGS.contains(key) || MONTH_HEADINGS.contains(key));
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

  public DatedPanel read(DateRange range, Unit bare, Unit wanted) {
    LocalDate first = range.first();
    LocalDate last = range.last();
    List<Observation> observations = new ArrayList<>();
    for (Row row : table) {
      LocalDate date = dateOf(row);
      if (date.isBefore(first) || date.isAfter(last)) {
        continue;
      }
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

  private Column headed(Set<String> headings) {
    return table.columns().stream()
        .filter(column -> headings.contains(Words.key(column.name())))
        .findFirst()
        .orElse(new Column("", -1, null));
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
                : cell.rate(bare, wanted);
      } catch (IllegalArgumentException fault) {
        faults.put(column.name(), fault);
        values[i] = Double.NaN;
      }
    }
    return values;
  }
}
