package org.creditkernel.cli.curves;

import java.nio.file.Path;
import java.time.LocalDate;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.Choices;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.cli.text.Cell;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A model's curves by maturity. */
@Command(
    description = {
      "Print or draw a model's yields, spreads, survival and correlation by maturity.",
      "",
      "Output: maturity, discount (P), risky_discount (V), yield, risky_yield, spread, survival (risk-neutral), forward_survival (V/P), cds_spread, correlation (of rate and hazard).",
      ""
    },
    footer = "%nExample:%n  creditkernel curves docs/examples/hurd-yi.json --out target/curves")
public final class CurvesCommand extends AbstractCommand {
  @Parameters(paramLabel = "MODEL.json", description = "The model.")
  private Path file = Path.of("-");

  @Option(
      names = "--maturities",
      paramLabel = "LIST",
      description = "Years or tenors (default: ${DEFAULT-VALUE}).")
  private String maturities = "1M,3M,6M,1,2,3,4,5,7,10,15,20,25,30";

  @Option(
      names = "--recovery",
      paramLabel = "R",
      description = "The recovery of the CDS (default: ${DEFAULT-VALUE}).")
  private double recovery = 0.4;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "The measure of the correlation: real-world (the default) or pricing.")
  private String measure = "real-world";

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Also write report.html, with the pictures, and curves.csv.")
  private @Nullable Path folder;

  @Option(
      names = "--valuation-date",
      paramLabel = "DATE",
      description = "Today, for a model's dated curves.")
  private @Nullable String valuationDate;

  @Override
  public void run() {
    if (!(recovery >= 0 && recovery <= 1)) {
      throw new IllegalArgumentException("--recovery must be from 0 to 1, not " + recovery);
    }
    double[] years = Choices.maturities(maturities);
    LocalDate today =
        valuationDate == null ? null : Cell.ofOption("--valuation-date", valuationDate).date();
    ModelFile model = ModelFile.read(inputs(), file, today);
    model.model().warnings().forEach(terminal()::warn);
    model.doubts().warnOfForecasts(terminal(), Choices.measure(measure));
    model.doubts().warnOfRecovery(terminal(), recovery);
    ModelCurves curves = curves(model, years);
    try (CsvWriter out = terminal().csv(ModelCurves.header())) {
      curves.write(out);
    }
    if (folder != null) {
      draw(model, curves, years, folder);
    }
  }

  private void draw(ModelFile model, ModelCurves curves, double[] years, Path into) {
    try (OutputFolder out = OutputFolder.at(into)) {
      out.text(
          "report.html",
          CurvesPage.html(
              model.name().isEmpty() ? String.valueOf(file.getFileName()) : model.name(),
              model.model().warnings(),
              curves(model, CurvesPage.fineMaturities(years)),
              curves,
              recovery,
              Choices.measure(measure)));
      try (CsvWriter csv = out.csv("curves.csv", ModelCurves.header())) {
        curves.write(csv);
      }
      out.commit();
    }
    terminal().note("wrote " + into.resolve("report.html"));
  }

  private ModelCurves curves(ModelFile model, double[] years) {
    var chosen = Choices.measure(measure);
    try {
      return new ModelCurves(model.model(), years, recovery, chosen, terminal()::warn);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Inputs.nameOf(file) + ": " + e.getMessage(), e);
    }
  }
}
