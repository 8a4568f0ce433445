package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.internal.Checks;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/**
 * How to fit a model. Each setter returns a changed copy. Immutable and thread-safe; the same input
 * gives the same fit, on any number of cores.
 *
 * <pre>{@code
 * Calibration calibration = Calibration.of(guess).hold("firm.lambda", 0);
 * Fit rates = calibration.fitRates(Quotes.zeroYields(dates, maturities, yields));
 * Fit firm = calibration.fitHazard(rates, Quotes.cdsSpreads(dates, tenors, spreads, 0.4));
 * }</pre>
 *
 * <p>The factors that the short rate names are fitted in the first step, and the others in the
 * second. By default a step fits its factors' kappa, theta, sigma and lambda, the correlations that
 * the model lists, a constant if the model has one, the hazard's weights on the rate's factors, and
 * a noise for each column.
 *
 * <p>Quotes of a single date are fitted as one curve, by least squares with one noise. They say
 * nothing of the real world, so kappa is then held unless lambda is, and lambda0 unless theta is.
 * So by default are the correlations and the weights on an earlier step's factors.
 */
public final class Calibration {
  private static final int MAX_STARTS = 1000;
  private static final int MAX_HIDDEN = 8;
  private static final int MIN_DATES = 8;

  private final FactorModel guess;
  private final Holdings holdings;
  private final Filter filter;
  private final Criterion criterion;
  private final int starts;
  private final boolean keepWild;
  private final DoubleConsumer progress;

  private Calibration(
      FactorModel guess,
      Holdings holdings,
      Filter filter,
      Criterion criterion,
      int starts,
      boolean keepWild,
      DoubleConsumer progress) {
    this.guess = Objects.requireNonNull(guess, "guess");
    this.holdings = holdings;
    this.filter = Objects.requireNonNull(filter, "filter");
    this.criterion = Objects.requireNonNull(criterion, "criterion");
    this.starts = starts;
    this.keepWild = keepWild;
    this.progress = Objects.requireNonNull(progress, "progress");
  }

  /**
   * {@return a calibration with the default settings}
   *
   * @param guess gives the structure and a first guess, which need not be good
   */
  public static Calibration of(FactorModel guess) {
    return new Calibration(
        guess, Holdings.NONE, Filter.ITERATED, Criterion.LIKELIHOOD, 4, false, share -> {});
  }

  /**
   * {@return a copy that holds parameters at the model's values} Of two choices for one parameter,
   * the later prevails.
   *
   * @param name a full name such as {@code x.kappa}; or {@code lambda} for that of every factor; or
   *     {@code x}, {@code hazard} or {@code noise} for everything in that group
   * @throws IllegalArgumentException if the model has no such parameter
   */
  public Calibration hold(String name) {
    return choose(name, Double.NaN, false);
  }

  /**
   * {@return a copy that holds parameters at a given value}
   *
   * @param name as for {@link #hold(String)}
   * @param value a finite number; a fit also needs a kappa above 0, and a noise from 1e-8 to 10
   * @throws IllegalArgumentException if the model has no such parameter, or the value is not finite
   */
  public Calibration hold(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("cannot hold " + name + " at " + value);
    }
    return choose(name, value, false);
  }

  /**
   * {@return a copy that fits parameters that would otherwise be held}
   *
   * @param name as for {@link #hold(String)}
   * @throws IllegalArgumentException if the model has no such parameter
   */
  public Calibration free(String name) {
    return choose(name, Double.NaN, true);
  }

  private Calibration choose(String name, double value, boolean free) {
    List<Parameter> all = Parameter.of(guess, TwoSteps.factors(guess, true), List.of(), false);
    all.addAll(Parameter.of(guess, TwoSteps.factors(guess, false), List.of(), true));
    boolean noise = name.equals("noise") || name.startsWith("noise.");
    if (!noise && all.stream().noneMatch(parameter -> parameter.answersTo(name))) {
      throw new IllegalArgumentException(
          "the model has no parameter \""
              + name
              + "\"; use noise, noise.COLUMN or one of "
              + String.join(", ", all.stream().map(Parameter::name).distinct().toList()));
    }
    return new Calibration(
        guess, holdings.and(name, value, free), filter, criterion, starts, keepWild, progress);
  }

  /**
   * {@return a copy that uses another filter}
   *
   * @param other replaces the default, {@link Filter#ITERATED}
   */
  public Calibration filter(Filter other) {
    return new Calibration(guess, holdings, other, criterion, starts, keepWild, progress);
  }

  /**
   * {@return a copy that optimises another criterion}
   *
   * @param other replaces the default, {@link Criterion#LIKELIHOOD}
   */
  public Calibration criterion(Criterion other) {
    return new Calibration(guess, holdings, filter, other, starts, keepWild, progress);
  }

  /**
   * {@return a copy that climbs from another number of starts than 4} The guess is the first,
   * unless it fits worse than every other candidate.
   *
   * @param count from 1 to 1000
   * @throws IllegalArgumentException for a number out of range
   */
  public Calibration starts(int count) {
    Checks.between("the number of starts", count, 1, MAX_STARTS);
    return new Calibration(guess, holdings, filter, criterion, count, keepWild, progress);
  }

  /**
   * {@return a copy that fits {@link WildQuote wild quotes} like any others, where they would be
   * left out}
   */
  public Calibration keepWildQuotes() {
    return new Calibration(guess, holdings, filter, criterion, starts, true, progress);
  }

  /**
   * {@return a copy that reports its progress}
   *
   * @param listener is told, from any thread, of each further share of a fit done; one fit's shares
   *     add to 1
   */
  public Calibration onProgress(DoubleConsumer listener) {
    return new Calibration(guess, holdings, filter, criterion, starts, keepWild, listener);
  }

  /**
   * Fits the short rate.
   *
   * @param quotes yields, swap rates, or prices of bonds that cannot default
   * @return a fit, perhaps not converged, whose model has the rate's factors alone
   * @throws IllegalArgumentException if the quotes can default, the rate has not 1 to 8 factors,
   *     there are 2 to 7 dates or no more quotes than parameters, or held values allow no model
   */
  public Fit fitRates(Quotes quotes) {
    if (quotes.canDefault()) {
      throw new IllegalArgumentException(
          "the short rate is fitted to instruments that cannot default");
    }
    FactorModel model = TwoSteps.rateModel(guess);
    int[] hidden = TwoSteps.factors(model, true);
    List<WildQuote> wild = Screening.wildQuotes(quotes);
    Quotes sound = keepWild ? quotes : Screening.without(quotes, wild);
    Observations sample =
        Observations.of(sound, model, hidden, new double[hidden.length][quotes.dates().size()]);
    return fit(
        model,
        sample,
        Parameter.of(model, hidden, quotes.columns(), false),
        wild,
        new ArrayList<>(),
        null);
  }

  /**
   * Fits a firm's hazard, given the filtered rates. Each of its dates takes the nearest date of the
   * rates, and is left out if none is within 7 days.
   *
   * @param rates the result of {@link #fitRates} for a model with the same factors in its rate
   * @param quotes CDS spreads, or prices of bonds that can default
   * @return a fit, perhaps not converged, whose model has both the rate and the hazard
   * @throws IllegalArgumentException if the quotes cannot default, the rates have other factors,
   *     the hazard has not 1 to 8 factors of its own, 2 to 7 dates are left or no more quotes than
   *     parameters, or held values allow no model
   */
  public Fit fitHazard(Fit rates, Quotes quotes) {
    return hazardAfter(rates, guess, quotes);
  }

  /**
   * Fits a firm's hazard with no model of the rates. One curve serves on every date, by time to
   * maturity. The guess's rate is dropped, with its factors and the hazard's terms in them.
   *
   * @param discount the curve
   * @param quotes CDS spreads, or prices of bonds that can default
   * @return a fit whose model has the curve's five-year zero rate as a constant rate; price with
   *     {@code ShiftedModel.of(fit.model(), discount)}
   * @throws IllegalArgumentException as {@link #fitHazard} does
   */
  public Fit fitHazardOnCurve(DiscountCurve discount, Quotes quotes) {
    requireDefault(quotes);
    FactorModel model =
        TwoSteps.part(guess, TwoSteps.names(guess, false), true)
            .rate("constant", discount.zeroRate(5))
            .build();
    int[] hidden = TwoSteps.factors(model, false);
    List<WildQuote> wild = Screening.wildQuotes(quotes);
    Observations sample =
        Observations.of(
                keepWild ? quotes : Screening.without(quotes, wild),
                model,
                hidden,
                new double[hidden.length][quotes.dates().size()])
            .discounted(discount);
    return fit(
        model,
        sample,
        Parameter.of(model, hidden, quotes.columns(), true),
        wild,
        new ArrayList<>(),
        null);
  }

  /**
   * Fits the first of the hazard's own factors alone, as one that firms share. Pass the result to
   * {@link #fitHazard} in place of the rates. Each firm then fits its weight on that factor, and
   * the other factors.
   *
   * @param rates the result of {@link #fitRates}
   * @param index the spreads of an index, or of a typical firm
   * @return a fit whose model has the rate's factors and the common one
   * @throws IllegalArgumentException if the hazard has fewer than two factors of its own, or as
   *     {@link #fitHazard} does
   */
  public Fit fitCommonFactor(Fit rates, Quotes index) {
    List<String> own = TwoSteps.names(guess, false);
    if (own.size() < 2) {
      throw new IllegalArgumentException(
          "to share a factor, the hazard needs two that are not in the rate, but has " + own);
    }
    List<String> kept = new ArrayList<>(TwoSteps.names(guess, true));
    kept.add(own.get(0));
    return hazardAfter(rates, TwoSteps.part(guess, kept, true).build(), index);
  }

  private static void requireDefault(Quotes quotes) {
    if (!quotes.canDefault()) {
      throw new IllegalArgumentException("a hazard is fitted to CDS, or to bonds that can default");
    }
  }

  private Fit hazardAfter(Fit rates, FactorModel structure, Quotes quotes) {
    requireDefault(quotes);
    FactorModel model = TwoSteps.firmModel(structure, rates.model());
    List<WildQuote> wild = Screening.wildQuotes(quotes);
    Observations sample =
        TwoSteps.sample(model, rates.trial, keepWild ? quotes : Screening.without(quotes, wild));
    List<String> notes = new ArrayList<>();
    if (sample.dates() < quotes.dates().size()) {
      notes.add(
          quotes.dates().size()
              - sample.dates()
              + " of "
              + quotes.dates().size()
              + " dates are left out, as there are no rates within "
              + TwoSteps.MAX_DAYS_APART
              + " days of them");
    }
    return fit(
        model,
        sample,
        Parameter.of(structure, sample.hidden, quotes.columns(), true),
        wild,
        notes,
        rates);
  }

  /**
   * Fits several firms on all cores. One that fails does not stop the rest.
   *
   * @param rates as for {@link #fitHazard}
   * @param firms each firm's quotes, by its name
   * @return an outcome for each firm, in the map's order
   */
  public List<FirmFit> fitHazards(Fit rates, Map<String, Quotes> firms) {
    return List.copyOf(firms.entrySet()).parallelStream()
        .map(firm -> fitFirm(rates, firm.getKey(), firm.getValue()))
        .toList();
  }

  private FirmFit fitFirm(Fit rates, String name, Quotes quotes) {
    try {
      return new FirmFit(name, Optional.of(fitHazard(rates, quotes)), "");
    } catch (RuntimeException failure) {
      return new FirmFit(
          name,
          Optional.empty(),
          failure instanceof IllegalArgumentException
              ? String.valueOf(failure.getMessage())
              : failure.toString());
    }
  }

  private Fit fit(
      FactorModel model,
      Observations sample,
      List<Parameter> defaults,
      List<WildQuote> wild,
      List<String> notes,
      @Nullable Fit earlier) {
    if (sample.hidden.length < 1 || sample.hidden.length > MAX_HIDDEN) {
      throw new IllegalArgumentException(
          "the "
              + (sample.quotes.canDefault() ? "hazard" : "rate")
              + " needs from 1 to 8 factors of its own, but the model gives it "
              + sample.hidden.length);
    }
    boolean curve = sample.dates() == 1;
    List<Parameter> parameters =
        curve ? SingleCurve.parameters(holdings, defaults, sample) : holdings.apply(defaults);
    long free = parameters.stream().filter(Parameter::free).count();
    if (!curve && (sample.dates() < MIN_DATES || sample.quotes.count() <= free)) {
      throw new IllegalArgumentException(
          "a fit needs at least 8 dates, and more quotes than its "
              + free
              + " parameters, but has "
              + sample.quotes.count()
              + " quotes on "
              + sample.dates()
              + " dates; to fit one curve, give a single date");
    }
    for (WildQuote quote : wild) {
      notes.add(
          "the "
              + quote.column()
              + " quote of "
              + quote.date()
              + " is wild, "
              + (float) quote.value()
              + " among values near "
              + (float) quote.expected()
              + (keepWild ? ", and is kept" : ", and is left out"));
    }
    if (sample.columns() <= sample.hidden.length) {
      notes.add(
          "with no more columns than factors, almost any parameters follow the quotes, so small errors are no evidence for the model; add maturities");
    }
    Search.Outcome top =
        new Search(model, sample, parameters, filter, curve ? Criterion.LEAST_SQUARES : criterion)
            .run(starts, () -> progress.accept(1.0 / Search.STAGES));
    return new Fit(top, wild, notes, earlier);
  }
}
