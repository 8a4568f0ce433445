package org.creditkernel.model;

/**
 * A batch of lanes, each a time and a state: either one time in many states, or consecutive times
 * in one state. A model that reads {@link #timeIndex} and {@link #state} lane by lane serves both.
 *
 * <p>Every row has room for {@link #count} lanes rounded up to a multiple of 8, and is valid during
 * one call only. Rows that are not wanted must be left alone.
 */
public interface Block {
  /** Returns the number of lanes. */
  int count();

  /** Returns whether the lanes are consecutive times in one state. */
  boolean acrossTimes();

  /** Returns a lane's position in the times of the term structure. */
  int timeIndex(int lane);

  /** Returns a factor's value in each lane, to read. */
  double[] state(int factor);

  /** Returns whether D is wanted. */
  boolean wantsDensity();

  /** Returns whether the derivatives with respect to every factor are wanted. */
  boolean wantsDeltas();

  /** Returns the row for E[exp(−∫(r + L·h))]. */
  double[] survival();

  /** Returns the row for D. */
  double[] density();

  /** Returns the row for the derivative of {@link #survival} with respect to a factor. */
  double[] survivalDelta(int factor);

  /** Returns the row for the derivative of {@link #density} with respect to a factor. */
  double[] densityDelta(int factor);
}
