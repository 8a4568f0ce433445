package org.creditkernel.cli.moments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.Choices;
import org.creditkernel.cli.text.Words;
import org.creditkernel.model.moments.ProbabilityMeasure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Means, variances and correlations of one or several firms' models. */
@Command(
    description = {
      "Print means, variances and correlations of the rate and of firms' hazards. With several firms, add their joint survival and default correlations.",
      "",
      "Output: horizon, statistic, of, with, value.",
      ""
    },
    footer =
        "%nExamples:%n  creditkernel moments docs/examples/hurd-yi.json --horizons 2,stationary"
            + "%n  creditkernel moments docs/examples/firm-i.json docs/examples/firm-j.json")
public final class MomentsCommand extends AbstractCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL.json",
      description =
          "One model a firm. Factors of the same name are shared, unless they differ and are in hazards alone.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--horizons",
      paramLabel = "LIST",
      description = "Years or tenors, and stationary for the limit (default: ${DEFAULT-VALUE}).")
  private String horizons = "1,2,5,10,stationary";

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "real-world (the default) or pricing.")
  private String measure = "real-world";

  @Option(names = "--correlation", paramLabel = "A,B,RHO", description = FirmFiles.CORRELATION_HELP)
  private List<String> correlations = new ArrayList<>();

  @Override
  public void run() {
    ProbabilityMeasure chosen = Choices.measure(measure);
    double[] years =
        Choices.items("--horizons", horizons).stream()
            .mapToDouble(
                text ->
                    Words.key(text).matches("stationary|inf|infinity")
                        ? Double.POSITIVE_INFINITY
                        : Choices.years("--horizons", text, 0))
            .toArray();
    FirmFiles firms = FirmFiles.read(inputs(), terminal(), files, 1, correlations, chosen);
    for (int firm = 0; firm < files.size(); firm++) {
      firms.firms().firm(firm).warnings().forEach(terminal()::warn);
    }
    MomentTable.print(firms, chosen, years, terminal());
  }
}
