package org.creditkernel.cli.market;

import java.nio.file.Path;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.market.CdsValue;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.IsdaModel;
import org.creditkernel.market.StandardCds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Converts quoted CDS spreads to upfronts and back, under the ISDA standard model. */
@Command(
    description = {
      "Convert quoted CDS spreads to upfronts and back, under the ISDA standard model.",
      "Amounts are in currency, as paid or gained by the protection buyer; a negative notional is a sale. Prints clean_upfront,"
          + " accrued, cash_settlement, quoted_spread, cs01, ir01, jump_to_default, maturity,"
          + " settlement_date and id."
    },
    footer = {
      "",
      "Example:",
      "  creditkernel upfront docs/examples/usd-rates.csv docs/examples/cds-trades.csv"
          + " --currency USD"
    })
public final class UpfrontCommand extends AbstractCommand {
  private static final double BASIS_POINT = 1e-4;

  @Parameters(
      index = "0",
      paramLabel = "CURVE.csv",
      description = "instrument,tenor,rate, with deposit, swap and ois, or zero, par or forward.")
  private Path curve = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "TRADES.csv",
      description =
          "trade_date,maturity,quoted_spread,recovery,coupon,notional. A maturity may be a tenor."
              + " A clean_upfront in currency may stand in place of the quoted spread.")
  private Path trades = Path.of("");

  @Mixin private MarketOptions market = new MarketOptions();

  @Mixin private RefusedRows refused = new RefusedRows();

  /** Makes the command, for picocli to fill in. */
  public UpfrontCommand() {}

  @Override
  public void run() {
    RateFile rates = RateFile.read(inputs(), curve, market.terms(inputs()));
    DatedCurves curves = new DatedCurves(rates, 0);
    DatedCurves higherCurves = new DatedCurves(rates, BASIS_POINT);
    try (Table table = inputs().table(trades, "trade_date", "maturity");
        CsvWriter out =
            terminal()
                .csv(
                    "clean_upfront",
                    "accrued",
                    "cash_settlement",
                    "quoted_spread",
                    "cs01",
                    "ir01",
                    "jump_to_default",
                    "maturity",
                    "settlement_date",
                    "id")) {
      TradeColumns columns = new TradeColumns(table, rates.terms());
      refused.forEach(
          table,
          columns.id(),
          out,
          terminal(),
          row -> {
            TradeColumns.CdsTrade trade = columns.trade(row);
            MarketTerms.at(row.place(), () -> convert(trade, curves, higherCurves, out))
                .text(table.id(row, columns.id()))
                .endRow();
          });
    }
  }

  private static CsvWriter convert(
      TradeColumns.CdsTrade trade, DatedCurves curves, DatedCurves higherCurves, CsvWriter out) {
    StandardCds cds = trade.cds();
    double amount = trade.notional();
    DiscountCurve discount = curves.on(cds.tradeDate());
    DiscountCurve higher = higherCurves.on(cds.tradeDate());
    double quoted =
        Double.isNaN(trade.spread())
            ? IsdaModel.quotedSpread(cds, discount, trade.upfront())
            : trade.spread();
    CdsValue value = IsdaModel.value(cds, discount, quoted);
    double clean = amount * value.cleanUpfront();
    double accrued = amount * cds.accruedPremium();
    return out.numbers(clean, accrued, clean - accrued, quoted)
        .numberOrEmpty(amount * change(value, discount, quoted + BASIS_POINT))
        .numberOrEmpty(amount * change(value, higher, quoted))
        .number(amount * value.jumpToDefault())
        .text(cds.maturity().toString())
        .text(cds.cashSettlementDate().toString());
  }

  /** A quote at the very edge of the possible has an upfront, but no risk beyond that edge. */
  private static double change(CdsValue value, DiscountCurve discount, double quoted) {
    try {
      return IsdaModel.value(value.contract(), discount, quoted).cleanUpfront()
          - value.cleanUpfront();
    } catch (IllegalArgumentException beyondTheEdge) {
      return Double.NaN;
    }
  }
}
