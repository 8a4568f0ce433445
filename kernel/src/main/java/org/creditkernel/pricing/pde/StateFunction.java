package org.creditkernel.pricing.pde;

/**
 * A coefficient or an amount, as a function of time and the factor. It must have no side effect.
 */
@FunctionalInterface
public interface StateFunction {
  /** Returns the finite value t years from today, if the factor is then x. */
  double at(double t, double x);
}
