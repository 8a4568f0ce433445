package org.creditkernel.cli.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Words;
import org.creditkernel.estimation.calibration.Calibration;
import org.creditkernel.estimation.calibration.FirmFit;
import org.creditkernel.estimation.calibration.Fit;
import org.creditkernel.estimation.calibration.FittedParameter;
import org.creditkernel.estimation.calibration.Quotes;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/** One run of {@code calibrate}: the rates into a folder, and each firm into a folder within it. */
final class CalibrationRun {
  private static final int TICKS = 100;
  private static final int MAX_NAME = 100;

  private final Inputs inputs;
  private final Terminal terminal;
  private final QuoteFiles files;
  private final FitOptions options;
  private final Path out;
  private final Map<String, Source> sources = new LinkedHashMap<>();

  /** Every firm, in the order of the command line. One that is still to be fitted has no fit. */
  private final Map<String, FirmFit> firms = new LinkedHashMap<>();

  /** Prepares a run that writes to {@code out}. */
  CalibrationRun(Inputs inputs, Terminal terminal, QuoteFiles files, FitOptions options, Path out) {
    this.inputs = inputs;
    this.terminal = terminal;
    this.files = files;
    this.options = options;
    this.out = out;
  }

  /** Fits a named model or a model file, and returns whether every fit converged. */
  boolean fit(Path model) {
    FactorModel guess = FitOptions.guess(inputs, model);
    files.rateFile();
    if (guess.hazard().isEmpty() && !files.firmFiles().isEmpty()) {
      throw new IllegalArgumentException(
          model + " has no hazard to fit to a firm; add one, or name duffee, hurd-yi or chen");
    }
    try (OutputFolder folder = OutputFolder.at(out)) {
      readFirms();
      Source rateSource = files.rates(List.copyOf(sources.values()), inputs, terminal);
      Fit rates = fitAll(guess, model, rateSource);
      if (firms.isEmpty() && !guess.hazard().isEmpty()) {
        terminal.warn(
            "without --cds or --bond-prices the hazard is not fitted, and model.json has the rate alone");
      }
      writeFirms();
      new FitFiles(rates, rateSource, options)
          .write(folder, "Short rate", List.copyOf(firms.values()));
      folder.commit();
      return announce(rates);
    }
  }

  private void readFirms() {
    List<Path> paths = files.firmFiles();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < paths.size(); i++) {
      String name = folderName(paths.get(i));
      if (!taken.add(name.toLowerCase(Locale.ROOT))) {
        throw new IllegalArgumentException(
            "two firms' files would share the folder " + name + "; rename " + paths.get(i));
      }
      OutputFolder.at(out.resolve(name)).close();
      try {
        sources.put(name, files.firm(i, inputs, terminal));
        firms.put(name, new FirmFit(name, Optional.empty(), ""));
      } catch (IllegalArgumentException problem) {
        if (sources.isEmpty() && i == paths.size() - 1) {
          throw problem;
        }
        firms.put(name, new FirmFit(name, Optional.empty(), String.valueOf(problem.getMessage())));
      }
    }
  }

  /** The file's name without its ending, in characters that are safe in a folder's name. */
  private static String folderName(Path file) {
    String name =
        String.valueOf(file.getFileName())
            .replaceFirst("\\..*", "")
            .replaceAll("[^\\p{L}\\p{N}_-]", "_");
    return name.isEmpty() || name.equals("-")
        ? "firm"
        : name.substring(0, Math.min(name.length(), MAX_NAME));
  }

  private Fit fitAll(FactorModel guess, Path model, Source rateSource) {
    Map<String, Quotes> quotes = new LinkedHashMap<>();
    sources.forEach((name, source) -> quotes.put(name, source.quotes()));
    List<Quotes> all = new ArrayList<>(quotes.values());
    all.add(rateSource.quotes());
    Calibration chosen = options.calibration(guess, model.toString(), all);
    try (Progress progress = terminal.progress("fitting", (long) TICKS * all.size())) {
      Calibration calibration =
          chosen.onProgress(share -> progress.advance(Math.round(TICKS * share)));
      Fit rates;
      try {
        rates = calibration.fitRates(rateSource.quotes());
      } catch (IllegalArgumentException problem) {
        throw new IllegalArgumentException(
            rateSource.file() + ": " + problem.getMessage(), problem);
      }
      if (!quotes.isEmpty()) {
        calibration.fitHazards(rates, quotes).forEach(firm -> firms.put(firm.name(), firm));
      }
      return rates;
    }
  }

  private void writeFirms() {
    sources.forEach(
        (name, source) -> {
          FirmFit firm = firms.get(name);
          if (firm != null && firm.fit().isPresent()) {
            try (OutputFolder folder = OutputFolder.at(out.resolve(name))) {
              new FitFiles(firm.fit().get(), source, options)
                  .write(folder, "Hazard of " + name, List.of());
              folder.commit();
            }
          } else if (firm != null && firms.size() == 1) {
            throw new IllegalArgumentException(source.file() + ": " + firm.failure());
          }
        });
  }

  private boolean announce(Fit rates) {
    try (CsvWriter csv = terminal.csv("firm", "parameter", "value", "standard_error", "status")) {
      boolean converged = announce(csv, null, rates);
      for (FirmFit firm : firms.values()) {
        if (firm.fit().isPresent()) {
          converged &= announce(csv, firm.name(), firm.fit().get());
        } else {
          terminal.note(firm.name() + ": FAILED, " + firm.failure());
          converged = false;
        }
      }
      return converged;
    }
  }

  private boolean announce(CsvWriter csv, @Nullable String firm, Fit fit) {
    for (FittedParameter estimate : fit.estimates()) {
      csv.text(firm == null ? "" : firm)
          .text(estimate.name())
          .number(estimate.value())
          .numberOrEmpty(estimate.standardError())
          .text(Words.of(estimate.status()))
          .endRow();
    }
    String step = firm == null ? "rates" : firm;
    for (String warning : fit.warnings()) {
      terminal.warn(step + ": " + warning);
    }
    terminal.note(
        step
            + (fit.converged() ? ": converged" : ": NOT CONVERGED")
            + " on "
            + fit.quotes().dates().size()
            + " dates, log-likelihood "
            + Digits.fixed(fit.logLikelihood(), 1)
            + ", mean RMSE "
            + Digits.fixed(1e4 * fit.meanRmse(), 1)
            + " bp; see "
            + (firm == null ? out : out.resolve(firm)).resolve("report.html"));
    return fit.converged();
  }
}
