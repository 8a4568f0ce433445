package org.creditkernel.pricing.pde;

/** A {@link StateFunction} that also depends on the firm's rating. */
@FunctionalInterface
public interface RatingFunction {
  /**
   * {@return the value, which must be finite all over the grid}
   *
   * @param rating the rating's position in the generator, or 0 if there are no ratings
   * @param t years from today
   * @param x the factor's value then
   */
  double at(int rating, double t, double x);
}
