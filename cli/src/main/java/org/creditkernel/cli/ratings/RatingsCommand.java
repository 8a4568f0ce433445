package org.creditkernel.cli.ratings;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.transitions.Estimation;
import org.creditkernel.cli.transitions.RatingFile;
import org.creditkernel.cli.transitions.RatingTable;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.model.rating.Repair;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Pricer;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The generator of a transition table, and probabilities and spreads by rating. */
@Command(
    description = {
      "Print the yearly generator of a rating transition table, or probabilities and spreads by rating at any horizon.",
      "",
      "The table holds fractions, percent, counts or a generator, with or without labels, a default row and a column of withdrawn ratings. For a model file with \"ratings\", probabilities are under the pricing measure.",
      ""
    },
    footer =
        "%nExamples:%n  creditkernel ratings docs/examples/transitions.csv --transitions 5%n  creditkernel ratings docs/examples/lando.json --defaults 1,5,10")
public final class RatingsCommand extends AbstractCommand {
  private static final int MAX_HORIZONS = 1000;

  @Parameters(paramLabel = "TABLE.csv|MODEL.json", description = "The transitions, or a model.")
  private Path file = Path.of("-");

  @Option(
      names = "--transitions",
      paramLabel = "YEARS",
      description = "Print the transition probabilities over this time.")
  private @Nullable String transitions;

  @Option(
      names = "--defaults",
      paramLabel = "YEARS",
      split = ",",
      description =
          "Print each rating's default probability at these times; for a model, its zero-coupon bond and CDS too.")
  private List<String> defaults = List.of();

  @Option(
      names = "--recovery",
      paramLabel = "R",
      description = "The recovery of face of those bonds and CDS (default: 0.4).")
  private @Nullable String recovery;

  @Option(
      names = "--horizon",
      paramLabel = "YEARS",
      description = "The time that the table covers (default: 1). Picks among stacked tables.")
  private @Nullable String horizon;

  @Option(
      names = "--names",
      paramLabel = "NAME",
      split = ",",
      description = "The ratings' names, in the order of the rows and without default.")
  private List<String> names = List.of();

  @Option(names = "--counts", description = "Read the table as counts, even if they are not whole.")
  private boolean counts;

  @Option(
      names = "--withdrawn-omitted",
      description =
          "The column of withdrawn ratings is left out, so rows fall short: share out the rest.")
  private boolean withdrawnOmitted;

  @Option(
      names = "--firm-years",
      paramLabel = "YEARS",
      split = ",",
      description = "The time at risk in each rating, for a table that counts every move.")
  private List<String> firmYears = List.of();

  @Option(
      names = "--repair",
      paramLabel = "METHOD",
      description = "For negative intensities: weighted (default), nearest or diagonal.")
  private @Nullable String repair;

  @Option(
      names = "--histories",
      description =
          "The file has a row for each rating action: firm, date, rating. Needs --names; --from and --to set the period.")
  private boolean histories;

  @Mixin private DateRange period = new DateRange();

  @Option(
      names = "--fit-scale",
      paramLabel = "SPREADS.csv",
      description =
          "Fit the weights of a model's scale to zero-coupon spreads: rating, maturity, spread, and any factors.")
  private @Nullable Path spreads;

  @Override
  public void run() {
    if (!histories
        && !(period.first().equals(LocalDate.MIN) && period.last().equals(LocalDate.MAX))) {
      throw new IllegalArgumentException("--from and --to need --histories");
    }
    if (transitions != null && !defaults.isEmpty()) {
      throw new IllegalArgumentException("give --transitions or --defaults, not both");
    }
    if (defaults.size() > MAX_HORIZONS) {
      throw new IllegalArgumentException("--defaults takes at most " + MAX_HORIZONS + " times");
    }
    RatingModel model = file.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? model() : null;
    if (spreads != null) {
      if (model == null || transitions != null || !defaults.isEmpty()) {
        throw new IllegalArgumentException(
            "--fit-scale needs a model file, and neither --transitions nor --defaults");
      }
      SpreadsByRating.fit(inputs(), spreads, model, recovered());
      return;
    }
    if (recovery != null && (model == null || defaults.isEmpty())) {
      throw new IllegalArgumentException("--recovery needs a model file and --defaults");
    }
    RatingGenerator generator = model == null ? estimate() : model.generator();
    DoubleFunction<DMatrixRMaj> law = model == null ? generator::transitions : model::transitions;
    if (!defaults.isEmpty()) {
      printDefaults(generator.ratings(), law, model);
    } else if (transitions != null) {
      print(generator.ratings(), law.apply(Cell.ofOption("--transitions", transitions).tenor()));
    } else {
      print(generator.ratings(), generator.intensities());
    }
  }

  private double recovered() {
    return recovery == null ? 0.4 : Cell.ofOption("--recovery", recovery).rate();
  }

  private RatingModel model() {
    if (horizon != null
        || histories
        || repair != null
        || counts
        || withdrawnOmitted
        || !names.isEmpty()
        || !firmYears.isEmpty()) {
      throw new IllegalArgumentException(
          "--horizon, --names, --counts, --withdrawn-omitted, --firm-years, --histories and --repair are for a table; a model file has its own keys for them");
    }
    ModelFile model = ModelFile.read(inputs(), file);
    if (!(model.model() instanceof RatingModel rated)) {
      throw model
          .json()
          .error("this command takes a model with \"ratings\" and without \"curves\"");
    }
    return rated;
  }

  private RatingGenerator estimate() {
    if (histories) {
      if (horizon != null || repair != null || counts || withdrawnOmitted || !firmYears.isEmpty()) {
        throw new IllegalArgumentException(
            "--horizon, --counts, --withdrawn-omitted, --firm-years and --repair do not apply to --histories");
      }
      return HistoryFile.generator(
          inputs(), file, names.stream().map(String::strip).toList(), period);
    }
    double years = horizon == null ? 1 : Cell.ofOption("--horizon", horizon).tenor();
    Repair method =
        repair == null ? Repair.WEIGHTED : Cell.ofOption("--repair", repair).word(Repair.class);
    double[] atRisk =
        firmYears.stream()
            .mapToDouble(text -> Cell.ofOption("--firm-years", text).number())
            .toArray();
    RatingTable table = RatingFile.read(inputs(), file, years);
    try {
      table = names.isEmpty() ? table : table.named(names.stream().map(String::strip).toList());
      if (atRisk.length > 0) {
        return RatingGenerator.ofMoves(table.ratings(), table.numbers(), atRisk);
      }
      Estimation estimation = Estimation.of(table, counts, withdrawnOmitted, method);
      estimation.report(Inputs.nameOf(file), terminal());
      return estimation.generator();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Inputs.nameOf(file) + ": " + e.getMessage(), e);
    }
  }

  private void print(List<String> ratings, DMatrixRMaj matrix) {
    List<String> states = Stream.concat(ratings.stream(), Stream.of("default")).toList();
    try (CsvWriter out = terminal().csv()) {
      out.text("from");
      states.forEach(out::text);
      out.endRow();
      double[][] rows = matrix.get2DData();
      for (int i = 0; i < rows.length; i++) {
        out.text(states.get(i)).numbers(rows[i]).endRow();
      }
    }
  }

  private void printDefaults(
      List<String> ratings, DoubleFunction<DMatrixRMaj> law, @Nullable RatingModel model) {
    double[] times =
        defaults.stream().mapToDouble(text -> Cell.ofOption("--defaults", text).tenor()).toArray();
    List<DMatrixRMaj> matrices = Arrays.stream(times).mapToObj(law).toList();
    double recovered = recovered();
    String header =
        "rating,horizon,default_probability" + (model == null ? "" : ",price,spread,par_spread");
    try (CsvWriter out = terminal().csv(header.split(",", -1))) {
      for (int i = 0; i < ratings.size(); i++) {
        RatingModel firm = model == null ? null : model.withRating(ratings.get(i));
        for (int k = 0; k < times.length; k++) {
          out.text(ratings.get(i)).number(times[k]).number(matrices.get(k).get(i, ratings.size()));
          if (firm != null) {
            firm.warnings().forEach(terminal()::warn);
            Bond bond = Bond.of(times[k]).withRecovery(recovered, RecoveryOf.FACE);
            out.number(Pricer.price(firm, bond))
                .numberOrEmpty(Pricer.measure(Measure.SPREAD, firm, bond))
                .numberOrEmpty(Pricer.parSpread(firm, Cds.of(times[k], 0, recovered)));
          }
          out.endRow();
        }
      }
    }
  }
}
