package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.creditkernel.estimation.calibration.Likelihood.Trial;
import org.creditkernel.estimation.filter.States;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/**
 * The result of one step of a calibration. Check {@link #converged} and {@link #warnings} before
 * trusting the rest. Errors are in the quotes' own units. Immutable and thread-safe.
 */
public final class Fit {
  final Trial trial;

  /** The step whose filtered factors this one took as known. */
  final @Nullable Fit earlier;

  private final Observations sample;
  private final List<FittedParameter> pricingEstimates;
  private final List<Doubt> doubts;
  private final FactorModel model;
  private final boolean converged;
  private final double logLikelihood;
  private final List<FittedParameter> estimates;
  private final List<String> warnings;
  private final List<WildQuote> wildQuotes;
  private final List<RivalOptimum> rivals;
  private final States filtered;
  private final States smoothed;
  private final double[] fitted;

  Fit(
      Search.Outcome outcome,
      List<WildQuote> wildQuotes,
      List<String> notes,
      @Nullable Fit earlier) {
    this.earlier = earlier;
    Ascent ascent = outcome.winner();
    rivals = List.copyOf(outcome.rivals());
    trial = ascent.best().trial();
    sample = ascent.likelihood().sample;
    this.wildQuotes = List.copyOf(wildQuotes);
    converged = ascent.hasConverged();
    logLikelihood = trial.logLikelihood;
    filtered = trial.track.filtered();
    smoothed = trial.track.smoothed();
    fitted = trial.prices.quotesAt(trial.states());
    FactorModel.Builder today = trial.model.toBuilder();
    for (int i = 0; i < sample.known.length; i++) {
      today.factor(trial.model.factors().get(i).value(mean(filtered, sample.dates() - 1, i)));
    }
    model = today.build();
    Inference inference = new Inference(ascent);
    estimates = List.copyOf(inference.estimates);
    pricingEstimates = List.copyOf(inference.pricing);
    doubts = doubts(inference.doubts);
    List<String> all = new ArrayList<>();
    if (!converged) {
      all.add(
          String.format(
              Locale.ROOT,
              "the fit has not converged: after %d steps the maximum still seems %.2g standard errors away; try more starts, fewer factors, or holding a parameter",
              ascent.steps(),
              Math.sqrt(ascent.distance())));
    }
    if (trial.track.unsettledDates() > 0) {
      all.add(
          "the filter's iterations did not settle on "
              + trial.track.unsettledDates()
              + " of the dates");
    }
    all.addAll(notes);
    all.addAll(inference.warnings);
    all.addAll(model.warnings());
    warnings = List.copyOf(all);
  }

  private List<Doubt> doubts(List<Doubt> ofParameters) {
    List<Doubt> all = new ArrayList<>(earlier == null ? List.of() : earlier.doubts);
    if (!converged) {
      all.add(new Doubt("", true, "the fit did not converge"));
    }
    all.addAll(ofParameters);
    for (int factor : sample.hidden) {
      String name = model.factorNames().get(factor);
      if (sample.dates() == 1) {
        all.add(new Doubt(name, false, "one date cannot identify the real-world drift of " + name));
      } else if (sample.columns() <= sample.hidden.length) {
        all.add(
            new Doubt(
                name, true, "so few maturities cannot identify the price of risk of " + name));
      }
    }
    return List.copyOf(all);
  }

  /** {@return the fitted model, with each factor at its filtered value on the last date} */
  public FactorModel model() {
    return model;
  }

  /** {@return the quotes that were fitted: without wild ones, and for a firm, on shared dates} */
  public Quotes quotes() {
    return sample.quotes;
  }

  /** {@return whether the search ended within a tenth of a standard error of a local maximum} */
  public boolean converged() {
    return converged;
  }

  /**
   * {@return the log-likelihood of the quotes as decimals, constants included} For least squares it
   * is that of the pricing errors alone, which cannot be compared with a filter's.
   */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** {@return this step's parameters, held ones included, unmodifiable} */
  public List<FittedParameter> estimates() {
    return estimates;
  }

  /**
   * {@return one of {@link #estimates}}
   *
   * @param name its full name, such as {@code x.kappa} or {@code noise.5Y}
   * @throws IllegalArgumentException if this step has no such parameter
   */
  public FittedParameter estimate(String name) {
    return estimates.stream()
        .filter(estimate -> estimate.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("this fit has no parameter " + name));
  }

  /**
   * {@return the two parameters of each filtered factor's drift under the pricing measure} They are
   * {@code x.pricing_speed}, which is kappa + lambda, and {@code x.pricing_drift}, which is
   * kappa·theta − lambda0. Quotes determine them far better than their parts.
   */
  public List<FittedParameter> pricingEstimates() {
    return pricingEstimates;
  }

  /** {@return what to say beside any figure that comes from the model, earlier steps included} */
  public List<Doubt> doubts() {
    return doubts;
  }

  /** {@return a sentence for each reason to doubt the fit} */
  public List<String> warnings() {
    return warnings;
  }

  /** {@return up to five other local maxima that the search met, the highest first} */
  public List<RivalOptimum> rivals() {
    return rivals;
  }

  /** {@return the wild quotes that were found, whether or not they were left out} */
  public List<WildQuote> wildQuotes() {
    return wildQuotes;
  }

  /**
   * {@return whether this step filtered a factor} If not, it took the rates' values as exact.
   *
   * @param factor a position in the factors of {@link #model}
   */
  public boolean isFiltered(int factor) {
    return sample.isHidden(factor);
  }

  /**
   * {@return a factor's mean on a date, given the quotes up to that date} For a quadratic factor it
   * is the positive root of the mean square.
   *
   * @param date a position in the dates of {@link #quotes}
   * @param factor a position in the factors of {@link #model}
   * @throws IndexOutOfBoundsException if there is no such date or factor
   */
  public double filtered(int date, int factor) {
    return mean(filtered, date, factor);
  }

  /**
   * {@return the standard deviation around {@link #filtered}, or 0 unless this step filtered the
   * factor}
   *
   * @param date a position in the dates of {@link #quotes}
   * @param factor a position in the factors of {@link #model}
   * @throws IndexOutOfBoundsException if there is no such date or factor
   */
  public double filteredDeviation(int date, int factor) {
    return deviation(filtered, date, factor);
  }

  /**
   * {@return a factor's mean on a date, given all the quotes} A factor that this step did not
   * filter keeps its {@link #filtered} value.
   *
   * @param date a position in the dates of {@link #quotes}
   * @param factor a position in the factors of {@link #model}
   * @throws IndexOutOfBoundsException if there is no such date or factor
   */
  public double smoothed(int date, int factor) {
    return mean(smoothed, date, factor);
  }

  /**
   * {@return the standard deviation around {@link #smoothed}, or 0 unless this step filtered the
   * factor}
   *
   * @param date a position in the dates of {@link #quotes}
   * @param factor a position in the factors of {@link #model}
   * @throws IndexOutOfBoundsException if there is no such date or factor
   */
  public double smoothedDeviation(int date, int factor) {
    return deviation(smoothed, date, factor);
  }

  /**
   * {@return the model's quote at the filtered state; NaN for a bond with no quote that day}
   *
   * @param date a position in the dates of {@link #quotes}
   * @param column a position in {@link Quotes#columns}
   * @throws IndexOutOfBoundsException if there is no such date or column
   */
  public double fitted(int date, int column) {
    return fitted[date * sample.columns() + Objects.checkIndex(column, sample.columns())];
  }

  /**
   * {@return the root mean square of a column's quotes less their {@link #fitted} values, or NaN if
   * it has no quote left}
   *
   * @param column a position in {@link Quotes#columns}
   * @throws IndexOutOfBoundsException if there is no such column
   */
  public double rmse(int column) {
    double sum = 0;
    int count = 0;
    for (int date = 0; date < sample.dates(); date++) {
      if (!Double.isNaN(sample.quotes.value(date, column))) {
        double error = sample.quotes.value(date, column) - fitted(date, column);
        sum += error * error;
        count++;
      }
    }
    return Math.sqrt(sum / count);
  }

  /** {@return the mean of {@link #rmse} over the columns that have a quote} */
  public double meanRmse() {
    double sum = 0;
    int count = 0;
    for (int column = 0; column < sample.columns(); column++) {
      double rmse = rmse(column);
      sum += Double.isNaN(rmse) ? 0 : rmse;
      count += Double.isNaN(rmse) ? 0 : 1;
    }
    return sum / count;
  }

  private double mean(States states, int date, int factor) {
    int component = Arrays.binarySearch(sample.hidden, factor);
    return component < 0
        ? sample.known[factor][date]
        : sample.factorValue(component, states.mean(date)[component]);
  }

  private double deviation(States states, int date, int factor) {
    int component =
        Arrays.binarySearch(sample.hidden, Objects.checkIndex(factor, sample.known.length));
    if (component < 0) {
      return 0;
    }
    double deviation = Math.sqrt(states.covariance(date, component, component));
    if (!sample.isSquared(component)) {
      return deviation;
    }
    double square = states.mean(date)[component];
    return (Math.sqrt(square + deviation) - Math.sqrt(Math.max(square - deviation, 0))) / 2;
  }

  @Override
  public String toString() {
    return "Fit[converged="
        + converged
        + ", logLikelihood="
        + logLikelihood
        + ", estimates="
        + estimates
        + ", warnings="
        + warnings
        + "]";
  }
}
