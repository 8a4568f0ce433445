package org.creditkernel.cli.spreads;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.estimation.spreads.JumpProcess.SameDay;
import org.creditkernel.estimation.spreads.KernelEstimator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options of the {@code spreads} command, as a picocli mixin, and the study that they ask for.
 */
final class SpreadStudy {
  @Mixin private SpreadSource source = new SpreadSource();

  @Option(
      names = "--jumps",
      paramLabel = "KIND",
      description =
          "aligned: a day's jumps all go one way (default); independent: they may cancel; none: fit no model of the log spread.")
  private String jumps = "aligned";

  @Option(
      names = "--bandwidth",
      paramLabel = "PERCENT",
      description = "Width of the kernel (default: 3 sd n^-0.2).")
  private @Nullable String bandwidth;

  @Mixin private Questions questions = new Questions();

  /** Starts with every option at its default. */
  SpreadStudy() {}

  /** Prints the estimates and any warnings, and adds the output files to the folder. */
  void run(Inputs inputs, Terminal terminal, OutputFolder folder) {
    String kind = Cell.ofOption("--jumps", jumps).word("aligned", "independent", "none");
    SameDay sameDay =
        kind.equals("none") ? null : Cell.ofOption("--jumps", kind).word(SameDay.class);
    List<String> warnings = new ArrayList<>();
    SpreadSource.Spreads spreads = source.read(inputs, sameDay != null, warnings);
    DatedSpread spread = spreads.main();
    Questions.Asked asked = questions.about(spread.series(), sameDay != null);
    KernelEstimator kernel = kernel(spread);
    Fits fits = spread.explaining(() -> new Fits(spread.series(), kernel, sameDay, warnings));
    Projections projections = new Projections(fits, asked, spreads, warnings);

    warnings.forEach(terminal::warn);
    folder.text("fit.json", FitJson.of(spread, fits, projections, warnings).toText());
    folder.text("report.html", SpreadReport.of(spreads, fits, projections, warnings).toHtml());
    projections.writePaths(folder);
    try (CsvWriter out = terminal.csv("model", "parameter", "estimate", "standard_error")) {
      for (Model model : fits.models()) {
        model
            .fit()
            .parameters()
            .forEach(
                (name, estimate) ->
                    out.text(model.key())
                        .text(name)
                        .numberOrEmpty(estimate.value())
                        .numberOrEmpty(estimate.standardError())
                        .endRow());
      }
    }
  }

  private KernelEstimator kernel(DatedSpread spread) {
    if (bandwidth == null) {
      return KernelEstimator.of(spread.series());
    }
    Cell cell = Cell.ofOption("--bandwidth", bandwidth);
    double width = cell.rate(Unit.PERCENT, Unit.PERCENT);
    if (width <= 0) {
      throw cell.error("is not positive; give a width in percent, such as 0.15");
    }
    return KernelEstimator.of(spread.series(), width);
  }
}
