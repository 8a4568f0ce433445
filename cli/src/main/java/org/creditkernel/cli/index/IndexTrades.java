package org.creditkernel.cli.index;

import java.time.LocalDate;
import org.creditkernel.cli.book.BondColumns;
import org.creditkernel.cli.market.ContractColumns;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.IndexCds;
import org.creditkernel.market.StandardCds;
import org.jspecify.annotations.Nullable;

/** The columns of a file of index trades. */
final class IndexTrades {
  private final Table table;
  private final ContractColumns contracts;
  private final Column id;
  private final Column spread;
  private final Column price;
  private final Column factor;
  private final boolean mayBeUnquoted;

  /** One row. Its spread or its price is NaN, or both are. */
  record IndexTrade(IndexCds index, double notional, double spread, double price) {
    /** The level at the index's own quote; without one, only the accrued premium is known. */
    IndexCds.Level level(DiscountCurve discount) {
      if (!Double.isNaN(spread)) {
        return index.atSpread(discount, spread);
      }
      return Double.isNaN(price)
          ? new IndexCds.Level(
              spread, price, Double.NaN, index.factor() * index.contract().accruedPremium())
          : index.atPrice(discount, price);
    }
  }

  IndexTrades(Table table, MarketTerms terms, boolean mayBeUnquoted) {
    this.table = table;
    this.mayBeUnquoted = mayBeUnquoted;
    id = table.idColumn();
    contracts = new ContractColumns(table, terms);
    spread = table.optionalColumn("quoted_spread");
    price = table.optionalColumn("price");
    factor = table.optionalColumn("factor", "index factor");
    table.checkOtherColumns();
  }

  Column id() {
    return id;
  }

  /** Returns the first trade's date, if there is a trade. */
  @Nullable LocalDate firstDate() {
    return table.sample().stream().findFirst().map(contracts::tradeDate).orElse(null);
  }

  IndexTrade trade(Row row) {
    StandardCds cds = contracts.cds(row);
    double left = row.cell(factor).rateOr(1);
    boolean bySpread = !row.cell(spread).isMissing();
    boolean byPrice = !row.cell(price).isMissing();
    if (bySpread && byPrice) {
      throw row.error("has both a quoted_spread and a price; keep one, as with --column price=");
    }
    if (!bySpread && !byPrice && !mayBeUnquoted) {
      throw row.error("needs a quoted_spread or a price, or else the option --names");
    }
    return new IndexTrade(
        MarketTerms.at(row.place(), () -> new IndexCds(cds, left)),
        contracts.notional(row),
        bySpread ? row.cell(spread).yearlyRate("quoted_spread") : Double.NaN,
        byPrice ? BondColumns.quotedPrice(row.cell(price)) : Double.NaN);
  }
}
