package org.creditkernel.pricing.pde;

/**
 * A coefficient or an amount, as a function of time and the factor. It must have no side effect.
 */
@FunctionalInterface
public interface StateFunction {
  /**
   * {@return the value, which must be finite all over the grid}
   *
   * @param t years from today
   * @param x the factor's value then
   */
  double at(double t, double x);
}
