package org.creditkernel.cli.market;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.creditkernel.market.QuoteKind;
import org.creditkernel.market.StandardCds;
import org.jspecify.annotations.Nullable;

/**
 * CDS quotes in either layout: a quote in each row, with {@code tenor} and {@code spread}, or
 * {@code coupon} and an {@code upfront} or a {@code quoted_spread}; or a curve in each row, with a
 * column for each tenor. Both may have the columns of a {@link CurveKey}, {@code date} and {@code
 * recovery}.
 */
public final class QuoteFile {
  private static final int MOST_ROWS = 1_000_000;

  /** No name trades this tight at every tenor, in basis points, so these are decimals. */
  private static final double TIGHTEST = 0.5;

  /** Few files stay below this spread throughout, unless they are in percent. */
  private static final double TIGHT = 15e-4;

  /** Hardly any single curve stays below this one. */
  private static final double VERY_TIGHT = 3e-4;

  private final Table table;
  private final MarketTerms terms;
  private final Defaults defaults;
  private final KeyColumns keys;
  private final Column date;
  private final Column month;
  private final Column recovery;
  private CurveKey wanted = new CurveKey("", "", "", "");
  private @Nullable LocalDate wantedDate;
  private double widestBare;
  private boolean quotedSpreads;
  private final CalendarWarning holidays;
  private boolean anyVeryTight;

  /**
   * What the user has said outside the file; each may be null.
   *
   * @param date the day of the quotes that have none of their own
   * @param recovery the recovery of the quotes that have none of their own
   * @param unit the unit of the spreads that state none
   */
  public record Defaults(
      @Nullable LocalDate date, @Nullable Double recovery, @Nullable Unit unit) {}

  private record DatedKey(CurveKey key, @Nullable LocalDate date) {}

  /** Takes a table that has not been read yet. */
  public QuoteFile(Table table, MarketTerms terms, Defaults defaults) {
    this.table = table;
    this.terms = terms;
    this.defaults = defaults;
    holidays = new CalendarWarning(terms, table::warn);
    keys = new KeyColumns(table);
    date = table.optionalColumn("date");
    month = table.optionalColumn("month");
    // --set reaches every table, and may be meant for the book.
    Column recoveries = table.optionalColumn("recovery");
    recovery = defaults.recovery == null ? recoveries : recoveries.asInFile();
  }

  /** Opens a file of quotes. */
  public static Table open(Inputs inputs, Path file) {
    return inputs.table(
        file, "spread?", "quoted_spread?", "upfront?", "name?", "recovery?", "5Y?", "hazard_rate?");
  }

  /** Returns whether the file tells curves apart by more than their names. */
  public boolean hasFullKeys() {
    return keys.goBeyondName();
  }

  /** Takes the spreads as quoted ones, of contracts with the column {@code coupon}. */
  QuoteFile asQuotedSpreads() {
    quotedSpreads = true;
    return this;
  }

  /** Passes over the curves of other keys and, if a date is given, of other days. */
  public QuoteFile only(CurveKey key, @Nullable LocalDate day) {
    wanted = key;
    wantedDate = day;
    return this;
  }

  /** Gives each curve's quotes to the action, in the order in which they first appear. */
  public void forEach(Consumer<NameQuotes> action) {
    forEach(
        action,
        problem -> {
          throw problem;
        });
  }

  /**
   * Like {@link #forEach(Consumer)}, but a curve with a bad row is left out and its refusal handed
   * on.
   */
  public void forEach(Consumer<NameQuotes> action, Consumer<IllegalArgumentException> refusals) {
    table.deferFaults();
    List<Column> tenors = table.tenorColumns();
    if (tenors.isEmpty()) {
      quoteRows(refusals).forEach(action);
    } else {
      curveRows(tenors, action, refusals);
    }
    if (table.count() == 0) {
      throw new IllegalArgumentException(table.file() + ": has no quotes under its header");
    }
  }

  private List<NameQuotes> quoteRows(Consumer<IllegalArgumentException> refusals) {
    Column tenor = table.column("tenor", "maturity");
    Column upfront = table.optionalColumn("upfront");
    // Beside a par spread or an upfront, a quoted spread is a remark unless the user asks for it.
    boolean headed =
        table.hasHeading("quoted_spread")
            && (quotedSpreads || !(table.has("spread") || upfront.isPresent()));
    quotedSpreads |= headed;
    Column coupon = upfront.isPresent() || quotedSpreads ? table.column("coupon") : upfront;
    Column spread =
        headed
            ? table.exactColumn("quoted_spread")
            : upfront.isPresent() ? table.optionalColumn("spread") : table.column("spread");
    table.checkOtherColumns();
    table.warnOfBareMonths(tenor);
    Map<DatedKey, NameQuotes> curves = new LinkedHashMap<>();
    Set<DatedKey> spoiled = new HashSet<>();
    for (Row row : table) {
      if (table.count() > MOST_ROWS) {
        throw row.error("a file has at most " + MOST_ROWS + " quotes; split it");
      }
      DatedKey key = null;
      try {
        key = keyOf(row);
        if (key != null) {
          DatedKey known = key;
          NameQuotes curve = curves.computeIfAbsent(key, unused -> start(row, known));
          if (recoveryOf(row) != curve.recovery()) {
            throw row.cell(recovery)
                .error("differs from the recovery of this name's earlier quotes");
          }
          if (row.cell(upfront).isMissing()) {
            double value = decimalSpread(row.cell(spread));
            add(
                curve,
                row.cell(tenor),
                spreadKind(),
                value,
                quotedSpreads ? decimalSpread(row.cell(coupon)) : value);
          } else if (row.cell(spread).isMissing()) {
            add(
                curve,
                row.cell(tenor),
                QuoteKind.UPFRONT,
                row.cell(upfront).rate(),
                decimalSpread(row.cell(coupon)));
          } else {
            throw row.error(
                "has both a spread and an upfront; keep one, as with --column upfront=");
          }
        }
      } catch (IllegalArgumentException problem) {
        refusals.accept(problem);
        if (key != null) {
          spoiled.add(key);
        }
      }
    }
    curves.keySet().removeAll(spoiled);
    return new ArrayList<>(curves.values());
  }

  private void curveRows(
      List<Column> headed,
      Consumer<NameQuotes> action,
      Consumer<IllegalArgumentException> refusals) {
    List<Column> tenors = headed.stream().map(tenor -> table.series(tenor, "spread")).toList();
    Column coupon = quotedSpreads ? table.column("coupon") : Column.absent("coupon");
    List<String> labels =
        tenors.stream()
            .map(Column::name)
            .map(name -> Tenors.isSpreadHeading(name) ? Tenors.label(Tenors.years(name)) : name)
            .toList();
    table.checkOtherColumns();
    for (Row row : table) {
      NameQuotes curve = null;
      try {
        DatedKey key = keyOf(row);
        curve = key == null ? null : curveRow(row, key, tenors, labels, coupon);
      } catch (IllegalArgumentException problem) {
        refusals.accept(problem);
      }
      if (curve != null) {
        action.accept(curve);
      }
    }
    if (anyVeryTight || (widestBare > 0 && widestBare < TIGHT)) {
      table.warn(
          "the spreads are read as basis points, which makes some curves very tight; if they are in percent, pass --unit percent, or give \"unit\" in a model's curves");
    }
  }

  private @Nullable NameQuotes curveRow(
      Row row, DatedKey key, List<Column> tenors, List<String> labels, Column coupon) {
    if (tenors.stream().allMatch(tenor -> row.cell(tenor).isMissing())) {
      table.warn("rows with no quotes are left out");
      return null;
    }
    NameQuotes curve = start(row, key);
    double widest = 0;
    boolean stated = defaults.unit != null;
    for (int i = 0; i < tenors.size(); i++) {
      Cell cell = row.cell(tenors.get(i));
      if (!cell.isMissing()) {
        double spread = basisPoints(cell);
        add(
            curve,
            Cell.ofOption(row.place() + ", heading", labels.get(i)),
            spreadKind(),
            spread,
            quotedSpreads ? wideCoupon(row.cell(coupon)) : spread);
        widest = Math.max(widest, spread);
        stated |= cell.hasUnit();
      }
    }
    if (!stated && widest > 0 && widest < TIGHTEST * 1e-4) {
      throw row.error(
          "every spread is below half a basis point; if they are decimals, set the unit to"
              + " decimal with --unit, and otherwise to percent or bp");
    }
    anyVeryTight |= !stated && widest > 0 && widest < VERY_TIGHT;
    widestBare = stated ? widestBare : Math.max(widestBare, widest);
    return curve.quotes().isEmpty() ? null : curve;
  }

  private QuoteKind spreadKind() {
    return quotedSpreads ? QuoteKind.QUOTED_SPREAD : QuoteKind.PAR_SPREAD;
  }

  private double basisPoints(Cell cell) {
    return checked(cell, cell.rate(defaults.unit == null ? Unit.BP : defaults.unit));
  }

  private double wideCoupon(Cell cell) {
    double coupon = basisPoints(cell);
    if (coupon > 0 && coupon < TIGHT && defaults.unit == null && !cell.hasUnit()) {
      throw cell.error(
          "is read in basis points, as the spreads are, and is too small for a coupon; write it like 100 or 1%");
    }
    return coupon;
  }

  private void add(NameQuotes curve, Cell tenor, QuoteKind kind, double value, double coupon) {
    if (!curve.add(tenor, kind, value, coupon)) {
      table.warn("a 0M quote is left out on a day when that contract has run out");
    }
  }

  private double decimalSpread(Cell cell) {
    double spread = checked(cell, defaults.unit == null ? cell.rate() : cell.rate(defaults.unit));
    if (defaults.unit == null && spread > Cell.LARGEST_USUAL_RATE && !cell.hasUnit()) {
      table.warn(
          "bare spreads are read as decimals, so 0.5 is 5,000 bp; if they are in percent, pass --unit percent, or give \"unit\" in a model's curves");
    }
    return spread;
  }

  private static double checked(Cell cell, double spread) {
    if (!(spread >= 0 && spread <= 10)) {
      throw cell.error("must be from 0 to 100,000 bp; check it and its unit");
    }
    return spread;
  }

  /** Returns the row's key and date, or null if that curve is not wanted. */
  private @Nullable DatedKey keyOf(Row row) {
    CurveKey key = keys.of(row);
    if (!key.matches(wanted)) {
      return null;
    }
    LocalDate day = dateOf(row);
    return wantedDate == null || wantedDate.equals(day) ? new DatedKey(key, day) : null;
  }

  private NameQuotes start(Row row, DatedKey dated) {
    String label = dated.key.label();
    String currency = dated.key.currency();
    if (terms.isForeign(currency) && wanted.label().isEmpty()) {
      table.warn(
          "quotes in "
              + Words.quote(currency)
              + " are discounted on the curve of "
              + terms.currency()
              + "; give each currency its own run");
    }
    if (dated.date != null) {
      holidays.checkAccrual(
          MarketTerms.at(
              row.place(),
              () -> new StandardCds(dated.date, dated.date.plusYears(1), 0, 0, terms.calendar())));
    }
    return new NameQuotes(
        row.place() + (label.isEmpty() ? "" : " (" + label + ")"),
        dated.key,
        dated.date,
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
