package org.creditkernel.cli.calibrate;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.modelfile.RateFactors;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.estimation.calibration.LiveModel;
import org.creditkernel.estimation.calibration.Quotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Moves fitted models on to new quotes. */
@Command(
    description = {
      "Move a calibrated model's factors on to new quotes, without fitting again. Dates that the model has seen are skipped.",
      "",
      "Writes model.json and filter.json, and the same in a folder for each firm.",
      "Output: firm, date, factor, value, surprise (the date's largest, in standard deviations).",
      ""
    },
    footer = {
      "",
      "Example:",
      "  creditkernel calibrate cir --to 2021-10 --out target/october \\",
      "    --par-yields docs/examples/calibrate-par-yields.csv",
      "  creditkernel update target/october --out target/latest \\",
      "    --par-yields docs/examples/calibrate-par-yields.csv"
    })
public final class UpdateCommand extends AbstractCommand {
  /** A model's own errors reach about 5 standard deviations on market data. */
  private static final double SUSPECT = 8;

  private static final int MAX_DAYS_APART = 7;

  @Parameters(index = "0", paramLabel = "FOLDER", description = "What calibrate or update wrote.")
  private Path folder = Path.of(".");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the results go. It may be the same folder.")
  private Path out = Path.of(".");

  @Mixin private QuoteFiles files = new QuoteFiles();

  /** The states of each step by date, for the steps after it. The rates have an empty name. */
  private final Map<String, NavigableMap<LocalDate, double[]>> states = new HashMap<>();

  private final Map<String, SavedFit> updated = new LinkedHashMap<>();

  @Override
  public void run() {
    if (!files.hasRates() && files.firmFiles().isEmpty()) {
      throw new IllegalArgumentException("give the new quotes, by the options that calibrate had");
    }
    try (CsvWriter csv = terminal().csv("firm", "date", "factor", "value", "surprise")) {
      if (files.hasRates()) {
        follow("", () -> files.rates(List.of(), inputs(), terminal()), csv);
      }
      files
          .commonFile()
          .ifPresent(
              file ->
                  follow(
                      CalibrationRun.COMMON, () -> files.spreads(file, inputs(), terminal()), csv));
      for (int i = 0; i < files.firmFiles().size(); i++) {
        int position = i;
        follow(
            CalibrationRun.folderName(files.firmFiles().get(i)),
            () -> files.firm(position, inputs(), terminal()),
            csv);
      }
    }
    updated.forEach(
        (name, fit) -> {
          try (OutputFolder into = OutputFolder.at(out.resolve(name))) {
            fit.write(into);
            into.commit();
          }
        });
  }

  private void follow(String name, Supplier<Source> reader, CsvWriter csv) {
    if (updated.containsKey(name)) {
      throw new IllegalArgumentException(
          "two files would update the folder " + name + "; rename one");
    }
    SavedFit saved = SavedFit.read(inputs(), folder.resolve(name));
    files.follow(saved);
    Source source = reader.get();
    if (source.kind() != saved.kind() || source.terms() != saved.terms()) {
      throw new IllegalArgumentException(
          source.file()
              + ": the model was fitted to "
              + saved.kind().words
              + "; give those, with the same --recovery and --swap-frequency");
    }
    Quotes quotes = source.quotes();
    LiveModel live =
        MarketTerms.at(
            source.file(),
            () -> LiveModel.resume(saved.model(), saved.checkpoint(), quotes, saved.discount()));
    NavigableMap<LocalDate, double[]> history =
        new TreeMap<>(Map.of(live.date(), saved.model().state()));
    for (int date = 0; date < quotes.dates().size(); date++) {
      LocalDate day = quotes.dates().get(date);
      if (day.isAfter(live.date())) {
        double[] row = new double[quotes.columns().size()];
        int at = date;
        Arrays.setAll(row, k -> quotes.value(at, k));
        double surprise =
            MarketTerms.at(
                source.file() + ", " + day, () -> live.update(day, row, given(saved, day)));
        double[] state = saved.model().state();
        live.state(state);
        history.put(day, state);
        for (int i = 0; i < state.length; i++) {
          csv.text(name)
              .text(day.toString())
              .text(saved.model().factorNames().get(i))
              .numbers(state[i], surprise)
              .endRow();
        }
        if (surprise > SUSPECT) {
          terminal()
              .warn(
                  source.file()
                      + ": a quote of "
                      + day
                      + " is "
                      + Digits.fixed(surprise, 0)
                      + " standard deviations from its forecast; check it and its unit, or calibrate again");
        }
      }
    }
    if (history.size() == 1) {
      terminal()
          .warn(
              source.file()
                  + " has no date after "
                  + live.date()
                  + ", so the model stays as it was");
    }
    List<String> unused =
        quotes.columns().stream()
            .filter(column -> !saved.checkpoint().noise().containsKey(column))
            .toList();
    if (!unused.isEmpty()) {
      terminal()
          .note(
              source.file()
                  + ": left out "
                  + String.join(", ", unused)
                  + ", to which the model was not fitted");
    }
    states.put(name, history);
    updated.put(name, saved.after(live));
  }

  /** Returns the state of the step before this one, on its date that is nearest to a day. */
  private double[] given(SavedFit saved, LocalDate day) {
    List<String> known = new ArrayList<>(saved.model().factorNames());
    known.removeAll(saved.checkpoint().sizes().keySet());
    if (known.isEmpty()) {
      return new double[0];
    }
    boolean ofRates =
        known.stream().allMatch(factor -> RateFactors.isInRate(saved.model(), factor));
    NavigableMap<LocalDate, double[]> earlier =
        states.computeIfAbsent(
            ofRates ? "" : CalibrationRun.COMMON,
            name -> {
              SavedFit step = SavedFit.read(inputs(), folder.resolve(name));
              return new TreeMap<>(Map.of(step.checkpoint().date(), step.model().state()));
            });
    return earlier
        .subMap(day.minusDays(MAX_DAYS_APART), true, day.plusDays(MAX_DAYS_APART), true)
        .entrySet()
        .stream()
        .min(
            Comparator.comparingLong(
                entry -> Math.abs(entry.getKey().toEpochDay() - day.toEpochDay())))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there are no "
                        + (ofRates ? "rates" : "quotes of --common")
                        + " within a week; give them in the same run"))
        .getValue();
  }
}
