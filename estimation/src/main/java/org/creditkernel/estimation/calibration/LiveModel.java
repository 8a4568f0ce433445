package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.estimation.filter.OnlineFilter;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/**
 * A fitted model whose factors follow new quotes, while its parameters stay as they are. An update
 * is one more step of the fit's filter, and allocates nothing. For one thread.
 *
 * <pre>{@code
 * LiveModel live = LiveModel.of(rates);
 * live.update(today, yields);
 * live.state(state);
 * evaluator.book(Measure.PRICE, state, prices);
 * }</pre>
 */
public final class LiveModel {
  private static final double[] NO_FACTORS = {};

  private final FactorModel model;
  private final Checkpoint start;
  private final Observations sample;
  private final Transitions transitions;
  private final OnlineFilter filter;
  private final boolean[] fitted;
  private final double[] row;
  private LocalDate date;

  private LiveModel(
      FactorModel model, Checkpoint start, Quotes like, @Nullable DiscountCurve discount) {
    if (like.contracts.ages()) {
      throw new IllegalArgumentException(
          "a model is updated from yields, swap rates or CDS spreads, not from bond prices");
    }
    List<String> names = model.factorNames();
    if (!names.containsAll(start.sizes().keySet())) {
      throw new IllegalArgumentException(
          "the filter followed "
              + start.sizes().keySet()
              + ", but the model has the factors "
              + names);
    }
    if (Collections.disjoint(like.columns(), start.noise().keySet())) {
      throw new IllegalArgumentException(
          "the model was fitted to " + start.noise().keySet() + ", and none of those is quoted");
    }
    this.model = model;
    this.start = start;
    date = start.date();
    int[] hidden = start.sizes().keySet().stream().mapToInt(names::indexOf).sorted().toArray();
    double[] state = model.state();
    double[][] known =
        Arrays.stream(state).mapToObj(x -> new double[] {x, x}).toArray(double[][]::new);
    sample = Observations.of(like.blank(date), model, hidden, known).discounted(discount);
    start.sizes().forEach((name, size) -> sample.sizes[names.indexOf(name)] = size);
    row = new double[sample.columns()];
    fitted = new boolean[row.length];
    double[] noise = new double[row.length];
    for (int k = 0; k < row.length; k++) {
      fitted[k] = start.noise().containsKey(like.columns().get(k));
      noise[k] = start.noise().getOrDefault(like.columns().get(k), 1.0);
    }
    transitions = new Transitions(model, sample, 1);
    Prices prices = new Prices(model, sample);
    filter =
        new OnlineFilter(
            prices.isAffine() ? Filter.KALMAN : start.filter(),
            transitions,
            prices.measurement(),
            noise,
            IntStream.range(0, hidden.length)
                .mapToDouble(i -> sample.component(i, state[hidden[i]]))
                .toArray(),
            start.covariance().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /**
   * {@return a model that goes on from a fit's last date, with the fit's columns}
   *
   * @param fit any step of a calibration
   * @throws IllegalArgumentException if it is a fit to bond prices
   */
  public static LiveModel of(Fit fit) {
    return new LiveModel(
        fit.model(), Checkpoint.of(fit), fit.quotes(), fit.trial.likelihood().sample.discount);
  }

  /**
   * {@return a model that goes on from one that was stored}
   *
   * @param model a fitted model, or what {@link #model} gave
   * @param checkpoint of the same date
   * @param like gives the columns of the updates; those that the checkpoint lacks are ignored
   * @param discount the curve of {@link Calibration#fitHazardOnCurve} or a newer one, or else null
   * @throws IllegalArgumentException for bond prices, or if the three do not belong together
   */
  public static LiveModel resume(
      FactorModel model, Checkpoint checkpoint, Quotes like, @Nullable DiscountCurve discount) {
    return new LiveModel(model, checkpoint, like, discount);
  }

  /**
   * Takes in a new date's quotes, for a step that filters all of its model's factors.
   *
   * @param day a date after the last
   * @param quotes a decimal for each column, with NaN for a missing one
   * @return the largest surprise among the quotes, in standard deviations of its forecast
   * @throws IllegalArgumentException as {@link #update(LocalDate, double[], double[])} does
   */
  public double update(LocalDate day, double[] quotes) {
    return update(day, quotes, NO_FACTORS);
  }

  /**
   * Takes in a firm's new quotes. If it throws, the state stays as it was.
   *
   * @param day a date after the last
   * @param quotes a decimal for each column, with NaN for a missing one
   * @param given that day's {@link #state} of the earlier step, such as the rates
   * @return the largest surprise among the quotes, in standard deviations of its forecast
   * @throws IllegalArgumentException if the date is not later, an array has the wrong length, a
   *     quote is beyond ±10, or the model has no prices in the given state
   */
  public double update(LocalDate day, double[] quotes, double[] given) {
    if (!day.isAfter(date)) {
      throw new IllegalArgumentException("dates must rise, but " + day + " follows " + date);
    }
    int needed = sample.known.length - sample.hidden.length;
    if (quotes.length != row.length || given.length != needed) {
      throw new IllegalArgumentException(
          "an update needs "
              + row.length
              + " quotes and "
              + needed
              + " factors of the earlier step, not "
              + quotes.length
              + " and "
              + given.length);
    }
    for (int k = 0; k < row.length; k++) {
      if (Math.abs(quotes[k]) > Quotes.MAX_QUOTE) {
        throw new IllegalArgumentException(
            "the quote " + quotes[k] + " is beyond 10; give decimals");
      }
      row[k] = fitted[k] ? quotes[k] : Double.NaN;
    }
    int next = 0;
    for (int factor = 0; factor < sample.known.length; factor++) {
      if (!sample.isHidden(factor)) {
        sample.known[factor][1] = given[next++];
      }
    }
    transitions.setGap(1, Years.between(date, day));
    double surprise = filter.update(row);
    for (double[] path : sample.known) {
      path[0] = path[1];
    }
    date = day;
    return surprise;
  }

  /** {@return the date of the last quotes} */
  public LocalDate date() {
    return date;
  }

  /**
   * Writes the factors' values, and allocates nothing.
   *
   * @param state receives an entry for each factor of the model
   */
  public void state(double[] state) {
    for (int factor = 0; factor < sample.known.length; factor++) {
      state[factor] = sample.known[factor][0];
    }
    for (int i = 0; i < sample.hidden.length; i++) {
      state[sample.hidden[i]] = sample.factorValue(i, filter.mean(i));
    }
  }

  /** {@return a new model, with its factors at their latest values} */
  public FactorModel model() {
    double[] state = model.state();
    state(state);
    FactorModel.Builder builder = model.toBuilder();
    for (int i = 0; i < state.length; i++) {
      builder.factor(model.factors().get(i).value(state[i]));
    }
    return builder.build();
  }

  /** {@return what to store beside {@link #model}, to {@link #resume} from} */
  public Checkpoint checkpoint() {
    int n = sample.hidden.length;
    return new Checkpoint(
        date,
        start.filter(),
        start.sizes(),
        IntStream.range(0, n * n).mapToObj(at -> filter.covariance(at / n, at % n)).toList(),
        start.noise());
  }
}
