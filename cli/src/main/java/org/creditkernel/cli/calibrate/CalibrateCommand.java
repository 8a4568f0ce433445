package org.creditkernel.cli.calibrate;

import java.nio.file.Path;
import org.creditkernel.cli.command.AbstractCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A factor model fitted to histories of quotes. */
@Command(
    description = {
      "Fit a factor model to histories of rates, bond prices and CDS spreads. The short rate is fitted first, and then each firm's hazard given the filtered rates.",
      "",
      "A panel has a column of days or months, and a column for each maturity or bond. A panel of one date is fitted as a single curve.",
      "Writes model.json, states.csv, fitted.csv, fit.json, filter.json and report.html, and the same in a folder for each firm. Prints the parameters. Exits 1 if a fit fails or does not converge.",
      ""
    },
    footer =
        "%nExample:%n  creditkernel calibrate cir --par-yields docs/examples/calibrate-par-yields.csv --out target/cir")
public final class CalibrateCommand extends AbstractCommand implements IExitCodeGenerator {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description =
          "A model file with the structure and a first guess, or one of vasicek, cir, inverse-cir, vasicek-2, vasicek-3, cir-2, cir-3 (rates), duffee, duffee-2, hurd-yi, chen (with a hazard).")
  private Path model = Path.of("-");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the results go.")
  private Path out = Path.of(".");

  @Mixin private QuoteFiles files = new QuoteFiles();
  @Mixin private SideFiles side = new SideFiles();
  @Mixin private FitOptions options = new FitOptions();

  private boolean converged;

  @Override
  public void run() {
    converged = new CalibrationRun(inputs(), terminal(), files, side, options, out).fit(model);
  }

  @Override
  public int getExitCode() {
    return converged ? 0 : 1;
  }
}
