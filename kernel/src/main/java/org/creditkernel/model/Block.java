package org.creditkernel.model;

/**
 * A batch of lanes, each a time and a state: either one time in many states, or consecutive times
 * in one state. A model that reads {@link #timeIndex} and {@link #state} lane by lane serves both.
 * A block belongs to one thread.
 *
 * <p>Every row has room for {@link #count} lanes rounded up to a multiple of 8, and is valid during
 * one call only. Rows that are not wanted must be left alone.
 */
public interface Block {
  /** {@return the number of lanes} */
  int count();

  /** {@return whether the lanes are consecutive times in one state} */
  boolean acrossTimes();

  /**
   * {@return a lane's position in the times of the term structure}
   *
   * @param lane from 0 to below {@link #count}
   */
  int timeIndex(int lane);

  /**
   * {@return a factor's value in each lane, to read}
   *
   * @param factor a position in {@link CreditModel#factorNames}
   */
  double[] state(int factor);

  /** {@return whether D, the discounted density of default, is wanted} */
  boolean wantsDensity();

  /** {@return whether the derivatives with respect to every factor are wanted} */
  boolean wantsDeltas();

  /** {@return the row for E[exp(−∫(r + L·h))]} */
  double[] survival();

  /** {@return the row for D = E[h·exp(−∫(r + h))], per year} */
  double[] density();

  /**
   * {@return the row for the derivative of {@link #survival} with respect to a factor}
   *
   * @param factor a position in {@link CreditModel#factorNames}
   */
  double[] survivalDelta(int factor);

  /**
   * {@return the row for the derivative of {@link #density} with respect to a factor}
   *
   * @param factor a position in {@link CreditModel#factorNames}
   */
  double[] densityDelta(int factor);
}
