package org.creditkernel.estimation.filter;

import org.jspecify.annotations.Nullable;

/**
 * The ways to update a state from quotes. All three are exact for a linear Gaussian model, and
 * otherwise give a quasi-likelihood. Time and memory are linear in the dates.
 */
public enum Filter {
  /** Linearises once, at the predicted state: Kalman's filter, or the extended one. */
  KALMAN,
  /** Linearises at the most probable state, found by Gauss-Newton (Bell and Cathey, 1993). */
  ITERATED,
  /** Matches moments on sigma points around the predicted state (Julier and Uhlmann, 1997). */
  UNSCENTED;

  /** The iterated filter stops at a step of this many posterior standard deviations. */
  static final double TOLERANCE = 1e-4;

  /** The same for tracks that are to be differenced. */
  private static final double FINE_TOLERANCE = 1e-9;

  /**
   * Filters a panel.
   *
   * @param dynamics how the state moves from row to row
   * @param measurement the quotes that a state implies
   * @param quotes {@code quotes[date][column]}, with NaN for a missing quote
   * @param noise the standard deviation of each column's error, in the quotes' units, from 1e-40 to
   *     1e40
   * @return the likelihood and the states
   * @throws IllegalArgumentException if there is no date or no component, the shapes disagree, or a
   *     noise is out of range
   */
  public Track run(Dynamics dynamics, Measurement measurement, double[][] quotes, double[] noise) {
    return run(new Pass(dynamics, measurement, quotes, noise, TOLERANCE), null);
  }

  /**
   * Filters a panel under a model very close to the one that gave {@code near}. Iterations start
   * where those ended and go on to nearly full precision, so that two results can be differenced.
   *
   * @param dynamics how the state moves from row to row
   * @param measurement the quotes that a state implies
   * @param quotes as for {@link #run}
   * @param noise as for {@link #run}
   * @param near a track with as many dates and components
   * @return the likelihood and the states
   * @throws IllegalArgumentException if the nearby track has another shape, or as {@link #run} does
   */
  public Track rerun(
      Dynamics dynamics, Measurement measurement, double[][] quotes, double[] noise, Track near) {
    if (near.dates() != quotes.length || near.size != dynamics.size()) {
      throw new IllegalArgumentException("the nearby track has other dates or another state");
    }
    return run(new Pass(dynamics, measurement, quotes, noise, FINE_TOLERANCE), near);
  }

  private Track run(Pass pass, @Nullable Track near) {
    return pass.run(this == UNSCENTED, iterations(), near);
  }

  int iterations() {
    return this == KALMAN ? 1 : LinearisedUpdate.MAX_ITERATIONS;
  }
}
