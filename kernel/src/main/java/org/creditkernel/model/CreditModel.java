package org.creditkernel.model;

import java.io.Serializable;
import java.util.List;

/**
 * A model of the short rate r and the default intensity h under the pricing measure, driven by a
 * state: one value for each factor. It supplies V = E[exp(−∫(r + L·h))] for a loss L, and the
 * discounted density of default D = E[h·exp(−∫(r + h))]. Implementations are immutable and
 * thread-safe values, and know no instrument.
 */
public interface CreditModel extends Serializable {
  /** {@return the names of the factors, in the order of a state} */
  List<String> factorNames();

  /** {@return the factors' values today, in a new array} */
  double[] state();

  /**
   * {@return the least value that a factor may take} Prices in lower states are refused.
   *
   * @param factor a position in {@link #factorNames}
   */
  default double lowest(int factor) {
    return -Double.MAX_VALUE;
  }

  /** {@return the times in years, ascending, at which D or one of its derivatives may jump} */
  default double[] breakpoints() {
    return new double[0];
  }

  /**
   * {@return the fastest rate, per year, at which D changes shape in ordinary states} It picks the
   * first quadrature rule to try: a poor guess costs time, never accuracy.
   */
  default double speed() {
    return 1;
  }

  /**
   * {@return the absolute rounding error of V and D in a model whose terms cancel, which no finer
   * quadrature can remove}
   */
  default double noise() {
    return 0;
  }

  /**
   * {@return whether a plan may interpolate this model's functions between a few times that all its
   * instruments share, which prices a book tens of times faster} A model that allows it is asked
   * for times past an instrument's maturity, by up to a half. For those it may only throw {@link
   * IllegalArgumentException} from {@link #termStructure}. Its V is continuous, and its functions
   * are smooth between the {@link #breakpoints}. The error of interpolation is checked in every
   * state.
   */
  default boolean allowsInterpolation() {
    return false;
  }

  /** {@return what a user should know before trusting this model's prices, a sentence each} */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Does all the work for these times that does not depend on the state. What results at one time
   * must not depend on the other times.
   *
   * @param loss L in E[exp(−∫(r + L·h))], from 0 to 1
   * @param times years, 0 or more and in any order; the model may keep the array, and must not
   *     change it
   * @param density whether D will be asked for too; only with a loss of 1
   * @return the source of workers, whose {@link Block#timeIndex} is a position in {@code times}
   * @throws IllegalArgumentException if an expectation is infinite, or the model has no such loss
   */
  TermStructure termStructure(double loss, double[] times, boolean density);
}
