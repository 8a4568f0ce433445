package org.creditkernel.cli.risk;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.creditkernel.cli.book.BondColumns;
import org.creditkernel.cli.book.CouponColumn;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.book.InstrumentTerms.InstrumentType;
import org.creditkernel.cli.book.PositionColumns;
import org.creditkernel.cli.book.SecurityTypes;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.market.CalendarWarning;
import org.creditkernel.cli.market.CurveKey;
import org.creditkernel.cli.market.DayQuotes;
import org.creditkernel.cli.market.KeyColumns;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.market.NameQuotes;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.market.FixedRateBond;
import org.creditkernel.market.StandardCds;

/** Reads a book of trades. */
final class BookFile {
  private static final int MOST_ROWS = 2_000_000;
  private static final double LARGEST_NOTIONAL = 1e18;

  private static final Pattern INDEX = Pattern.compile("(cds)?index(cds)?|cdx|itraxx");

  private final Table table;
  private final Desk desk;
  private final LocalDate today;
  private final MarketTerms terms;
  private final CalendarWarning holidays;
  private final Set<LocalDate> checkedMaturities = new HashSet<>();
  private final Map<CurveKey, NameQuotes> curves = new HashMap<>();

  private final Column id;
  private final KeyColumns keys;
  private final PositionColumns positions;
  private final Column side;
  private final CouponColumn coupons;
  private final SecurityTypes types;
  private final Column maturity;
  private final Column coupon;
  private final Column start;
  private final Column factor;
  private final Column recovery;
  private final Column frequency;
  private final Column settlementDays;
  private final BondColumns bonds;

  private long matured;
  private String firstMatured = "";

  private BookFile(Table table, Desk desk) {
    this.table = table;
    this.desk = desk;
    today = desk.day.date();
    terms = desk.rates.terms();
    holidays = new CalendarWarning(terms, table::warn);
    id = table.idColumn();
    keys = new KeyColumns(table);
    table.column("notional");
    positions = new PositionColumns(table);
    side = positions.side().isPresent() ? positions.side() : table.optionalColumn("side");
    coupons = new CouponColumn(table);
    types = new SecurityTypes(table, coupons);
    Optional<String> ofBonds = SecurityTypes.headingOfBonds(table);
    if (!types.areStated() && ofBonds.isPresent()) {
      throw table
          .header()
          .error(
              "has a column %s but no type, so it may hold bonds; pass --set type=bond or --set type=cds"
                  .formatted(Words.quote(ofBonds.get())));
    }
    maturity = table.column("maturity");
    coupon = table.column("coupon");
    start = table.optionalColumn("start", "start date", "effective date");
    factor = table.optionalColumn("factor", "index factor");
    recovery = table.extraColumn("recovery").asInFile();
    frequency = table.optionalColumn("frequency");
    settlementDays = table.optionalColumn("settlement_days");
    bonds = new BondColumns(table);
    table.checkOtherColumns();
  }

  static Desk read(Inputs inputs, Path path, RateFile rates, DayQuotes day, RefusedRows refused) {
    try (Table table = inputs.table(path, "notional", "maturity")) {
      BookFile file = new BookFile(table, new Desk(rates, day));
      refused.start(table);
      for (Row row : table) {
        if (table.count() > MOST_ROWS) {
          throw row.error("a book has at most " + MOST_ROWS + " trades; split it");
        }
        try {
          file.add(row);
        } catch (IllegalArgumentException problem) {
          String message = String.valueOf(problem.getMessage());
          refused.refuse(
              message.startsWith(row.place()) ? problem : row.error(message), inputs.terminal());
          file.desk.addSkipped(table.id(row, file.id));
        }
      }
      refused.finish(table, inputs.terminal());
      if (table.count() == 0) {
        throw new IllegalArgumentException(table.file() + ": has no trades under its header");
      }
      file.warnOfMatured();
      return file.desk;
    }
  }

  private void add(Row row) {
    String trade = table.id(row, id);
    if (types.isCash(row)) {
      desk.addSkipped(trade);
      return;
    }
    boolean isBond = isBond(row);
    LocalDate end =
        isBond ? row.cell(maturity).date() : terms.cdsMaturity(row.cell(maturity), today);
    double rate =
        isBond && !row.cell(coupon).isMissing()
            ? coupons.of(row, true)
            : row.cell(coupon).yearlyRate("coupon");
    double notional = notional(row);
    CurveKey key = keys.of(row);
    if (!end.isAfter(today)) {
      firstMatured = matured++ == 0 ? trade : firstMatured;
      desk.addMatured(trade, desk.day.has(key) ? curve(key, trade) : null);
      return;
    }
    if (terms.isForeign(key.currency())) {
      throw row.error(
          "is in %s, but the discount curve is that of %s; give each currency its own run"
              .formatted(Words.quote(key.currency()), terms.currency()));
    }
    NameQuotes curve = curve(key, trade);
    if (row.cell(recovery).rateOr(curve.recovery()) != curve.recovery()) {
      table.warn(
          "some trades' recoveries differ from their names', and are not used: every trade takes its name's");
    }
    if (isBond) {
      FixedRateBond bond =
          bonds.build(
              row,
              FixedRateBond.builder(today, end, rate)
                  .frequency(InstrumentColumns.frequency(row.cell(frequency), 2))
                  .settlementDays(row.cell(settlementDays).integerOr(0))
                  .calendar(terms.calendar()));
      desk.add(trade, curve, notional, (book, name) -> book.bond(name, bond, notional));
      return;
    }
    if (InstrumentColumns.frequency(row.cell(frequency), 4) != 4) {
      throw row.cell(frequency)
          .error("is not that of a standard CDS, which pays quarterly; for a bond, give the type");
    }
    LocalDate from = row.cell(start).isMissing() ? today : row.cell(start).date();
    boolean begun = !from.isAfter(today.plusDays(1));
    desk.add(
        trade,
        curve,
        begun ? -notional : 0,
        (book, name) -> book.cds(name, from, end, rate, notional));
    if (checkedMaturities.add(end)) {
      holidays.check(new StandardCds(today, end, 0, 0, terms.calendar()));
    }
  }

  private boolean isBond(Row row) {
    Cell stated = types.stated(row);
    if (stated.isMissing() || INDEX.matcher(Words.key(stated.text())).matches()) {
      return false;
    }
    InstrumentType type = types.of(row);
    if (type == InstrumentType.TREASURY) {
      throw row.error("is a treasury, which has no credit curve; the command bond values it");
    }
    return type == InstrumentType.BOND;
  }

  private NameQuotes curve(CurveKey key, String trade) {
    return curves.computeIfAbsent(
        key, unused -> desk.day.find(key, "the trade " + Words.quote(trade)));
  }

  private double notional(Row row) {
    if (side.isPresent() && row.cell(side).isMissing()) {
      throw row.error("has no side; write buy or sell");
    }
    double notional = positions.signedNotional(row);
    if (Math.abs(notional) > LARGEST_NOTIONAL) {
      throw row.error("has a notional above 1e18");
    }
    double left = row.cell(factor).rateOr(1);
    if (!(left > 0 && left <= 1)) {
      throw row.cell(factor).error("must be above 0 and at most 1");
    }
    return notional * left;
  }

  private void warnOfMatured() {
    if (matured > 0) {
      table.warn(
          "the trade "
              + Words.quote(firstMatured)
              + (matured > 1 ? " and " + (matured - 1) + " more have" : " has")
              + " matured by "
              + today
              + ", and "
              + (matured > 1 ? "are" : "is")
              + " worth 0");
    }
  }
}
