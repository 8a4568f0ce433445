package org.creditkernel.cli.calibrate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.estimation.calibration.BootstrapIntervals;
import org.creditkernel.estimation.calibration.Calibration;
import org.creditkernel.estimation.calibration.Criterion;
import org.creditkernel.estimation.calibration.Diagnostics;
import org.creditkernel.estimation.calibration.Fit;
import org.creditkernel.estimation.calibration.Quotes;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.model.FactorModel;
import picocli.CommandLine.Option;

/** The options that say how to fit, as a picocli mixin. */
final class FitOptions {
  @Option(
      names = "--fix",
      paramLabel = "NAME[=VALUE]",
      split = ",",
      description =
          "Hold a parameter, such as r.kappa=0.2, lambda=0 or noise=10bp; with no value, at the model's.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--free",
      paramLabel = "NAME",
      split = ",",
      description = "Fit a parameter that is otherwise held, such as lambda0.")
  private List<String> freed = new ArrayList<>();

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      description = "iterated (default), kalman or unscented.")
  private String filter = "iterated";

  @Option(
      names = "--least-squares",
      description = "Minimise the squared pricing errors, in place of maximising the likelihood.")
  private boolean leastSquares;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Starts to climb from (default: 4). With 1, the model's values alone.")
  private int starts = 4;

  @Option(names = "--keep-wild", description = "Fit wild quotes too. They are reported either way.")
  private boolean keepWild;

  @Option(
      names = "--intervals",
      paramLabel = "N",
      description =
          "Add 95%% intervals by parametric bootstrap, from N simulated histories, such as 199.")
  private int replicas;

  @Option(names = "--seed", paramLabel = "N", description = "Of those histories (default: 1).")
  private long seed = 1;

  @Option(
      names = "--holdout",
      paramLabel = "FRACTION",
      description =
          "The last share of the dates, on which a second fit is tested out of sample (default: 0.2; 0 for none).")
  private double holdout = 0.2;

  /** Returns the named model, or the one in a file. */
  static FactorModel guess(Inputs inputs, Path model) {
    Optional<FactorModel> named = NamedModels.find(model.toString());
    if (named.isEmpty() && !Files.exists(model) && model.toString().matches("\\w[\\w-]*")) {
      throw new IllegalArgumentException(
          Words.quote(model.toString())
              + " is neither a file nor a named model; "
              + Words.suggest(model.toString(), NamedModels.NAMES));
    }
    return named.orElseGet(() -> ModelFile.readGuess(inputs, model));
  }

  /** Returns the calibration of a guess, given the argument that named it and all the quotes. */
  Calibration calibration(FactorModel guess, String argument, List<Quotes> quotes) {
    if (replicas != 0
        && (replicas < BootstrapIntervals.MIN_REPLICAS
            || replicas > BootstrapIntervals.MAX_REPLICAS)) {
      throw new IllegalArgumentException(
          "--intervals takes from 39 to 10,000 histories, not " + replicas);
    }
    if (!(holdout >= 0 && holdout <= 0.9)) {
      throw new IllegalArgumentException("--holdout must be from 0 to 0.9, not " + holdout);
    }
    Calibration calibration =
        Calibration.of(guess).filter(filter()).criterion(criterion()).starts(starts);
    if (NamedModels.freesLambda0(argument)) {
      calibration = calibration.free("lambda0");
    }
    for (String name : NamedModels.held(argument)) {
      calibration = calibration.hold(name);
    }
    for (String name : freed) {
      calibration = calibration.free(checked(name, quotes));
    }
    for (String setting : fixed) {
      int equals = setting.indexOf('=');
      calibration =
          equals < 0
              ? calibration.hold(checked(setting, quotes))
              : calibration.hold(
                  checked(setting.substring(0, equals), quotes),
                  Cell.ofOption("--fix", setting.substring(equals + 1)).number());
    }
    return keepWild ? calibration.keepWildQuotes() : calibration;
  }

  /** A calibration knows no columns until it fits, so it cannot check the name of a noise. */
  private static String checked(String text, List<Quotes> quotes) {
    String name = text.strip();
    if (name.startsWith("noise.")) {
      List<String> known =
          quotes.stream()
              .flatMap(panel -> panel.columns().stream())
              .map(column -> "noise." + column)
              .distinct()
              .toList();
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "there is no parameter " + Words.quote(name) + "; " + Words.suggest(name, known));
      }
    }
    return name;
  }

  boolean wantsIntervals() {
    return replicas != 0;
  }

  /** Tests a fit out of sample and, if asked, by bootstrap. A bootstrap that fails costs no fit. */
  Appraisal appraise(String step, Fit fit, Terminal terminal) {
    BootstrapIntervals intervals = null;
    if (wantsIntervals()) {
      try (Progress progress = terminal.progress("intervals of " + step, replicas)) {
        intervals = BootstrapIntervals.of(fit, replicas, seed, () -> progress.advance(1));
      } catch (IllegalArgumentException problem) {
        terminal.warn(step + ": there are no intervals: " + problem.getMessage());
      }
    }
    return new Appraisal(fit, Diagnostics.of(fit).outOfSample(holdout).orElse(null), intervals);
  }

  Filter filter() {
    return Cell.ofOption("--filter", filter).word(Filter.class);
  }

  /** One date's curve is always fitted by least squares. */
  Criterion criterion(Fit fit) {
    return fit.quotes().dates().size() == 1 ? Criterion.LEAST_SQUARES : criterion();
  }

  private Criterion criterion() {
    return leastSquares ? Criterion.LEAST_SQUARES : Criterion.LIKELIHOOD;
  }
}
