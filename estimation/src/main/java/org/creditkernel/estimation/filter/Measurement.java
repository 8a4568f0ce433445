package org.creditkernel.estimation.filter;

/** The quotes that a state implies. A filter calls it from one thread. */
@FunctionalInterface
public interface Measurement {
  /**
   * Writes the model's value of each quote of a date. Those of missing quotes are not read.
   *
   * @param date a row of the quotes, from 0
   * @param state a value for each component, none below its floor, to read
   * @param values receives an entry for each column
   * @param jacobian receives the derivative of quote k in component i at {@code k * size + i}
   */
  void evaluate(int date, double[] state, double[] values, double[] jacobian);
}
