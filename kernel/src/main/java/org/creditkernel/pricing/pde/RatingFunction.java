package org.creditkernel.pricing.pde;

/** A {@link StateFunction} that also depends on the firm's rating. */
@FunctionalInterface
public interface RatingFunction {
  /**
   * Returns the finite value t years from today, if the factor is then x.
   *
   * @param rating the rating's position in the generator, or 0 if there are no ratings
   */
  double at(int rating, double t, double x);
}
