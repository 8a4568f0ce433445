package org.creditkernel.simulation;

/** Other scenarios, with deterministic amounts added to ∫r and ∫h at each node. */
final class ShiftedScenarios implements Scenarios {
  private final Scenarios base;
  private final double[] rateShift;
  private final double[] hazardShift;

  ShiftedScenarios(Scenarios base, double[] rateShift, double[] hazardShift) {
    this.base = base;
    this.rateShift = rateShift;
    this.hazardShift = hazardShift;
  }

  @Override
  public void draw(long number) {
    base.draw(number);
  }

  @Override
  public void integrate(int stride, double[] rate, double[] hazard) {
    base.integrate(stride, rate, hazard);
    for (int k = stride; k < rate.length; k += stride) {
      rate[k] += rateShift[k];
      hazard[k] += hazardShift[k];
    }
  }
}
