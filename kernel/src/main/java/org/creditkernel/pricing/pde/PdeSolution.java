package org.creditkernel.pricing.pde;

import java.util.Objects;

/**
 * A claim's value at one time, for every rating and every value of the factor on the grid.
 * Immutable. A rating is its position in the generator, and the methods without one take today's.
 * Each method throws {@link IllegalArgumentException} for a factor that is off the grid.
 */
public final class PdeSolution {
  private final Profile fine;
  private final Profile coarse;
  private final Profile trimmed;
  private final int today;

  PdeSolution(Profile fine, Profile coarse, Profile trimmed, int today) {
    this.fine = fine;
    this.coarse = coarse;
    this.trimmed = trimmed;
    this.today = today;
  }

  /** Returns the value if the factor is x. */
  public double value(double x) {
    return value(today, x);
  }

  /** Returns the value with this rating, if the factor is x. */
  public double value(int rating, double x) {
    check(rating, x);
    return fine.value(rating, x);
  }

  /** Returns the derivative of the value with respect to the factor. */
  public double delta(double x) {
    return delta(today, x);
  }

  /** Returns the derivative of the value with respect to the factor, with this rating. */
  public double delta(int rating, double x) {
    check(rating, x);
    return fine.slope(rating, x);
  }

  /** Returns {@link #error(int, double)} for today's rating. */
  public double error(double x) {
    return error(today, x);
  }

  /**
   * Returns an estimate, not a bound, of the value's absolute error. It is a third of the change on
   * halving the intervals and the steps, plus the change on cutting a fifth of the intervals off
   * each end that the factor can cross. It is infinite if x lies in such a fifth.
   */
  public double error(int rating, double x) {
    double value = value(rating, x);
    if (!trimmed.grid.contains(x)) {
      return Double.POSITIVE_INFINITY;
    }
    double halved = coarse.value(rating, x);
    return Math.abs(value - halved) / 3 + Math.abs(halved - trimmed.value(rating, x));
  }

  private void check(int rating, double x) {
    Objects.checkIndex(rating, fine.ratings);
    if (!fine.grid.contains(x)) {
      throw new IllegalArgumentException(
          "the factor's value %s is off the grid, which runs from %s to %s"
              .formatted(x, fine.grid.node(0), fine.grid.node(fine.grid.intervals())));
    }
  }
}
