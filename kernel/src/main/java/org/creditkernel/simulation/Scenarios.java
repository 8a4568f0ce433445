package org.creditkernel.simulation;

/**
 * What Monte Carlo pricing needs of a model: on each path, the integrals of the rate and of the
 * hazard. It holds scratch space, and belongs to one thread.
 */
interface Scenarios {
  /** Draws the path of this number. */
  void draw(long number);

  /**
   * Fills every {@code stride}th entry with ∫r and ∫h on the path last drawn, as a grid of those
   * nodes alone would give them. exp(−∫h) is the chance of survival given the path.
   */
  void integrate(int stride, double[] rate, double[] hazard);
}
