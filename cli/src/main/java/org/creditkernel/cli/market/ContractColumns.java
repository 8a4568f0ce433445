package org.creditkernel.cli.market;

import java.time.LocalDate;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.market.StandardCds;

/** The columns that give a standard CDS and its size, in a file where each row has its own date. */
public final class ContractColumns {
  private static final double LARGEST_NOTIONAL = 1e18;

  private final MarketTerms terms;
  private final CalendarWarning holidays;
  private final Column tradeDate;
  private final Column maturity;
  private final Column recovery;
  private final Column coupon;
  private final Column notional;

  /** Looks the columns up. */
  public ContractColumns(Table table, MarketTerms terms) {
    this.terms = terms;
    holidays = new CalendarWarning(terms, table::warn);
    tradeDate = table.column("trade_date");
    maturity = table.column("maturity");
    recovery = table.column("recovery");
    coupon = table.column("coupon");
    notional = table.column("notional");
    if (table.has("side")) {
      table.warn(
          "the side is not used, and amounts are the protection buyer's; give a sale a negative notional");
    }
  }

  /** Returns a row's date. */
  public LocalDate tradeDate(Row row) {
    return row.cell(tradeDate).date();
  }

  /** Returns a row's contract. */
  public StandardCds cds(Row row) {
    LocalDate today = tradeDate(row);
    LocalDate end = terms.cdsMaturity(row.cell(maturity), today);
    double running = row.cell(coupon).yearlyRate("coupon");
    double recovered = QuoteFile.recovery(row.cell(recovery));
    StandardCds cds =
        MarketTerms.at(
            row.place(), () -> new StandardCds(today, end, running, recovered, terms.calendar()));
    holidays.check(cds);
    return cds;
  }

  /** Returns a row's size, which is negative if protection was sold. */
  public double notional(Row row) {
    double amount = row.cell(notional).amount();
    if (amount == 0 || Math.abs(amount) > LARGEST_NOTIONAL) {
      throw row.cell(notional)
          .error("must be above 0 and at most 1e18 in size; a sale's is negative");
    }
    return amount;
  }
}
