package org.creditkernel.estimation.calibration;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.creditkernel.estimation.filter.Filter;
import org.creditkernel.estimation.filter.Measurement;
import org.creditkernel.estimation.filter.Track;
import org.creditkernel.model.FactorModel;
import org.jspecify.annotations.Nullable;

/**
 * A criterion as a function on the box of {@link Coordinates}. Both criteria are Gaussian
 * log-likelihoods: of the filter's innovations, or of the pricing errors. Thread-safe.
 */
final class Likelihood {

  /** For least squares, variances are so inflated that earlier dates say nothing of a state. */
  private static final double DIFFUSE = 1e4;

  /** From this many cells, the passes of a derivative are worth sharing among the cores. */
  private static final int PARALLEL_CELLS = 5_000;

  final Observations sample;
  final Coordinates coordinates;
  final Filter filter;
  private final boolean leastSquares;

  Likelihood(Observations sample, Coordinates coordinates, Filter filter, Criterion criterion) {
    this.sample = sample;
    this.coordinates = coordinates;
    this.filter = filter;
    leastSquares = criterion == Criterion.LEAST_SQUARES;
  }

  /** Filters at a point, or returns nothing if the model there has no finite prices. */
  Optional<Trial> attempt(double[] point) {
    try {
      return Optional.of(at(point));
    } catch (IllegalArgumentException infeasible) {
      return Optional.empty();
    }
  }

  /** Like {@link #attempt}, but throws {@link IllegalArgumentException} with the reason. */
  Trial at(double[] point) {
    return new Trial(point);
  }

  /** The same criterion and parameters on other data, and perhaps on another earlier step. */
  Likelihood on(Observations other, FactorModel template) {
    return new Likelihood(
        other,
        new Coordinates(template, other, coordinates.parameters, leastSquares),
        filter,
        leastSquares ? Criterion.LEAST_SQUARES : Criterion.LIKELIHOOD);
  }

  Transitions transitions(FactorModel model) {
    return new Transitions(model, sample, leastSquares ? DIFFUSE : 1);
  }

  /** The outcome of one pass of the filter. */
  final class Trial {
    final double[] point;
    final double[] values;
    final FactorModel model;
    final Prices prices;
    final Track track;
    final double logLikelihood;

    private Trial(double[] point) {
      this.point = point;
      values = coordinates.values(point);
      model = coordinates.model(values);
      prices = new Prices(model, sample);
      double[] noise = coordinates.noise(values);
      Measurement measurement = prices.measurement();
      track = update().run(transitions(model), measurement, sample.quotes.rows, noise);
      logLikelihood =
          leastSquares
              ? residuals(track, measurement, noise).logLikelihood()
              : track.logLikelihood();
      if (!Double.isFinite(logLikelihood)) {
        throw new IllegalArgumentException("the model's prices are not finite");
      }
    }

    Likelihood likelihood() {
      return Likelihood.this;
    }

    /** Returns the filtered states, date after date. */
    double[] states() {
      int size = sample.hidden.length;
      double[] states = new double[sample.dates() * size];
      Arrays.setAll(states, at -> track.mean(at / size, at % size));
      return states;
    }

    /** Returns a factor's value on a date, whether it is filtered or known. */
    double factor(int date, int factor) {
      int component = Arrays.binarySearch(sample.hidden, factor);
      return component < 0
          ? sample.known[factor][date]
          : sample.factorValue(component, track.mean(date, component));
    }

    /** On affine quotes the filters agree, and Kalman's does the least work. */
    private Filter update() {
      return prices.isAffine() ? Filter.KALMAN : filter;
    }

    LikelihoodScore score() {
      boolean expand = !prices.isAffine() && filter != Filter.UNSCENTED && !leastSquares;
      Expansion expansion =
          expand ? new Expansion(prices, sample, transitions(model), track) : null;
      Measurement measurement = expansion == null ? prices.measurement() : expansion.measurement();
      double[] noise = coordinates.noise(values);
      Track settled =
          update().rerun(transitions(model), measurement, sample.quotes.rows, noise, track);
      Residuals centre = residuals(settled, measurement, noise);
      Residuals[] slopes = new Residuals[point.length];
      IntStream axes = IntStream.range(0, slopes.length);
      (sample.dates() * sample.columns() < PARALLEL_CELLS ? axes : axes.parallel())
          .forEach(axis -> slopes[axis] = slope(axis, centre, expansion, settled));
      return new LikelihoodScore(centre, slopes, sample.columns());
    }

    /** A difference forward, or backward where forward leaves the box or the feasible models. */
    private Residuals slope(int axis, Residuals centre, @Nullable Expansion expansion, Track near) {
      double step = coordinates.differenceStep(point, axis);
      try {
        return moved(axis, step, expansion, near).slopeFrom(centre, step);
      } catch (IllegalArgumentException infeasible) {
        return moved(axis, -step, expansion, near).slopeFrom(centre, -step);
      }
    }

    private Residuals moved(int axis, double step, @Nullable Expansion expansion, Track near) {
      double[] other = point.clone();
      other[axis] += step;
      double[] otherValues = coordinates.values(other);
      FactorModel otherModel = coordinates.model(otherValues);
      boolean reprice = coordinates.axes.get(axis).entersPrices();
      Prices otherPrices = reprice ? new Prices(otherModel, sample) : prices;
      Measurement measurement =
          expansion == null
              ? otherPrices.measurement()
              : (reprice ? new Expansion(expansion, otherPrices) : expansion).measurement();
      double[] noise = coordinates.noise(otherValues);
      return residuals(
          update().rerun(transitions(otherModel), measurement, sample.quotes.rows, noise, near),
          measurement,
          noise);
    }
  }

  private Residuals residuals(Track track, Measurement measurement, double[] noise) {
    if (!leastSquares) {
      return new Residuals(track.innovations(), track.precisions());
    }
    int columns = noise.length;
    double[] errors = new double[sample.dates() * columns];
    double[] precisions = new double[errors.length];
    double[] state = new double[sample.hidden.length];
    double[] fitted = new double[columns];
    double[] jacobian = new double[columns * state.length];
    for (int date = 0; date < sample.dates(); date++) {
      for (int i = 0; i < state.length; i++) {
        state[i] = track.mean(date, i);
      }
      measurement.evaluate(date, state, fitted, jacobian);
      for (int k = 0; k < columns; k++) {
        if (!Double.isNaN(sample.quotes.rows[date][k])) {
          errors[date * columns + k] = sample.quotes.rows[date][k] - fitted[k];
          precisions[date * columns + k] = 1 / (noise[k] * noise[k]);
        }
      }
    }
    return new Residuals(errors, precisions);
  }
}
