package org.creditkernel.estimation.filter;

import org.creditkernel.internal.Cholesky;

/**
 * A filter that takes one date at a time, and allocates nothing for it. To its {@link Dynamics} and
 * its {@link Measurement}, the last date is always row 0 and the new one row 1. For one thread.
 */
public final class OnlineFilter {
  private final Belief belief;
  private final Track track;
  private final Update update;
  private final double[] lastMean;
  private final double[] lastRoot;

  /**
   * Resumes from a filtered state.
   *
   * @param filter the way to update
   * @param dynamics how the state moves from row 0 to row 1
   * @param measurement the quotes that a state implies
   * @param noise as for {@link Filter#run}
   * @param mean the filtered mean of each component
   * @param covariance their covariances, in row order
   * @throws IllegalArgumentException if the shapes disagree, or a noise is out of range
   */
  public OnlineFilter(
      Filter filter,
      Dynamics dynamics,
      Measurement measurement,
      double[] noise,
      double[] mean,
      double[] covariance) {
    int size = dynamics.size();
    if (mean.length != size || covariance.length != size * size) {
      throw new IllegalArgumentException(
          "the state needs " + size + " means, and the square of that in covariances");
    }
    belief = new Belief(dynamics);
    System.arraycopy(mean, 0, belief.mean, 0, size);
    Cholesky.factorise(size, covariance.clone(), Belief.LOST_PIVOT, belief.root);
    lastMean = new double[size];
    lastRoot = new double[size * size];
    track = new Track(dynamics, 2, noise.length);
    double[] weights = Pass.weights(noise);
    update =
        filter == Filter.UNSCENTED
            ? new UnscentedUpdate(belief, measurement, weights, track)
            : new LinearisedUpdate(
                belief, measurement, weights, track, filter.iterations(), Filter.TOLERANCE, null);
  }

  /**
   * Moves on one date. If it throws, the state stays as it was.
   *
   * @param quotes one for each noise, with NaN for a missing one
   * @return the largest innovation among them, in its own standard deviations
   * @throws IllegalArgumentException for another number of quotes, or if no finite state fits them
   */
  public double update(double[] quotes) {
    if (quotes.length != update.weights.length) {
      throw new IllegalArgumentException(
          "a date has " + update.weights.length + " quotes, not " + quotes.length);
    }
    System.arraycopy(belief.mean, 0, lastMean, 0, lastMean.length);
    System.arraycopy(belief.root, 0, lastRoot, 0, lastRoot.length);
    try {
      return advance(quotes);
    } catch (IllegalArgumentException problem) {
      System.arraycopy(lastMean, 0, belief.mean, 0, lastMean.length);
      System.arraycopy(lastRoot, 0, belief.root, 0, lastRoot.length);
      throw problem;
    }
  }

  private double advance(double[] quotes) {
    belief.predict(1);
    update.apply(1, quotes);
    belief.respectFloors();
    double largest = 0;
    for (int k = 0; k < quotes.length; k++) {
      int at = quotes.length + k;
      if (!Double.isNaN(quotes[k])) {
        largest =
            Math.max(largest, Math.abs(track.innovations[at]) * Math.sqrt(track.precisions[at]));
      }
    }
    if (!Double.isFinite(largest + belief.mean[0])) {
      throw new IllegalArgumentException("no finite state fits these quotes");
    }
    return largest;
  }

  /**
   * {@return the filtered mean of a component}
   *
   * @param component a position in the state, from 0
   */
  public double mean(int component) {
    return belief.mean[component];
  }

  /**
   * {@return the covariance of two components}
   *
   * @param i a position in the state, from 0
   * @param j another, or the same for a variance
   */
  public double covariance(int i, int j) {
    return belief.covariance(i, j);
  }
}
