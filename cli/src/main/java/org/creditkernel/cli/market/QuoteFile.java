package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Unit;
import org.jspecify.annotations.Nullable;

/**
 * CDS quotes in either layout: a quote in each row, with {@code tenor} and {@code spread}, or
 * {@code upfront} and {@code coupon}; or a curve in each row, with a column for each tenor. Both
 * may have {@code name}, {@code date} and {@code recovery}.
 */
public final class QuoteFile {
  private static final int MOST_ROWS = 1_000_000;

  /** No name trades this tight at every tenor, in basis points, so these are decimals. */
  private static final double TIGHTEST = 0.5;

  private final Table table;
  private final MarketTerms terms;
  private final Defaults defaults;
  private final Column name;
  private final Column date;
  private final Column month;
  private final Column recovery;

  /**
   * What the user has said outside the file; each may be null.
   *
   * @param date the day of the quotes that have none of their own
   * @param recovery the recovery of the quotes that have none of their own
   * @param unit the unit of the spreads that state none
   */
  public record Defaults(
      @Nullable LocalDate date, @Nullable Double recovery, @Nullable Unit unit) {}

  private record Key(String name, @Nullable LocalDate date) {}

  /** Takes a table that has not been read yet. */
  public QuoteFile(Table table, MarketTerms terms, Defaults defaults) {
    this.table = table;
    this.terms = terms;
    this.defaults = defaults;
    name = table.optionalColumn("name", "ticker", "id");
    date = table.optionalColumn("date", "trade_date");
    month = table.optionalColumn("month");
    recovery = table.optionalColumn("recovery");
  }

  /** Gives each curve's quotes to the action, in the order in which they first appear. */
  public void forEach(Consumer<NameQuotes> action) {
    List<Column> tenors =
        table.columns().stream().filter(column -> Tenors.find(column.name()).isPresent()).toList();
    if (tenors.isEmpty()) {
      quoteRows().forEach(action);
    } else {
      curveRows(tenors, action);
    }
    if (table.count() == 0) {
      throw new IllegalArgumentException(table.file() + ": has no quotes under its header");
    }
  }

  private List<NameQuotes> quoteRows() {
    Column tenor = table.column("tenor", "maturity");
    Column upfront = table.optionalColumn("upfront");
    Column coupon = upfront.isPresent() ? table.column("coupon") : upfront;
    String[] aliases = {"par_spread", "par.spread"};
    Column spread =
        upfront.isPresent()
            ? table.optionalColumn("spread", aliases)
            : table.column("spread", aliases);
    table.checkOtherColumns();
    Map<Key, NameQuotes> curves = new LinkedHashMap<>();
    for (Row row : table) {
      if (table.count() > MOST_ROWS) {
        throw row.error("a file has at most " + MOST_ROWS + " quotes; split it");
      }
      Key key = new Key(row.cell(name).text(), dateOf(row));
      NameQuotes curve = curves.computeIfAbsent(key, unused -> start(row));
      if (recoveryOf(row) != curve.recovery()) {
        throw row.cell(recovery).error("differs from the recovery of this name's earlier quotes");
      }
      if (row.cell(upfront).isMissing()) {
        curve.add(row.cell(tenor), spread(row.cell(spread), defaults.unit), 0);
      } else if (row.cell(spread).isMissing()) {
        curve.add(
            row.cell(tenor), spread(row.cell(coupon), defaults.unit), row.cell(upfront).rate());
      } else {
        throw row.error("has both a spread and an upfront; keep one");
      }
    }
    return new ArrayList<>(curves.values());
  }

  private void curveRows(List<Column> tenors, Consumer<NameQuotes> action) {
    tenors.forEach(tenor -> table.column(tenor.name()));
    table.checkOtherColumns();
    for (Row row : table) {
      NameQuotes curve = start(row);
      double widest = 0;
      boolean stated = defaults.unit != null;
      for (Column tenor : tenors) {
        Cell cell = row.cell(tenor);
        if (!cell.isMissing()) {
          double spread = spread(cell, defaults.unit == null ? Unit.BP : defaults.unit);
          curve.add(Cell.ofOption(table.file() + ", heading", tenor.name()), spread, 0);
          widest = Math.max(widest, spread);
          stated |= cell.hasUnit();
        }
      }
      if (!stated && widest > 0 && widest < TIGHTEST * 1e-4) {
        throw row.error(
            "every spread is below half a basis point; if they are decimals, set the unit to"
                + " decimal, and otherwise to bp");
      }
      action.accept(curve);
    }
  }

  private static double spread(Cell cell, @Nullable Unit unit) {
    double spread = unit == null ? cell.rate() : cell.rate(unit);
    if (!(spread >= 0 && spread <= 10)) {
      throw cell.error("must be from 0 to 100,000 bp; check it and its unit");
    }
    return spread;
  }

  private NameQuotes start(Row row) {
    String text = row.cell(name).text();
    return new NameQuotes(
        row.place() + (text.isEmpty() ? "" : " (" + text + ")"),
        text,
        dateOf(row),
        recoveryOf(row),
        terms);
  }

  private @Nullable LocalDate dateOf(Row row) {
    Cell cell = row.cell(date).isMissing() && month.isPresent() ? row.cell(month) : row.cell(date);
    boolean hasColumn = date.isPresent() || month.isPresent();
    return cell.isMissing() && (defaults.date != null || !hasColumn)
        ? defaults.date
        : cell.dateOrMonthEnd();
  }

  private double recoveryOf(Row row) {
    Cell cell = row.cell(recovery);
    if (cell.isMissing()) {
      if (defaults.recovery == null) {
        throw row.error("has no recovery; add that column, or name one for all, such as 0.4");
      }
      return defaults.recovery;
    }
    return recovery(cell);
  }

  /** Reads the recovery of a CDS. */
  public static double recovery(Cell cell) {
    double fraction = cell.rate();
    if (!(fraction >= 0 && fraction < 1)) {
      throw cell.error("must be at least 0 and below 1, such as 0.4");
    }
    return fraction;
  }
}
