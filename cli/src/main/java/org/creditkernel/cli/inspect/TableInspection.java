package org.creditkernel.cli.inspect;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.cli.book.PositionColumns;
import org.creditkernel.cli.market.KeyColumns;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.market.QuoteFile;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.market.TradeColumns;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.table.PanelReader;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.RateConventions;
import org.jspecify.annotations.Nullable;

/** Runs a kind's own reader over a table, and notes what it made of the columns and the rows. */
final class TableInspection {
  private final Table table;
  private final Findings findings;
  private final Terminal terminal;
  private final @Nullable LocalDate today;

  /** Conventions change no reading of a table, so any will do. */
  private final MarketTerms terms = new MarketTerms(null, BusinessCalendar.weekends(), null);

  private long read;

  TableInspection(Table table, @Nullable LocalDate today, Findings findings, Terminal terminal) {
    this.table = table;
    this.today = today;
    this.findings = findings;
    this.terminal = terminal;
  }

  void run(FileKind kind) {
    long header = table.header().line();
    findings.fact("Header", header == 0 ? "none; the layout is TreasuryDirect's" : "row " + header);
    List<Row> sample = table.sample();
    try {
      readAs(kind);
    } catch (IllegalArgumentException problem) {
      findings.refused(problem);
    }
    findings.fact("Rows", table.count());
    Set<Long> passedOver = table.skipped().stream().map(Row::line).collect(Collectors.toSet());
    describeColumns(sample.stream().filter(row -> !passedOver.contains(row.line())).toList());
    table
        .skipped()
        .forEach(
            row -> findings.skipped(row, row.line() < header ? "above the header" : "not data"));
  }

  private void readAs(FileKind kind) {
    switch (kind) {
      case BOOK -> book();
      case TRADES -> trades();
      case QUOTES -> quotes();
      case RATES ->
          findings.dates(
              RateFile.read(
                      table, new MarketTerms(RateConventions.USD, terms.calendar(), null), terminal)
                  .dates());
      case PANEL -> panel();
      case POSITIONS -> {
        table.idColumn();
        new KeyColumns(table);
        new PositionColumns(table);
        plain("maturity coupon start factor");
      }
      case POINTS -> plain("a b z");
      case HAZARDS -> plain("name date time hazard_rate tier currency clause");
      case FIRMS ->
          plain("id face maturity rate assets sigma equity equity_volatility drift barrier");
      default -> plain("");
    }
  }

  private void book() {
    table.idColumn();
    Column maturity = table.column("maturity");
    InstrumentColumns columns = new InstrumentColumns(table);
    new DatedInstruments().lookUp(table);
    PositionColumns held = new PositionColumns(table);
    Column type = table.peekColumn("type");
    if (!table.isPublished() && !table.columns().stream().allMatch(table::isUsed)) {
      findings.fact(
          "Note", "a model's factors and ratings, and pde's claims, have further columns");
    }
    eachRow(
        row -> {
          if (columns.isCash(row)) {
            findings.skipped(row, "cash");
            return "";
          }
          if (Words.key(row.cell(type).text()).equals("claim")) {
            return "";
          }
          InstrumentTerms terms = columns.terms(row);
          Cell end = row.cell(maturity);
          return Words.of(terms.type())
              + ", maturity "
              + (end.isDate() ? end.date() : Tenors.label(end.tenor()))
              + ", coupon "
              + number(terms.coupon())
              + ", frequency "
              + terms.frequency()
              + (terms.type() == InstrumentTerms.InstrumentType.TREASURY
                  ? ""
                  : ", recovery " + number(terms.recovery()))
              + (held.arePresent() ? ", notional " + number(held.signedNotional(row)) : "");
        });
  }

  private void trades() {
    TradeColumns columns = new TradeColumns(table, terms);
    eachRow(
        row -> {
          TradeColumns.CdsTrade trade = columns.trade(row);
          return "traded "
              + trade.cds().tradeDate()
              + ", maturity "
              + trade.cds().maturity()
              + ", coupon "
              + number(trade.cds().coupon())
              + (Double.isNaN(trade.spread())
                  ? ", upfront per unit " + number(trade.upfront())
                  : ", spread " + number(trade.spread()))
              + ", notional "
              + number(trade.notional());
        });
  }

  private void quotes() {
    boolean hasRecovery = table.extraColumn("recovery").isPresent();
    if (!hasRecovery) {
      findings.fact("Needs", "a recovery, as with --recovery 0.4");
    }
    new QuoteFile(table, terms, new QuoteFile.Defaults(today, hasRecovery ? null : 0.0, null))
        .forEach(
            curve -> {
              if (read++ == 0) {
                String quotes =
                    Words.list(
                        curve.quotes().stream()
                            .map(quote -> quote.tenor() + " " + number(quote.coupon()))
                            .toList());
                findings.fact(
                    "First",
                    (curve.key().label() + " " + Objects.toString(curve.date(), "undated")).strip()
                        + ": "
                        + quotes);
              }
            },
            findings::refused);
    findings.fact("Curves", read);
  }

  private void panel() {
    DatedPanel panel = new PanelReader(table).read(new DateRange(), Unit.PERCENT, Unit.PERCENT);
    findings.dates(panel.dates());
    for (int i = 0; i < panel.names().size(); i++) {
      try {
        panel.column(i);
      } catch (IllegalArgumentException problem) {
        findings.refused(problem);
      }
    }
  }

  private void plain(String names) {
    Arrays.stream(names.split(" ", 0)).filter(name -> !name.isEmpty()).forEach(table::extraColumn);
    eachRow(
        row -> {
          row.requireSound();
          return "";
        });
  }

  private void eachRow(Function<Row, String> reading) {
    table.deferFaults();
    for (Row row : table) {
      try {
        String meaning = reading.apply(row);
        if (!meaning.isEmpty() && read++ == 0) {
          findings.fact("First", meaning);
        }
      } catch (IllegalArgumentException problem) {
        findings.refused(problem);
      }
    }
  }

  private void describeColumns(List<Row> sample) {
    Map<Integer, String> meanings = new HashMap<>();
    Map<String, Column> found = table.meanings();
    found.forEach((meaning, column) -> meanings.putIfAbsent(column.index(), meaning));
    for (Column column : table.columns()) {
      String heading = table.header().cell(column.index()).text();
      String meaning = meanings.get(column.index());
      if (meaning == null) {
        findings.column(heading, "not used", "");
      } else {
        Cell first =
            sample.stream()
                .map(row -> row.cell(column.index()))
                .filter(cell -> !cell.isMissing())
                .findFirst()
                .orElse(null);
        findings.column(
            heading,
            label(meaning, column),
            ColumnUnits.of(meaning, found.getOrDefault(meaning, column), first));
      }
    }
    found.forEach(
        (meaning, column) -> {
          if (column.index() < 0) {
            findings.column("--set " + column.fallback(), meaning, "");
          }
        });
  }

  /** A series is known by its heading, which says more as a maturity. */
  private static String label(String meaning, Column column) {
    int space = meaning.indexOf(' ');
    OptionalDouble years = Tenors.find(column.name());
    return space < 0
        ? meaning
        : meaning.substring(0, space)
            + (years.isPresent() ? " at " + Tenors.label(years.getAsDouble()) : "");
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
