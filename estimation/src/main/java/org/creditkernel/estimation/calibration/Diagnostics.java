package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.creditkernel.estimation.calibration.Likelihood.Trial;
import org.creditkernel.internal.Checks;

/**
 * How well a fit describes its quotes. An error is a quote less {@link Fit#fitted}, in the quotes'
 * units. Immutable and thread-safe.
 */
public final class Diagnostics {
  private static final int LEAST_FITTED_DATES = 8;
  private static final int MOST_FITTED_DATES = 1000;

  private final Fit fit;
  private final Quotes quotes;

  private Diagnostics(Fit fit) {
    this.fit = fit;
    quotes = fit.quotes();
  }

  /**
   * {@return the diagnostics of a fit}
   *
   * @param fit any step of a calibration
   */
  public static Diagnostics of(Fit fit) {
    return new Diagnostics(fit);
  }

  /** {@return the number of parameters that were fitted, the noises among them} */
  public int parameters() {
    return fit.trial.point.length;
  }

  /** {@return Akaike's criterion, 2·parameters − 2·log-likelihood; less is better} */
  public double aic() {
    return 2.0 * parameters() - 2 * fit.logLikelihood();
  }

  /** {@return Schwarz's criterion, log(dates)·parameters − 2·log-likelihood; less is better} */
  public double bic() {
    return StrictMath.log(quotes.dates().size()) * parameters() - 2 * fit.logLikelihood();
  }

  /**
   * {@return the autocorrelation of a column's errors from one quote to the next, or NaN if they do
   * not vary} The likelihood assumes that it is 0.
   *
   * @param column a position in {@link Quotes#columns}
   */
  public double autocorrelation(int column) {
    double[] errors = centred(column, true);
    return LikelihoodScore.dot(errors, errors, 1) / LikelihoodScore.dot(errors, errors, 0);
  }

  /**
   * {@return 1 less the variance of a column's errors over that of its quotes, or NaN if those do
   * not vary} Chen, Cheng, Fabozzi and Liu (2006) call it the variance ratio.
   *
   * @param column a position in {@link Quotes#columns}
   */
  public double varianceRatio(int column) {
    double[] errors = centred(column, true);
    double[] values = centred(column, false);
    double total = LikelihoodScore.dot(values, values, 0);
    return total > 0 ? 1 - LikelihoodScore.dot(errors, errors, 0) / total : Double.NaN;
  }

  private double[] centred(int column, boolean errors) {
    double[] series =
        IntStream.range(0, quotes.dates().size())
            .mapToDouble(
                date -> quotes.value(date, column) - (errors ? fit.fitted(date, column) : 0))
            .filter(Double::isFinite)
            .toArray();
    double mean = Arrays.stream(series).average().orElse(0);
    return Arrays.stream(series).map(value -> value - mean).toArray();
  }

  /**
   * Fits the parameters again without the last dates, and runs the filter on through those. The new
   * climb starts from this fit, takes at most 1,000 evenly spread dates, and leaves an earlier
   * step's factors as they were filtered.
   *
   * @param share of the dates to hold out, from 0 to 0.9
   * @return the errors on those dates, or nothing if there are none, under 8 dates are left, or the
   *     shorter fit does not converge
   * @throws IllegalArgumentException for a share out of range
   */
  public Optional<OutOfSample> outOfSample(double share) {
    Checks.between("the share of dates to hold out", share, 0, 0.9);
    Likelihood whole = fit.trial.likelihood();
    int first = whole.sample.dates() - (int) (share * whole.sample.dates());
    if (first < LEAST_FITTED_DATES || first == whole.sample.dates()) {
      return Optional.empty();
    }
    Observations earlier = whole.sample.select(IntStream.range(0, first).toArray());
    Observations few = first > MOST_FITTED_DATES ? earlier.thinned(MOST_FITTED_DATES) : earlier;
    return Ascent.toTop(whole.on(few, fit.trial.model), fit.trial.values)
        .filter(Ascent::hasConverged)
        .flatMap(early -> whole.attempt(early.best().trial().point))
        .map(trial -> errorsFrom(first, trial));
  }

  private OutOfSample errorsFrom(int first, Trial trial) {
    double[] states = trial.states();
    double[] fitted = trial.prices.quotesAt(states);
    double[] forecast = trial.prices.quotesAt(predicted(trial, states));
    int columns = quotes.columns().size();
    double[][] rmse = new double[3][columns];
    for (int k = 0; k < columns; k++) {
      int count = 0;
      for (int date = first; date < quotes.dates().size(); date++) {
        double quote = quotes.value(date, k);
        double[] guesses = {
          fitted[date * columns + k], forecast[date * columns + k], quotes.value(date - 1, k)
        };
        if (!Double.isNaN(quote + guesses[2])) {
          count++;
          for (int kind = 0; kind < guesses.length; kind++) {
            rmse[kind][k] += (quote - guesses[kind]) * (quote - guesses[kind]);
          }
        }
      }
      for (double[] sums : rmse) {
        sums[k] = Math.sqrt(sums[k] / count);
      }
    }
    return new OutOfSample(quotes.dates().get(first), mean(rmse[0]), mean(rmse[1]), mean(rmse[2]));
  }

  /** Each date's state as it was expected on the date before. */
  private static double[] predicted(Trial trial, double[] states) {
    Transitions transitions = trial.likelihood().transitions(trial.model);
    int size = transitions.size();
    double[] predicted = states.clone();
    double[] mean = new double[size];
    for (int at = size; at < states.length; at += size) {
      transitions.step(
          at / size,
          Arrays.copyOfRange(states, at - size, at),
          mean,
          new double[size],
          new double[size * size]);
      for (int i = 0; i < size; i++) {
        predicted[at + i] = Math.max(mean[i], transitions.floor(i));
      }
    }
    return predicted;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /**
   * Root mean square errors on dates that the parameters never saw, averaged over the columns. A
   * quote counts if the date before has one too.
   *
   * @param from the first date that was held out
   * @param rmse of the model, once the filter has seen the date's quotes
   * @param forecastRmse of the model at the state that it expected one date earlier
   * @param noChangeRmse of the quote one date earlier, which a useful forecast must beat
   */
  public record OutOfSample(
      LocalDate from, double rmse, double forecastRmse, double noChangeRmse) {}
}
