package org.creditkernel.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.moments.FirmFiles;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.simulation.DefaultTimes;
import org.creditkernel.simulation.FactorPath;
import org.creditkernel.simulation.FactorPaths;
import org.creditkernel.simulation.RatingChange;
import org.creditkernel.simulation.RatingPaths;

/**
 * Prints paths of factors, defaults and ratings.
 *
 * @param batches the paths to draw
 * @param measure how the factors move
 * @param years the horizon
 * @param stepsPerYear the least number of steps
 * @param seed what fixes the paths
 */
record PathTables(
    Batches batches, ProbabilityMeasure measure, double years, int stepsPerYear, long seed) {
  /** Prints each factor, the rate and the hazard at each step, with any shifts that fit curves. */
  void factors(ModelFile file) {
    file.model().warnings().forEach(batches.terminal()::warn);
    FactorModel model = file.model() instanceof ShiftedModel ? file.core() : file.factorModel();
    FactorPaths paths = FactorPaths.of(model, measure, years, stepsPerYear, seed);
    double[] times = paths.times();
    batches.limitRows(times.length);
    double[][] shifts =
        file.model() instanceof ShiftedModel shifted
            ? new double[][] {shifted.rateShift(times), shifted.hazardShift(times)}
            : new double[2][times.length];
    List<String> own = List.of("path", "time", "rate", "hazard");
    List<String> header = new ArrayList<>(own);
    model.factorNames().forEach(name -> header.add(own.contains(name) ? "factor " + name : name));
    try (CsvWriter out = batches.terminal().csv(header.toArray(String[]::new))) {
      batches.eachPath(
          values(model),
          number -> columns(paths.path(number), model, shifts),
          (columns, number) -> {
            for (int k = 0; k < times.length; k++) {
              out.integer(number).number(times[k]);
              for (double[] column : columns) {
                out.number(column[k]);
              }
              out.endRow();
            }
          });
    }
  }

  private static List<double[]> columns(FactorPath path, FactorModel model, double[][] shifts) {
    List<double[]> columns = new ArrayList<>(List.of(path.rate(), path.hazard()));
    for (int sum = 0; sum < shifts.length; sum++) {
      for (int k = 0; k < shifts[sum].length; k++) {
        columns.get(sum)[k] += shifts[sum][k];
      }
    }
    model.factorNames().forEach(name -> columns.add(path.factor(name)));
    return columns;
  }

  /** Prints each firm's default time, which is empty if it survives. */
  void defaults(FirmFiles firms) {
    List<String> labels = firms.labels();
    DefaultTimes defaults = DefaultTimes.of(firms.firms(), measure, years, stepsPerYear, seed);
    batches.limitRows(labels.size());
    try (CsvWriter out =
        batches.terminal().csv("path", "firm", "default_time", "conditional_survival")) {
      batches.eachPath(
          values(firms.firms().economy()) + labels.size(),
          defaults::path,
          (outcome, number) -> {
            for (int firm = 0; firm < labels.size(); firm++) {
              double time = outcome.defaultTime(firm);
              out.integer(number).text(labels.get(firm));
              out.numberOrEmpty(Double.isFinite(time) ? time : Double.NaN);
              out.number(outcome.conditionalSurvival(firm)).endRow();
            }
          });
    }
  }

  /** Prints the share of firms that survive each path, beside the mean of their exp(−∫h). */
  void survivors(FirmFiles firms) {
    int size = firms.firms().size();
    DefaultTimes defaults = DefaultTimes.of(firms.firms(), measure, years, stepsPerYear, seed);
    batches.limitRows(1);
    try (CsvWriter out =
        batches.terminal().csv("path", "defaults", "surviving_share", "conditional_survival")) {
      batches.eachPath(
          values(firms.firms().economy()) + size,
          defaults::path,
          (outcome, number) -> {
            int survivors = outcome.survivors();
            double expected =
                IntStream.range(0, size).mapToDouble(outcome::conditionalSurvival).sum();
            out.integer(number).integer((long) size - survivors);
            out.numbers((double) survivors / size, expected / size).endRow();
          });
    }
  }

  /** Prints today's rating and each change. */
  void ratings(RatingModel model) {
    RatingPaths paths = RatingPaths.of(model, measure, years, stepsPerYear, seed);
    List<String> names = new ArrayList<>(model.generator().ratings());
    names.add("default");
    batches.limitRows(1);
    try (CsvWriter out = batches.terminal().csv("path", "time", "rating")) {
      batches.eachPath(
          values(model.rates()),
          paths::path,
          (changes, number) -> {
            out.integer(number).number(0).text(model.rating()).endRow();
            for (RatingChange change : changes) {
              out.integer(number).number(change.time()).text(names.get(change.to())).endRow();
            }
          });
    }
  }

  private long values(FactorModel model) {
    return Math.round(years * stepsPerYear + 2) * (model.factors().size() + 2);
  }
}
