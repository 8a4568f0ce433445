package org.creditkernel.cli.market;

import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.market.StandardCds;

/** The columns of a file of CDS trades. */
public final class TradeColumns {
  /** An upfront of at most 100, on a notional of at least this, is more likely in points. */
  private static final double LEAST_USUAL_NOTIONAL = 10_000;

  private final Table table;
  private final ContractColumns contracts;
  private final Column id;
  private final Column spread;
  private final Column upfront;

  /**
   * One row.
   *
   * @param cds the contract
   * @param notional its size, negative if protection was sold
   * @param spread the quoted spread, or NaN if the upfront is given
   * @param upfront the buyer's clean upfront per unit of notional, or NaN if the spread is given
   */
  public record CdsTrade(StandardCds cds, double notional, double spread, double upfront) {}

  /** Looks the columns up. */
  public TradeColumns(Table table, MarketTerms terms) {
    this.table = table;
    id = table.idColumn();
    contracts = new ContractColumns(table, terms);
    // Beside a column that has our name for one kind of quote, a synonym for the other is a remark.
    boolean bySpread = table.hasHeading("quoted_spread");
    boolean byUpfront = table.hasHeading("clean_upfront");
    upfront = bySpread ? table.exactColumn("clean_upfront") : table.optionalColumn("clean_upfront");
    spread =
        byUpfront
            ? table.exactColumn("quoted_spread")
            : upfront.isPresent()
                ? table.optionalColumn("quoted_spread")
                : table.column("quoted_spread");
    table.checkOtherColumns();
  }

  /** Returns the column of ids. */
  public Column id() {
    return id;
  }

  /** Returns a row's trade. */
  public CdsTrade trade(Row row) {
    StandardCds cds = contracts.cds(row);
    double amount = contracts.notional(row);
    if (row.cell(upfront).isMissing() && spread.isPresent()) {
      return new CdsTrade(cds, amount, row.cell(spread).yearlyRate("quoted_spread"), Double.NaN);
    }
    if (!row.cell(spread).isMissing()) {
      throw row.error(
          "has both a quoted_spread and a clean_upfront; keep one, as with --column clean_upfront=");
    }
    return new CdsTrade(cds, amount, Double.NaN, fraction(row.cell(upfront), amount));
  }

  private double fraction(Cell cell, double amount) {
    if (cell.hasUnit()) {
      return cell.number();
    }
    double paid = cell.amount();
    if (paid != 0 && Math.abs(paid) <= 100 && Math.abs(amount) >= LEAST_USUAL_NOTIONAL) {
      table.warn(
          "a bare upfront is read as an amount of currency, and some are small enough to be points; for points, write 12.5% or pass --column-unit clean_upfront=points");
    }
    return paid / amount;
  }
}
