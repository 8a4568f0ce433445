package org.creditkernel.cli.spreads;

import java.nio.file.Path;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.terminal.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Estimates the dynamics of a spread index. */
@Command(
    description = {
      "Estimate the dynamics of a daily credit spread, and forecast it.",
      "Prints the estimates, and writes fit.json and report.html. Spreads are in percent, and a year has 250 observations."
    },
    footer =
        "%nExample:%n  creditkernel spreads docs/examples/spread-yields.csv --column baa \\%n"
            + "      --minus-column treasury --level 2.5 --out target/spreads")
public final class SpreadsCommand extends AbstractCommand {
  @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "Where to write.")
  private Path out = Path.of("");

  @Mixin private SpreadStudy study = new SpreadStudy();

  @Override
  public void run() {
    try (OutputFolder folder = OutputFolder.at(out)) {
      study.run(inputs(), terminal(), folder);
      folder.commit();
    }
    terminal().note("wrote " + out.resolve("fit.json") + " and " + out.resolve("report.html"));
  }
}
