package org.creditkernel.cli.risk;

import java.nio.file.Path;
import java.util.List;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.market.DayQuotes;
import org.creditkernel.cli.market.MarketOptions;
import org.creditkernel.cli.market.QuoteOptions;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.terminal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Values a book on the day's quotes, with its exact risks. */
@Command(
    description = {
      "Value a book of CDS and bonds on the day's quotes, with its risks.",
      "Amounts are in currency, from the holder's side. Prints id, pv, clean_upfront, par_spread, cs01, a cs01 for each quoted tenor, ir01, recovery01, jump_to_default and name. A name whose quotes have no solution is reported, and its trades' cells are empty."
    },
    footer = {
      "",
      "Example:",
      "  creditkernel risk docs/examples/usd-rates.csv docs/examples/desk-quotes.csv \\",
      "    docs/examples/desk-book.csv --currency USD --totals"
    })
public final class RiskCommand extends AbstractCommand {
  @Parameters(
      index = "0",
      paramLabel = "CURVE.csv",
      description = "The discount curve, as bootstrap reads it.")
  private Path curve = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "QUOTES.csv",
      description = "The names' CDS quotes, as bootstrap reads them.")
  private Path quotes = Path.of("");

  @Parameters(
      index = "2",
      paramLabel = "BOOK.csv",
      description =
          "id,name,side,notional,maturity,coupon. Optional columns: type (cds or bond), start, factor, and a bond's conventions.")
  private Path book = Path.of("");

  @Option(
      names = "--totals",
      description = "Print totals by name and for the book, in place of each trade.")
  private boolean totals;

  @Option(
      names = "--ir01-by-quote",
      description = "Add an ir01 for each quote of the discount curve.")
  private boolean ir01ByQuote;

  @Option(
      names = "--scenarios",
      paramLabel = "FILE",
      description =
          "Print the profit and loss under each scenario instead; with --totals, by name too. Columns: scenario, and any of name, tenor, spread, spread_factor, rate, recovery and default.")
  private @Nullable Path scenarios;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Also write trades.csv, totals.csv, scenarios.csv and report.html.")
  private @Nullable Path folder;

  @Mixin private QuoteOptions quoteOptions = new QuoteOptions();

  @Mixin private MarketOptions market = new MarketOptions();

  @Mixin private RefusedRows refused = new RefusedRows();

  /** Makes the command, for picocli to fill in. */
  public RiskCommand() {}

  @Override
  public void run() {
    RateFile rates = RateFile.read(inputs(), curve, market.terms(inputs()));
    DayQuotes day =
        DayQuotes.read(
            inputs(), quotes, quoteOptions, rates.terms(), quoteOptions.date(), this::refuseCurve);
    Desk desk = BookFile.read(inputs(), book, rates, day, refused);
    List<Scenario> shifts =
        scenarios == null ? List.of() : ScenarioFile.read(inputs(), scenarios, desk);
    RiskTable table = new RiskTable(desk, ir01ByQuote || folder != null, terminal());
    List<ProfitAndLoss> outcomes = ProfitAndLoss.under(shifts, desk, table, terminal());
    if (scenarios != null) {
      ProfitAndLoss.write(outcomes, desk, totals, terminal()::csv);
    } else if (totals) {
      table.writeTotals(ir01ByQuote, terminal()::csv);
    } else {
      table.writeTrades(ir01ByQuote, terminal()::csv);
    }
    if (folder != null) {
      try (OutputFolder out = OutputFolder.at(folder)) {
        table.writeTrades(true, header -> out.csv("trades.csv", header));
        table.writeTotals(true, header -> out.csv("totals.csv", header));
        ProfitAndLoss.write(outcomes, desk, true, header -> out.csv("scenarios.csv", header));
        out.text("report.html", RiskReport.of(desk, table, outcomes));
        out.commit();
      }
    }
  }

  private void refuseCurve(IllegalArgumentException problem) {
    if (!refused.areSkipped()) {
      throw problem;
    }
    terminal().note("warning: " + problem.getMessage());
  }
}
