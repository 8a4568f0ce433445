package org.creditkernel.simulation;

/** The scenarios of a factor model, whose hazard is a sum of terms. */
final class FactorScenarios implements Scenarios {
  private final FactorPaths paths;
  private final double[] times;
  private final double[][] values;
  private final double[] rates;
  private final double[] hazards;

  FactorScenarios(FactorPaths paths) {
    this.paths = paths;
    times = paths.times();
    values = paths.newValues();
    rates = new double[times.length];
    hazards = new double[times.length];
  }

  @Override
  public void draw(long number) {
    paths.draw(number, values);
    paths.terms.sum(paths.terms.model.rateLoadings(), values, rates);
    paths.terms.sum(paths.terms.model.hazardLoadings(), values, hazards);
  }

  @Override
  public void integrate(int stride, double[] rate, double[] hazard) {
    TimeGrid.integrate(times, rates, stride, rate);
    TimeGrid.integrate(times, hazards, stride, hazard);
  }
}
