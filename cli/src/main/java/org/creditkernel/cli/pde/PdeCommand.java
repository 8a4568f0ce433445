package org.creditkernel.cli.pde;

import java.nio.file.Path;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.table.Table;
import org.creditkernel.pricing.pde.PricingPde;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prices by finite differences. */
@Command(
    description = {
      "Price by finite differences, under any one-factor diffusion and with or without ratings.",
      "",
      "The model is a model file with one factor, or has formulas in t and x for drift, volatility, rate and hazard, with a value and a grid. The rows are those of the price command, or have the type claim and formulas for payoff, flow and at_default; with a spread_tenor, the payoff is a formula in spread.",
      "Output: id, price, delta, and an estimate of the price's error.",
      ""
    },
    footer = "%nExample:%n  creditkernel pde docs/examples/diffusion.json docs/examples/claims.csv")
public final class PdeCommand extends AbstractCommand {
  @Parameters(index = "0", paramLabel = "MODEL.json", description = "The model.")
  private Path model = Path.of("-");

  @Parameters(
      index = "1",
      paramLabel = "CLAIMS.csv",
      description = "One instrument or claim a row.")
  private Path claims = Path.of("-");

  @Option(
      names = "--intervals",
      paramLabel = "N",
      description = "Intervals in the factor, an even number (default: ${DEFAULT-VALUE}).")
  private int intervals = PricingPde.DEFAULT_SIZE;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Steps in time over a claim's life (default: ${DEFAULT-VALUE}).")
  private int steps = PricingPde.DEFAULT_SIZE;

  @Mixin private RefusedRows refused = new RefusedRows();

  @Override
  public void run() {
    EquationFile equation = EquationFile.read(inputs(), model, intervals, steps);
    try (Table table = InstrumentColumns.open(inputs(), claims)) {
      new ClaimRows(equation, table, terminal()).solve(refused);
    }
  }
}
