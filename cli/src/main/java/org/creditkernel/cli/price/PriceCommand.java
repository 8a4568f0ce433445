package org.creditkernel.cli.price;

import java.nio.file.Path;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prices of the instruments in a file, under the model in another. */
@Command(
    description = {
      "Price Treasuries, bonds and CDS under a model. Prices are per unit of notional: dirty for a bond, and the protection buyer's for a CDS.",
      "",
      "Columns: type (treasury, bond, cds) and maturity (years, or 5Y), and optionally id, coupon, frequency, recovery, recovery_of (face, treasury, market), accrual (yes, no), rating (under a rating model), notional, side (buy, sell), and a factor's name for its value in that row.",
      "Output: id, price, yield, spread, annuity, protection, par_spread; with notionals, value.",
      ""
    },
    footer =
        "%nExample:%n  creditkernel price docs/examples/hurd-yi.json docs/examples/book.csv --deltas")
public final class PriceCommand extends AbstractCommand {
  private static final int MAX_THREADS = 64;

  /** One thread reads and writes for all, so more than this seldom help. */
  private static final int USEFUL_THREADS = 8;

  @Parameters(index = "0", paramLabel = "MODEL.json", description = "The model.")
  private Path modelFile = Path.of("-");

  @Parameters(
      index = "1",
      paramLabel = "INSTRUMENTS.csv",
      description = "One instrument a row, of any number.")
  private Path instruments = Path.of("-");

  @Option(
      names = "--deltas",
      description =
          "Add the derivatives of the price and the par spread with respect to each factor.")
  private boolean deltas;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads that price (default: one a core, up to 8). Results do not depend on it.")
  private int threads = Math.min(USEFUL_THREADS, Runtime.getRuntime().availableProcessors());

  @Mixin private DatedInstruments dated = new DatedInstruments();

  @Mixin private RefusedRows refused = new RefusedRows();

  @Override
  public void run() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    ModelFile model = ModelFile.read(inputs(), modelFile, dated.valuationDate());
    model.model().warnings().forEach(terminal()::warn);
    try (Table table = InstrumentColumns.open(inputs(), instruments)) {
      new PricingRun(model, deltas, threads, refused, terminal()).price(table, dated);
    }
  }
}
