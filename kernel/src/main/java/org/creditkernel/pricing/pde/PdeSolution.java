package org.creditkernel.pricing.pde;

import java.util.Objects;

/**
 * A claim's value at one time, for every rating and every value of the factor on the grid, with
 * cubics between the nodes. Immutable and thread-safe.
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

  /**
   * {@return the value with today's rating}
   *
   * @param x the factor, from the grid's first node to its last
   * @throws IllegalArgumentException if x is off the grid
   */
  public double value(double x) {
    return value(today, x);
  }

  /**
   * {@return the value with a given rating}
   *
   * @param rating its position in the generator, or 0 if there are no ratings
   * @param x the factor, from the grid's first node to its last
   * @throws IllegalArgumentException if x is off the grid
   * @throws IndexOutOfBoundsException if there is no such rating
   */
  public double value(int rating, double x) {
    check(rating, x);
    return fine.value(rating, x);
  }

  /**
   * {@return the derivative of the value with respect to the factor, with today's rating}
   *
   * @param x the factor, from the grid's first node to its last
   * @throws IllegalArgumentException if x is off the grid
   */
  public double delta(double x) {
    return delta(today, x);
  }

  /**
   * {@return the derivative of the value with respect to the factor, with a given rating}
   *
   * @param rating its position in the generator, or 0 if there are no ratings
   * @param x the factor, from the grid's first node to its last
   * @throws IllegalArgumentException if x is off the grid
   * @throws IndexOutOfBoundsException if there is no such rating
   */
  public double delta(int rating, double x) {
    check(rating, x);
    return fine.slope(rating, x);
  }

  /**
   * {@return {@link #error(int, double)} for today's rating}
   *
   * @param x the factor, from the grid's first node to its last
   * @throws IllegalArgumentException if x is off the grid
   */
  public double error(double x) {
    return error(today, x);
  }

  /**
   * {@return an estimate, not a bound, of the value's absolute error} It is a third of the change
   * on halving the intervals and the steps, plus the change on cutting a fifth of the intervals off
   * each end that the factor can cross. It is infinite if x lies in such a fifth.
   *
   * @param rating its position in the generator, or 0 if there are no ratings
   * @param x the factor, from the grid's first node to its last
   * @throws IllegalArgumentException if x is off the grid
   * @throws IndexOutOfBoundsException if there is no such rating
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
