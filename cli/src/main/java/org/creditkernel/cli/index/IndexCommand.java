package org.creditkernel.cli.index;

import java.nio.file.Path;
import org.creditkernel.cli.book.BondColumns;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.market.DatedCurves;
import org.creditkernel.cli.market.MarketOptions;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.market.QuoteOptions;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.IndexCds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Values index CDS from their own quotes, and from their names. */
@Command(
    description = {
      "Value index CDS from their own spread or price, and from their names, with the basis.",
      "Amounts are in currency, as paid by the protection buyer, and prices are per 100. Prints id, quoted_spread, price, clean_upfront, accrued, cash_settlement and maturity; with --names, also intrinsic_spread, intrinsic_price, intrinsic_upfront and basis."
    },
    footer = {
      "",
      "Example:",
      "  creditkernel index docs/examples/usd-rates.csv docs/examples/index-trades.csv \\",
      "    --names docs/examples/desk-quotes.csv --currency USD"
    })
public final class IndexCommand extends AbstractCommand {
  @Parameters(
      index = "0",
      paramLabel = "CURVE.csv",
      description = "The discount curve, as bootstrap reads it.")
  private Path curve = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "TRADES.csv",
      description =
          "trade_date,maturity,recovery,coupon,notional, and quoted_spread or price. The notional is the original one, and factor the share of it that is left.")
  private Path trades = Path.of("");

  @Option(
      names = "--names",
      paramLabel = "QUOTES.csv",
      description = "The CDS quotes of the names that have not defaulted, as bootstrap reads them.")
  private @Nullable Path names;

  @Option(
      names = "--weights",
      paramLabel = "FILE",
      description =
          "name,weight: which of those names are in the index. By default, all of them, equally.")
  private @Nullable Path weights;

  @Mixin private QuoteOptions quotes = new QuoteOptions();

  @Mixin private MarketOptions market = new MarketOptions();

  @Mixin private RefusedRows refused = new RefusedRows();

  /** Makes the command, for picocli to fill in. */
  public IndexCommand() {}

  @Override
  public void run() {
    if (names == null && weights != null) {
      throw new IllegalArgumentException("--weights needs the names' quotes; give --names");
    }
    RateFile rates = RateFile.read(inputs(), curve, market.terms(inputs()));
    DatedCurves curves = new DatedCurves(rates, 0);
    String header =
        "id,quoted_spread,price,clean_upfront,accrued,cash_settlement,maturity"
            + (names == null ? "" : ",intrinsic_spread,intrinsic_price,intrinsic_upfront,basis");
    try (Table table = inputs().table(trades, "trade_date", "maturity");
        CsvWriter out = terminal().csv(header.split(",", -1))) {
      IndexTrades columns = new IndexTrades(table, rates.terms(), names != null);
      Constituents constituents =
          names == null
              ? null
              : Constituents.read(inputs(), names, weights, quotes, rates, columns.firstDate());
      refused.forEach(
          table,
          columns.id(),
          out,
          terminal(),
          row -> {
            IndexTrades.IndexTrade trade = columns.trade(row);
            DiscountCurve discount = curves.on(trade.index().contract().tradeDate());
            out.text(table.id(row, columns.id()));
            MarketTerms.at(row.place(), () -> write(trade, discount, constituents, out)).endRow();
          });
    }
  }

  private static CsvWriter write(
      IndexTrades.IndexTrade trade,
      DiscountCurve discount,
      @Nullable Constituents constituents,
      CsvWriter out) {
    IndexCds.Level own = trade.level(discount);
    double notional = trade.notional();
    out.numberOrEmpty(own.quotedSpread())
        .numberOrEmpty(BondColumns.perHundred(own.price()))
        .numberOrEmpty(notional * own.cleanUpfront())
        .number(notional * own.accruedPremium())
        .numberOrEmpty(notional * own.cashSettlement())
        .text(trade.index().contract().maturity().toString());
    if (constituents == null) {
      return out;
    }
    IndexCds.Level intrinsic =
        trade.index().intrinsic(discount, constituents.on(trade.index().contract().tradeDate()));
    return out.numbers(
            intrinsic.quotedSpread(),
            BondColumns.perHundred(intrinsic.price()),
            notional * intrinsic.cleanUpfront())
        .numberOrEmpty(own.basisTo(intrinsic));
  }
}
