package org.creditkernel.cli.market;

import java.nio.file.Path;
import java.time.LocalDate;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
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
      "Amounts are in currency, as paid or gained by the protection buyer. Prints clean_upfront,"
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
  private static final double LARGEST_NOTIONAL = 1e18;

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

  /** Makes the command, for picocli to fill in. */
  public UpfrontCommand() {}

  @Override
  public void run() {
    MarketTerms terms = market.terms(inputs());
    RateFile rates = RateFile.read(inputs(), curve, terms);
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
      Blotter blotter = new Blotter(table, terms, rates);
      for (Row row : table) {
        blotter.convert(row, out);
      }
    }
  }

  /** The columns of a file of trades, and the curves on their dates. */
  private static final class Blotter {
    private final Table table;
    private final MarketTerms terms;
    private final DatedCurves curves;
    private final DatedCurves higherCurves;
    private final Column id;
    private final Column tradeDate;
    private final Column maturity;
    private final Column spread;
    private final Column upfront;
    private final Column recovery;
    private final Column coupon;
    private final Column notional;

    Blotter(Table table, MarketTerms terms, RateFile rates) {
      this.table = table;
      this.terms = terms;
      curves = new DatedCurves(rates, 0);
      higherCurves = new DatedCurves(rates, BASIS_POINT);
      id = table.optionalColumn("id");
      tradeDate = table.column("trade_date");
      maturity = table.column("maturity");
      upfront = table.optionalColumn("clean_upfront");
      spread =
          upfront.isPresent()
              ? table.optionalColumn("quoted_spread")
              : table.column("quoted_spread");
      recovery = table.column("recovery");
      coupon = table.column("coupon");
      notional = table.column("notional");
      table.checkOtherColumns();
    }

    void convert(Row row, CsvWriter out) {
      StandardCds cds = contract(row);
      double amount = row.cell(notional).number();
      if (!(amount > 0 && amount <= LARGEST_NOTIONAL)) {
        throw row.cell(notional).error("must be above 0 and at most 1e18; amounts are the buyer's");
      }
      DiscountCurve discount = curves.on(cds.tradeDate());
      DiscountCurve higher = higherCurves.on(cds.tradeDate());
      double quoted = quotedSpread(row, cds, discount, amount);
      CdsValue value = MarketTerms.at(row.place(), () -> IsdaModel.value(cds, discount, quoted));
      double clean = amount * value.cleanUpfront();
      double accrued = amount * cds.accruedPremium();
      out.numbers(clean, accrued, clean - accrued, quoted)
          .numberOrEmpty(amount * change(value, discount, quoted + BASIS_POINT))
          .numberOrEmpty(amount * change(value, higher, quoted))
          .number(amount * value.jumpToDefault())
          .text(cds.maturity().toString())
          .text(cds.cashSettlementDate().toString())
          .text(id.isPresent() ? row.cell(id).text() : Long.toString(table.count()))
          .endRow();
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

    private StandardCds contract(Row row) {
      LocalDate today = row.cell(tradeDate).date();
      LocalDate end = terms.cdsMaturity(row.cell(maturity), today);
      double running = row.cell(coupon).rate();
      double recovered = QuoteFile.recovery(row.cell(recovery));
      return MarketTerms.at(
          row.place(), () -> new StandardCds(today, end, running, recovered, terms.calendar()));
    }

    private double quotedSpread(Row row, StandardCds cds, DiscountCurve discount, double amount) {
      if (row.cell(upfront).isMissing() && spread.isPresent()) {
        return row.cell(spread).rate();
      }
      if (!row.cell(spread).isMissing()) {
        throw row.error("has both a quoted_spread and a clean_upfront; keep one");
      }
      // Points, such as 2.5%, are a fraction of the notional already.
      double fraction = row.cell(upfront).number() / (row.cell(upfront).hasUnit() ? 1 : amount);
      return MarketTerms.at(row.place(), () -> IsdaModel.quotedSpread(cds, discount, fraction));
    }
  }
}
