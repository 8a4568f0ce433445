package org.creditkernel.estimation.filter;

/**
 * How a state moves between dates. The mean of each component depends on that component alone.
 * Predictions have exact moments if the mean and the covariance are affine in the state, as for
 * Gaussian and square-root processes. A filter calls it from one thread, and its {@link Track}
 * keeps it and calls it again.
 */
public interface Dynamics {
  /** {@return the number of components of the state, at least 1} */
  int size();

  /**
   * Writes the mean and covariance of the state on the first date, before its quotes are seen.
   *
   * @param mean receives an entry for each component
   * @param covariance receives size × size entries, in row order
   */
  void start(double[] mean, double[] covariance);

  /**
   * Writes the law of the state on a date, given its value on the date before.
   *
   * @param date a row of the quotes, from 1
   * @param previous the state on the date before, to read
   * @param mean receives an entry for each component
   * @param decay receives the derivative of each mean in its own previous value
   * @param covariance receives size × size entries, in row order
   */
  void step(int date, double[] previous, double[] mean, double[] decay, double[] covariance);

  /**
   * {@return the least value of a component} Nothing below it is measured or reported.
   *
   * @param component a position in the state, from 0
   */
  default double floor(int component) {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * {@return whether a component starts at the value that the first date's quotes imply} Its mean
   * in {@link #start} is then only the point from which that value is sought.
   *
   * @param component a position in the state, from 0
   */
  default boolean startsFromQuotes(int component) {
    return false;
  }
}
