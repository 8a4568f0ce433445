package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.creditkernel.estimation.calibration.Likelihood.Trial;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.simulation.FactorPath;
import org.creditkernel.simulation.FactorPaths;

/**
 * One history drawn from a fitted model, on the dates of its quotes, and the fit to that history.
 */
final class Replica {
  private static final double MOST_PERSISTENT = 0.99;

  private final List<LocalDate> dates;
  private final FactorPath path;
  private final Random random;

  /** Draws the factors from their first filtered values. */
  Replica(Fit fit, long seed, int number) {
    TreeSet<LocalDate> all = new TreeSet<>();
    FactorModel.Builder start = fit.model().toBuilder();
    for (Fit step = fit; step != null; step = step.earlier) {
      all.addAll(step.quotes().dates());
      for (int factor : step.trial.likelihood().sample.hidden) {
        start.factor(step.model().factors().get(factor).value(step.filtered(0, factor)));
      }
    }
    dates = List.copyOf(all);
    double[] times = dates.stream().mapToDouble(date -> Years.between(all.first(), date)).toArray();
    path = FactorPaths.at(start.build(), ProbabilityMeasure.REAL_WORLD, times, seed).path(number);
    random = new Random(new SplittableRandom(seed + number).nextLong());
  }

  /** Fits every step up to this one again, so that each carries the errors of those before it. */
  Optional<Ascent> refit(Fit fit) {
    Likelihood original = fit.trial.likelihood();
    Quotes quotes = quotes(fit);
    if (fit.earlier == null) {
      return Ascent.toTop(
          original.on(original.sample.with(quotes, original.sample.known), fit.trial.model),
          fit.trial.values);
    }
    return refit(fit.earlier)
        .flatMap(
            ascent -> {
              Trial earlier = ascent.best().trial();
              FactorModel model = TwoSteps.firmModel(fit.trial.model, earlier.model);
              double[][] known = TwoSteps.sample(model, earlier, quotes).known;
              return Ascent.toTop(
                  original.on(original.sample.with(quotes, known), model), fit.trial.values);
            });
  }

  /** The model's quotes along the path, with errors as large and as persistent as the fit's. */
  private Quotes quotes(Fit fit) {
    Observations sample = fit.trial.likelihood().sample;
    double[] exact = exactQuotes(fit.trial.model, sample);
    double[] noise = fit.trial.likelihood().coordinates.noise(fit.trial.values);
    double[][] rows = new double[sample.dates()][noise.length];
    for (int k = 0; k < noise.length; k++) {
      double measured = Diagnostics.of(fit).autocorrelation(k);
      double persistence = measured > 0 ? Math.min(measured, MOST_PERSISTENT) : 0;
      double error = random.nextGaussian();
      for (int date = 0; date < rows.length; date++) {
        rows[date][k] =
            Double.isNaN(sample.quotes.rows[date][k])
                ? Double.NaN
                : exact[date * noise.length + k] + noise[k] * error;
        error =
            persistence * error + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
      }
    }
    return sample.quotes.withRows(rows);
  }

  private double[] exactQuotes(FactorModel model, Observations sample) {
    int[] places =
        sample.quotes.dates().stream()
            .mapToInt(date -> Collections.binarySearch(dates, date))
            .toArray();
    double[][] truth = new double[sample.known.length][];
    for (int factor = 0; factor < truth.length; factor++) {
      double[] values = path.factor(model.factorNames().get(factor));
      truth[factor] = Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }
    int size = sample.hidden.length;
    double[] states = new double[places.length * size];
    Arrays.setAll(
        states, at -> sample.component(at % size, truth[sample.hidden[at % size]][at / size]));
    return new Prices(model, sample.with(sample.quotes, truth)).quotesAt(states);
  }
}
