package org.creditkernel.cli.spreads;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.creditkernel.cli.spreads.Questions.Asked;
import org.creditkernel.cli.spreads.SpreadSource.Pair;
import org.creditkernel.cli.spreads.SpreadSource.Spreads;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.estimation.spreads.Ckls;
import org.creditkernel.estimation.spreads.Estimate;
import org.creditkernel.estimation.spreads.Forecast;
import org.creditkernel.estimation.spreads.Outlook;
import org.creditkernel.estimation.spreads.SpreadFit;
import org.creditkernel.estimation.spreads.SpreadSimulation;
import org.jspecify.annotations.Nullable;

/** What the fitted models say about the future. */
final class Projections {
  static final String BASIS =
      "Simulated under the fitted real-world dynamics, with the parameters"
          + " taken as known and no risk premium: option values are not market prices.";

  record Reach(double level, Estimate probability) {}

  record Options(double strike, Estimate call, Estimate put) {}

  record Projection(
      Model model, List<Forecast> forecasts, List<Reach> reaches, List<Options> options) {}

  /** The chance of meeting a second spread, when both follow their CKLS fits. */
  record Crossing(
      String name, SpreadFit<Ckls> fit, double start, double correlation, Estimate probability) {}

  final Asked asked;
  final List<Projection> each = new ArrayList<>();
  final @Nullable Crossing crossing;

  Projections(Fits fits, Asked asked, Spreads spreads, List<String> warnings) {
    this.asked = asked;
    List<Double> levels =
        asked.levels().isEmpty()
            ? List.of(fits.summary.minimum(), fits.summary.maximum())
            : asked.levels();
    for (Model model : fits.principal()) {
      try {
        each.add(project(model, levels));
      } catch (IllegalArgumentException explosive) {
        warnings.add("no forecast for " + model.key() + ": " + explosive.getMessage());
      }
    }
    Pair pair = spreads.pair();
    if (pair == null && asked.versusStart() != null) {
      throw new IllegalArgumentException("--versus-start needs a second index; add --versus");
    }
    if (pair != null
        && asked.versusStart() == null
        && !pair.other().last().equals(spreads.main().last())) {
      warnings.add(
          pair.other().name()
              + " ends on "
              + pair.other().last()
              + ", before the spread"
              + " under study, so the two start from different days; set --to or --versus-start");
    }
    crossing = pair == null ? null : pair.other().explaining(() -> cross(fits.ckls, pair));
  }

  /** Adds paths.csv, if it was asked for. */
  void writePaths(OutputFolder folder) {
    if (asked.written() == 0) {
      return;
    }
    try (CsvWriter out = folder.csv("paths.csv", "model", "path", "day", "spread")) {
      for (Projection projection : each) {
        double[][] paths = simulation(projection.model, asked.written()).simulate(asked.days());
        for (int path = 0; path < paths.length; path++) {
          for (int day = 0; day <= asked.days(); day++) {
            out.text(projection.model.key())
                .integer(path + 1L)
                .integer(day)
                .number(paths[path][day])
                .endRow();
          }
        }
      }
    }
  }

  private SpreadSimulation simulation(Model model, int paths) {
    return new SpreadSimulation(model.fit().process(), asked.start(), paths, asked.seed());
  }

  private Projection project(Model model, List<Double> levels) {
    Outlook outlook = simulation(model, asked.paths()).outlook(asked.days());
    return new Projection(
        model,
        outlook.forecasts(),
        levels.stream()
            .map(level -> new Reach(level, outlook.probabilityOfReaching(level)))
            .toList(),
        asked.strikes().stream()
            .map(
                strike ->
                    new Options(
                        strike,
                        outlook.call(strike, asked.rate()),
                        outlook.put(strike, asked.rate())))
            .toList());
  }

  private Crossing cross(Model ckls, Pair pair) {
    SpreadFit<Ckls> other = Ckls.fit(pair.other().series());
    Ckls main = Ckls.fit(pair.main().series()).process();
    double correlation =
        correlation(
            main.shocks(pair.main().series()), other.process().shocks(pair.other().series()));
    double start = Objects.requireNonNullElse(asked.versusStart(), pair.other().series().last());
    return new Crossing(
        pair.other().name(),
        other,
        start,
        correlation,
        simulation(ckls, asked.paths())
            .probabilityOfCrossing(other.process(), start, correlation, asked.days()));
  }

  /** A fit's own shocks have a mean square of exactly 1, and a mean of 0 under the model. */
  private static double correlation(double[] shocks, double[] others) {
    double sum = 0;
    for (int t = 0; t < shocks.length; t++) {
      sum += shocks[t] * others[t];
    }
    return Math.max(-1, Math.min(1, sum / shocks.length));
  }
}
