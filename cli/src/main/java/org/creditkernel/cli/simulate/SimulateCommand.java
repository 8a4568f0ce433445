package org.creditkernel.cli.simulate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.Choices;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.moments.FirmFiles;
import org.creditkernel.cli.price.InstrumentFile;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Words;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.model.rating.RatingModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Paths, default times, rating paths, Monte Carlo prices and noisy panels. */
@Command(
    description = {
      "Simulate paths, default times, ratings, prices or a noisy panel. A seed gives the same output on any number of threads.",
      "",
      "  paths MODEL.json                   the factors, the rate and the hazard at each step",
      "  defaults MODEL.json...             default times; one model a firm, sharing factors by name",
      "  ratings MODEL.json                 changes of rating, for a model with ratings",
      "  prices MODEL.json INSTRUMENTS.csv  Monte Carlo prices, standard errors and closed forms",
      "  claims MODEL.json CLAIMS.csv       options on bonds and spreads, and claims in formulas",
      "  panel MODEL.json                   dated quotes with noise, which calibrate reads",
      ""
    },
    footer =
        "%nExamples:%n  creditkernel simulate paths docs/examples/hurd-yi.json --paths 2 --years 1"
            + "%n  creditkernel simulate prices docs/examples/hurd-yi.json docs/examples/book.csv")
public final class SimulateCommand extends AbstractCommand {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "WHAT",
      description = "paths, defaults, ratings, prices, claims or panel.")
  private String what = "";

  @Parameters(index = "1..*", paramLabel = "FILE", description = "Its files, as above.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--paths",
      paramLabel = "N",
      description =
          "How many (default: 10 for paths, 10000 for prices and claims, otherwise 1000).")
  private @Nullable Long paths;

  @Option(names = "--years", paramLabel = "T", description = "The horizon (default: 10).")
  private String years = "10";

  @Option(
      names = "--steps-per-year",
      paramLabel = "N",
      description = "At least so many (default: 12 for paths, 24 for claims, otherwise 48).")
  private @Nullable Integer stepsPerYear;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description = "real-world or pricing (default: pricing for ratings, otherwise real-world).")
  private @Nullable String measure;

  @Option(names = "--seed", paramLabel = "N", description = "Any whole number (default: 1).")
  private long seed = 1;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one a core, up to 16.")
  private int threads = Math.min(16, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--copies",
      paramLabel = "N",
      description = "defaults: so many firms of each model, with the same hazard.")
  private int copies = 1;

  @Option(
      names = "--by-path",
      description = "defaults: one row a path, with the share of firms that survive.")
  private boolean byPath;

  @Option(
      names = "--correlation",
      paramLabel = "A,B,RHO",
      description = "defaults: " + FirmFiles.CORRELATION_HELP)
  private List<String> correlations = new ArrayList<>();

  @Mixin private PanelOptions panel = new PanelOptions();
  @Mixin private DatedInstruments dated = new DatedInstruments();

  @Mixin private RefusedRows refused = new RefusedRows();

  @Override
  public void run() {
    Subject subject = subject();
    Objects.requireNonNull(spec)
        .commandLine()
        .getParseResult()
        .matchedOptions()
        .forEach(option -> subject.check(option.longestName()));
    checkFiles(subject);
    Batches batches = new Batches(paths == null ? subject.paths() : paths, threads, terminal());
    int steps = stepsPerYear == null ? subject.stepsPerYear() : stepsPerYear;
    double horizon = Choices.years("--years", years, 1e-6);
    // A rating model's generator is risk-neutral, so its factors are too unless the user says not.
    String usual = subject == Subject.RATINGS ? "pricing" : "real-world";
    ProbabilityMeasure chosen = Choices.measure(measure == null ? usual : measure);
    PathTables tables = new PathTables(batches, chosen, horizon, steps, seed);
    switch (subject) {
      case PATHS -> tables.factors(modelUnder(chosen));
      case DEFAULTS -> defaults(tables, chosen);
      case RATINGS -> tables.ratings(ratingModel());
      case PRICES -> prices(new PriceTable(batches, steps, seed));
      case CLAIMS -> claims(batches, steps);
      case PANEL -> panel.print(factorModel(), horizon, seed, terminal());
    }
  }

  private Subject subject() {
    for (Subject subject : Subject.values()) {
      if (subject.word().equals(Words.key(what))) {
        return subject;
      }
    }
    List<String> words = Arrays.stream(Subject.values()).map(Subject::word).toList();
    throw new IllegalArgumentException(
        "first say what to simulate, in place of "
            + Words.quote(what)
            + "; "
            + Words.suggest(what, words));
  }

  private void checkFiles(Subject subject) {
    int needed = subject == Subject.PRICES || subject == Subject.CLAIMS ? 2 : 1;
    if (files.size() < needed || (files.size() > needed && subject != Subject.DEFAULTS)) {
      throw new IllegalArgumentException(
          "simulate "
              + subject.word()
              + " takes "
              + (needed == 2 ? "MODEL.json and INSTRUMENTS.csv" : "MODEL.json")
              + ", but was given "
              + files.size()
              + (files.size() == 1 ? " file" : " files"));
    }
  }

  private ModelFile modelUnder(ProbabilityMeasure chosen) {
    ModelFile file = ModelFile.read(inputs(), files.get(0));
    file.doubts().warnOfForecasts(terminal(), chosen);
    return file;
  }

  private FactorModel factorModel() {
    FactorModel model = modelUnder(ProbabilityMeasure.REAL_WORLD).factorModel();
    model.warnings().forEach(terminal()::warn);
    return model;
  }

  private RatingModel ratingModel() {
    if (ModelFile.read(inputs(), files.get(0)).model() instanceof RatingModel rated) {
      return rated;
    }
    throw new IllegalArgumentException(
        Inputs.nameOf(files.get(0)) + ": rating paths need a model with a \"ratings\" section");
  }

  private void defaults(PathTables tables, ProbabilityMeasure chosen) {
    FirmFiles firms = FirmFiles.read(inputs(), terminal(), files, copies, correlations, chosen);
    if (byPath) {
      tables.survivors(firms);
    } else {
      tables.defaults(firms);
    }
  }

  private void claims(Batches batches, int steps) {
    CreditModel model = ModelFile.read(inputs(), files.get(0)).model();
    model.warnings().forEach(terminal()::warn);
    try (Table table = inputs().table(files.get(1), "maturity")) {
      new ClaimTable(model, table).print(batches, steps, seed, refused);
    }
  }

  private void prices(PriceTable prices) {
    ModelFile model = ModelFile.read(inputs(), files.get(0), dated.valuationDate());
    model.model().warnings().forEach(terminal()::warn);
    try (Table table = InstrumentColumns.open(inputs(), files.get(1))) {
      prices.print(
          model.model(),
          InstrumentFile.read(table, model, dated, refused, terminal(), PriceTable.MAX_INSTRUMENTS),
          table.file(),
          refused);
      refused.finish(table, terminal());
    }
  }
}
