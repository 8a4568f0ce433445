package org.creditkernel.estimation.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The data of one step: quotes, and the paths of the factors that an earlier step has filtered. The
 * model's other factors are hidden, and make up the filter's state. Thread-safe.
 */
final class Observations {
  final Quotes quotes;

  /** Positions in the model of the hidden factors. */
  final int[] hidden;

  /** Values by the model's factor and by date; zeros for a hidden factor. */
  final double[][] known;

  /** The distinct times between dates, and which of them leads up to each date. */
  final double[] gaps;

  final int[] gapBefore;

  /** The rough size of each factor, or of a quadratic one's square, by position in the model. */
  final double[] sizes;

  /** The curve that stands in for the model's rate on every date, if there is one. */
  final @Nullable DiscountCurve discount;

  /** The latest plans, whose times and weights the next model's can reuse. */
  private final AtomicReferenceArray<@Nullable Plan> plans;

  private final boolean[] squared;

  private Observations(
      Quotes quotes,
      int[] hidden,
      boolean[] squared,
      double[][] known,
      double[] sizes,
      @Nullable DiscountCurve discount) {
    this.discount = discount;
    this.squared = squared;
    this.quotes = quotes;
    this.hidden = hidden;
    this.known = known;
    this.sizes = sizes;
    double[] steps = new double[dates()];
    for (int date = 1; date < steps.length; date++) {
      steps[date] = Years.between(quotes.dates().get(date - 1), quotes.dates().get(date));
    }
    gaps = Arrays.stream(steps).sorted().distinct().toArray();
    gapBefore = Arrays.stream(steps).mapToInt(step -> Arrays.binarySearch(gaps, step)).toArray();
    plans = new AtomicReferenceArray<>(quotes.contracts.ages() ? dates() : 1);
  }

  /** Sizes each hidden factor so that their terms share the level of the quotes. */
  static Observations of(Quotes quotes, FactorModel model, int[] hidden, double[][] known) {
    double[] sizes = new double[known.length];
    for (int i = 0; i < sizes.length; i++) {
      for (double value : known[i]) {
        boolean squared = model.factors().get(i).process() == Diffusion.QUADRATIC;
        sizes[i] += (squared ? value * value : Math.abs(value)) / known[i].length;
      }
    }
    double share = quotes.level() / hidden.length;
    var weights = quotes.canDefault() ? model.hazardLoadings() : model.rateLoadings();
    for (int i : hidden) {
      if (weights.inverse(i) != 0) {
        sizes[i] = Math.abs(weights.inverse(i)) / share;
      } else {
        sizes[i] = weights.direct(i) == 0 ? share : share / Math.abs(weights.direct(i));
      }
    }
    boolean[] squared = new boolean[hidden.length];
    for (int i = 0; i < hidden.length; i++) {
      squared[i] = model.factors().get(hidden[i]).process() == Diffusion.QUADRATIC;
    }
    return new Observations(quotes, hidden, squared, known, sizes, null);
  }

  Observations discounted(@Nullable DiscountCurve curve) {
    return new Observations(quotes, hidden, squared, known, sizes, curve);
  }

  /** Returns other data of the same factors, whose sizes, and so whose floors, stay as they are. */
  Observations with(Quotes otherQuotes, double[][] otherKnown) {
    return new Observations(otherQuotes, hidden, squared, otherKnown, sizes, discount);
  }

  int dates() {
    return quotes.rows.length;
  }

  int columns() {
    return quotes.columns().size();
  }

  /**
   * Tells whether a component of the state is the square of its factor. Prices are even in a
   * quadratic factor, so near 0 a filter on the factor itself sees no slope and two modes, and its
   * likelihood has cusps. In the square, prices are nearly linear. The root is taken as positive.
   */
  boolean isSquared(int component) {
    return squared[component];
  }

  /** Returns the value of a hidden factor, given its component of the state. */
  double factorValue(int component, double state) {
    return squared[component] ? Math.sqrt(state) : state;
  }

  /** The inverse of {@link #factorValue}. */
  double component(int component, double value) {
    return squared[component] ? value * value : value;
  }

  /** Returns the derivative of a hidden factor in its component, given the factor's value. */
  double factorSlope(int component, double value) {
    return squared[component] ? 0.5 / value : 1;
  }

  boolean isHidden(int factor) {
    return Arrays.binarySearch(hidden, factor) >= 0;
  }

  /** Returns evenly spread dates of this sample, the first and the last among them. */
  Observations thinned(int count) {
    return select(
        IntStream.range(0, count)
            .map(i -> (int) ((long) i * (dates() - 1) / (count - 1)))
            .toArray());
  }

  Observations select(int[] positions) {
    double[][] paths = new double[known.length][];
    Arrays.setAll(
        paths, i -> Arrays.stream(positions).mapToDouble(date -> known[i][date]).toArray());
    return with(quotes.select(positions), paths);
  }

  Plan plan(FactorModel model, int date) {
    Plan last = plans.get(date);
    CreditModel priced = discount == null ? model : ShiftedModel.of(model, discount);
    Plan plan = last == null ? Plan.of(priced, book(date)) : last.withModel(priced);
    plans.set(date, plan);
    return plan;
  }

  private List<Instrument> book(int date) {
    return quotes.contracts.on(quotes.dates().get(date), quotes.rows[date]);
  }
}
