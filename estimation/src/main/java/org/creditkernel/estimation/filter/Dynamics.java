package org.creditkernel.estimation.filter;

/**
 * How a state moves between dates. The mean of each component depends on that component alone.
 * Predictions have exact moments if the mean and the covariance are affine in the state, as for
 * Gaussian and square-root processes.
 */
public interface Dynamics {
  /** Returns the number of components of the state. */
  int size();

  /** Writes the mean and covariance of the state on the first date, before its quotes are seen. */
  void start(double[] mean, double[] covariance);

  /**
   * Writes the law of the state on {@code date}, given its value on the date before.
   *
   * @param decay receives the derivative of each mean in its own previous value
   */
  void step(int date, double[] previous, double[] mean, double[] decay, double[] covariance);

  /** Returns the least value of a component. Nothing below it is measured or reported. */
  default double floor(int component) {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * Tells whether a component starts at the value that the first date's quotes imply. Its mean in
   * {@link #start} is then only the point from which that value is sought.
   */
  default boolean startsFromQuotes(int component) {
    return false;
  }
}
