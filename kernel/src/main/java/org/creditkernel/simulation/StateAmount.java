package org.creditkernel.simulation;

/** An amount that a {@link ContingentClaim} pays, as a function of the firm's state. */
@FunctionalInterface
public interface StateAmount {
  /**
   * {@return the amount, which must be finite}
   *
   * @param rating the rating's position in the generator, or 0 if there are no ratings
   * @param t years from today
   * @param x the factors then, in the model's order, to read
   */
  double at(int rating, double t, double[] x);
}
