package org.creditkernel.estimation.filter;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of a filter through the dates. It allocates nothing for a date. */
final class Pass {
  /** To solve for a start, its prior is widened this many times, so that the quotes decide. */
  private static final double WIDENING = 10;

  private final Dynamics dynamics;
  private final Measurement measurement;
  private final double[][] quotes;
  private final double[] weights;
  private final double tolerance;
  private final Belief belief;

  Pass(
      Dynamics dynamics,
      Measurement measurement,
      double[][] quotes,
      double[] noise,
      double tolerance) {
    if (quotes.length == 0 || dynamics.size() < 1) {
      throw new IllegalArgumentException("a filter needs at least one date and one factor");
    }
    for (double[] row : quotes) {
      if (row.length != noise.length) {
        throw new IllegalArgumentException(
            "a date has " + row.length + " quotes, but there are " + noise.length + " noises");
      }
    }
    weights = weights(noise);
    this.dynamics = dynamics;
    this.measurement = measurement;
    this.quotes = quotes;
    this.tolerance = tolerance;
    belief = new Belief(dynamics);
  }

  static double[] weights(double[] noise) {
    double[] weights = new double[noise.length];
    for (int k = 0; k < noise.length; k++) {
      if (!(noise[k] >= 1e-40 && noise[k] <= 1e40)) {
        throw new IllegalArgumentException("noise must lie in [1e-40, 1e40], not " + noise[k]);
      }
      weights[k] = 1 / (noise[k] * noise[k]);
    }

    return weights;
  }

  /** A linearised update is repeated at most so many times; an unscented one is not repeated. */
  Track run(boolean unscented, int iterations, @Nullable Track near) {
    int size = belief.size;
    Track track = new Track(dynamics, quotes.length, weights.length);

    Update update =
        unscented
            ? new UnscentedUpdate(belief, measurement, weights, track)
            : new LinearisedUpdate(
                belief, measurement, weights, track, iterations, tolerance, near);
    start();
    for (int date = 0; date < quotes.length; date++) {
      if (date > 0) {
        belief.predict(date);
      }
      update.apply(date, quotes[date]);
      belief.respectFloors();
      System.arraycopy(belief.mean, 0, track.means, date * size, size);
      System.arraycopy(belief.root, 0, track.roots, date * size * size, size * size);
    }
    return track;
  }

  private void start() {
    belief.start();
    int size = belief.size;
    if (IntStream.range(0, size).noneMatch(dynamics::startsFromQuotes)) {
      return;
    }
    Belief wide = new Belief(dynamics);
    wide.start();
    for (int i = 0; i < size * size; i++) {
      wide.root[i] *= dynamics.startsFromQuotes(i / size) ? WIDENING : 1;
    }
    Track unused = new Track(dynamics, 1, weights.length);
    new LinearisedUpdate(
            wide, measurement, weights, unused, LinearisedUpdate.MAX_ITERATIONS, tolerance, null)
        .apply(0, quotes[0]);
    wide.respectFloors();
    for (int i = 0; i < size; i++) {
      if (dynamics.startsFromQuotes(i)) {
        belief.mean[i] = wide.mean[i];
      }
    }
  }
}
