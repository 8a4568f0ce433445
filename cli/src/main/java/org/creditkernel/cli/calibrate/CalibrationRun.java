package org.creditkernel.cli.calibrate;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.market.MarketTerms;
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
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/** One run of {@code calibrate}: the rates into a folder, and each firm into a folder within it. */
final class CalibrationRun {
  /** The folder of the factor that firms share. */
  static final String COMMON = "common";

  private static final int TICKS = 100;
  private static final int MAX_NAME = 100;

  private final Inputs inputs;
  private final Terminal terminal;
  private final QuoteFiles files;
  private final SideFiles side;
  private final FitOptions options;
  private final Path out;
  private final Map<String, Source> sources = new LinkedHashMap<>();

  /** Every firm, in the order of the command line. One that is still to be fitted has no fit. */
  private final Map<String, FirmFit> firms = new LinkedHashMap<>();

  /** The steps that have been fitted and written, the rates apart. */
  private final Map<String, FittedStep> steps = new LinkedHashMap<>();

  private final List<Comovement.Explanatory> series = new ArrayList<>();

  /** Prepares a run that writes to {@code out}. */
  CalibrationRun(
      Inputs inputs,
      Terminal terminal,
      QuoteFiles files,
      SideFiles side,
      FitOptions options,
      Path out) {
    this.inputs = inputs;
    this.terminal = terminal;
    this.files = files;
    this.side = side;
    this.options = options;
    this.out = out;
  }

  /** Fits a named model or a model file, and returns whether every fit converged. */
  boolean fit(Path model) {
    FactorModel guess = FitOptions.guess(inputs, model);
    if (!side.hasCurve()) {
      files.rateFile();
    } else if (files.hasRates() || files.commonFile().isPresent() || files.firmFiles().isEmpty()) {
      throw new IllegalArgumentException(
          "--discount needs --cds or --bond-prices, and goes with neither rates to fit nor --common");
    }
    if (guess.hazard().isEmpty() && !files.firmFiles().isEmpty()) {
      throw new IllegalArgumentException(
          model
              + " has no hazard to fit to a firm; add one, or name duffee, duffee-2, hurd-yi or chen");
    }
    try (OutputFolder folder = OutputFolder.at(out)) {
      readFirms();
      series.addAll(side.series(inputs));
      if (side.hasCurve()) {
        fitOnCurve(guess, model);
        return announce(null);
      }
      Source index =
          files.commonFile().map(file -> files.spreads(file, inputs, terminal)).orElse(null);
      Source rateSource = files.rates(List.copyOf(sources.values()), inputs, terminal);
      Fit rates = fitAll(guess, model, rateSource, index);
      if (firms.isEmpty() && !guess.hazard().isEmpty()) {
        terminal.warn(
            "without --cds or --bond-prices the hazard is not fitted, and model.json has the rate alone");
      }
      if (rateSource.kind() != Source.PanelKind.BOND_PRICES) {
        series.add(0, Comovement.Explanatory.fiveYears("rate", rates.quotes()));
      }
      writeFirms(null);
      Map<String, Comovement> comovements = new LinkedHashMap<>();
      steps.forEach(
          (name, step) -> step.comovement().ifPresent(pairs -> comovements.put(name, pairs)));
      FittedStep step =
          new FittedStep(
              rateSource, options.appraise("rates", rates, terminal), Optional.empty(), null);
      new FitFiles(step, options)
          .write(folder, "Short rate", List.copyOf(firms.values()), comovements);
      folder.commit();
      return announce(step);
    }
  }

  private void readFirms() {
    List<Path> paths = files.firmFiles();
    Set<String> taken = new HashSet<>();
    if (files.commonFile().isPresent()) {
      taken.add(COMMON);
      OutputFolder.at(out.resolve(COMMON)).close();
    }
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
  static String folderName(Path file) {
    String name =
        String.valueOf(file.getFileName())
            .replaceFirst("\\..*", "")
            .replaceAll("[^\\p{L}\\p{N}_-]", "_");
    return name.isEmpty() || name.equals("-")
        ? "firm"
        : name.substring(0, Math.min(name.length(), MAX_NAME));
  }

  private Fit fitAll(FactorModel guess, Path model, Source rateSource, @Nullable Source index) {
    Map<String, Quotes> quotes = new LinkedHashMap<>();
    sources.forEach((name, source) -> quotes.put(name, source.quotes()));
    List<Quotes> all = new ArrayList<>(quotes.values());
    all.add(rateSource.quotes());
    if (index != null) {
      all.add(index.quotes());
    }
    Calibration chosen = options.calibration(guess, model.toString(), all);
    try (Progress progress = terminal.progress("fitting", (long) TICKS * all.size())) {
      Calibration calibration =
          chosen.onProgress(share -> progress.advance(Math.round(TICKS * share)));
      Fit rates =
          MarketTerms.at(rateSource.file(), () -> calibration.fitRates(rateSource.quotes()));
      Fit known = rates;
      if (index != null) {
        known =
            MarketTerms.at(index.file(), () -> calibration.fitCommonFactor(rates, index.quotes()));
        sources.put(COMMON, index);
        firms.put(COMMON, new FirmFit(COMMON, Optional.of(known), ""));
      }
      calibration.fitHazards(known, quotes).forEach(firm -> firms.put(firm.name(), firm));
      return rates;
    }
  }

  private void fitOnCurve(FactorModel guess, Path model) {
    List<Quotes> all = sources.values().stream().map(Source::quotes).toList();
    LocalDate last =
        Collections.max(all.stream().map(quotes -> Collections.max(quotes.dates())).toList());
    DiscountCurve curve = side.curve(inputs, last);
    Calibration chosen = options.calibration(guess, model.toString(), all);
    try (Progress progress = terminal.progress("fitting", (long) TICKS * all.size())) {
      Calibration calibration =
          chosen.onProgress(share -> progress.advance(Math.round(TICKS * share)));
      sources.forEach(
          (name, source) -> {
            try {
              firms.put(
                  name,
                  new FirmFit(
                      name, Optional.of(calibration.fitHazardOnCurve(curve, source.quotes())), ""));
            } catch (IllegalArgumentException problem) {
              firms.put(
                  name, new FirmFit(name, Optional.empty(), String.valueOf(problem.getMessage())));
            }
          });
    }
    writeFirms(curve);
  }

  private void writeFirms(@Nullable DiscountCurve discount) {
    sources.forEach(
        (name, source) -> {
          FirmFit firm = firms.get(name);
          if (firm != null && firm.fit().isPresent()) {
            Fit fit = firm.fit().get();
            FittedStep step =
                new FittedStep(
                    source,
                    options.appraise(name, fit, terminal),
                    comovement(name, fit, source),
                    discount);
            steps.put(name, step);
            try (OutputFolder folder = OutputFolder.at(out.resolve(name))) {
              new FitFiles(step, options).write(folder, "Hazard of " + name, List.of(), Map.of());
              folder.commit();
            }
          } else if (firm != null && firms.size() == 1) {
            throw new IllegalArgumentException(source.file() + ": " + firm.failure());
          }
        });
  }

  private Optional<Comovement> comovement(String name, Fit fit, Source source) {
    if (source.kind() != Source.PanelKind.CDS_SPREADS || fit.quotes().dates().size() == 1) {
      return Optional.empty();
    }
    try {
      Comovement pairs = new Comovement(fit, source.terms(), series);
      pairs
          .unmatched()
          .forEach(
              other ->
                  terminal.warn(
                      name + ": the series " + other + " shares too few dates for a regression"));
      return Optional.of(pairs);
    } catch (IllegalArgumentException noPremium) {
      terminal.warn(name + ": the report has no regressions: " + noPremium.getMessage());
      return Optional.empty();
    }
  }

  private boolean announce(@Nullable FittedStep rates) {
    String[] header = {"firm", "parameter", "value", "standard_error", "status", "lower", "upper"};
    try (CsvWriter csv = terminal.csv(Arrays.copyOf(header, options.wantsIntervals() ? 7 : 5))) {
      boolean converged = rates == null || announce(csv, null, rates.appraisal());
      for (FirmFit firm : firms.values()) {
        FittedStep step = steps.get(firm.name());
        if (step != null) {
          converged &= announce(csv, firm.name(), step.appraisal());
        } else {
          terminal.note(firm.name() + ": FAILED, " + firm.failure());
          converged = false;
        }
      }
      return converged;
    }
  }

  private boolean announce(CsvWriter csv, @Nullable String firm, Appraisal appraisal) {
    Fit fit = appraisal.fit();
    for (FittedParameter estimate : fit.estimates()) {
      csv.text(firm == null ? "" : firm)
          .text(estimate.name())
          .number(estimate.value())
          .numberOrEmpty(estimate.standardError())
          .text(Words.of(estimate.status()));
      if (options.wantsIntervals()) {
        var interval = appraisal.interval(estimate.name());
        csv.numberOrEmpty(interval.lower()).numberOrEmpty(interval.upper());
      }
      csv.endRow();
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
            + (fit.quotes().dates().size() == 1 ? " date" : " dates")
            + ", log-likelihood "
            + Digits.fixed(fit.logLikelihood(), 1)
            + ", mean RMSE "
            + Digits.fixed(1e4 * fit.meanRmse(), 1)
            + " bp; see "
            + (firm == null ? out : out.resolve(firm)).resolve("report.html"));
    appraisal.notes().forEach(note -> terminal.note(step + ": " + note));
    return fit.converged();
  }
}
