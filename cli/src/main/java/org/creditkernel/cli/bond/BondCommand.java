package org.creditkernel.cli.bond;

import java.nio.file.Path;
import java.time.LocalDate;
import org.creditkernel.cli.book.BondColumns;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.market.MarketOptions;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.FixedRateBond;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Converts between a dated bond's price, yield and Z-spread, and gives its duration. */
@Command(
    description = {
      "Give dated bonds' yields, Z-spreads, durations and convexities from their prices, and back.",
      "Prices are per 100 of face, and are paid on the settlement date. Prints id, price (clean), accrued, dirty_price, yield, modified_duration, convexity, z_spread and settlement_date."
    },
    footer = {
      "",
      "Example:",
      "  creditkernel bond docs/examples/bonds.csv --valuation-date 2024-06-14 \\",
      "    --curve docs/examples/usd-rates.csv --currency USD"
    })
public final class BondCommand extends AbstractCommand {
  @Parameters(
      paramLabel = "BONDS.csv",
      description =
          "maturity, coupon, and one of price, yield and z_spread. Optional columns: id, type, frequency, settlement_days or settlement_date, "
              + BondColumns.NAMES
              + ".")
  private Path bonds = Path.of("");

  @Option(
      names = {"--valuation-date", "--date"},
      required = true,
      paramLabel = "DATE",
      description = "Today.")
  private String date = "";

  @Option(
      names = "--curve",
      paramLabel = "CURVE.csv",
      description = "The discount curve, for Z-spreads.")
  private @Nullable Path curve;

  @Mixin private MarketOptions market = new MarketOptions();

  @Mixin private RefusedRows refused = new RefusedRows();

  /** Makes the command, for picocli to fill in. */
  public BondCommand() {}

  @Override
  public void run() {
    LocalDate today = Cell.ofOption("--valuation-date", date).date();
    MarketTerms terms = market.terms(inputs());
    DiscountCurve discount =
        curve == null ? null : RateFile.read(inputs(), curve, terms).curve(today);
    try (Table table = InstrumentColumns.open(inputs(), bonds);
        CsvWriter out =
            terminal()
                .csv(
                    "id",
                    "price",
                    "accrued",
                    "dirty_price",
                    "yield",
                    "modified_duration",
                    "convexity",
                    "z_spread",
                    "settlement_date")) {
      Column id = table.idColumn();
      QuotedBonds columns = new QuotedBonds(table, today, terms.calendar());
      table.checkOtherColumns();
      refused.forEach(
          table,
          id,
          out,
          terminal(),
          row -> {
            if (columns.isCash(row)) {
              out.endBlankRow(table.id(row, id));
              return;
            }
            FixedRateBond bond = columns.bond(row);
            double clean = columns.cleanPrice(row, bond, discount);
            MarketTerms.at(
                    row.place(), () -> write(bond, clean, discount, out.text(table.id(row, id))))
                .endRow();
          });
    }
  }

  private static CsvWriter write(
      FixedRateBond bond, double clean, @Nullable DiscountCurve discount, CsvWriter out) {
    double quotedYield = bond.quotedYield(clean);
    double price = BondColumns.perHundred(clean);
    double accrued = BondColumns.perHundred(bond.accruedInterest());
    return out.numbers(
            price,
            accrued,
            price + accrued,
            quotedYield,
            bond.modifiedDuration(quotedYield),
            bond.convexity(quotedYield))
        .numberOrEmpty(discount == null ? Double.NaN : bond.zSpread(discount, clean))
        .text(bond.settlementDate().toString());
  }
}
