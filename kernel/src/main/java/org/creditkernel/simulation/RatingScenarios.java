package org.creditkernel.simulation;

import org.creditkernel.model.rating.RatingGenerator;

/** Draws migration alone, and takes the default intensity of the current rating as the hazard. */
final class RatingScenarios implements Scenarios {
  private final FactorPaths paths;
  private final FactorScenarios factors;
  private final RatingGenerator generator;
  private final int start;
  private long number;

  /** The paths' own hazard is the scale of the generator. */
  RatingScenarios(FactorPaths paths, RatingGenerator generator, int start) {
    this.paths = paths;
    this.generator = generator;
    this.start = start;
    factors = new FactorScenarios(paths);
  }

  @Override
  public void draw(long number) {
    this.number = number;
    factors.draw(number);
  }

  @Override
  public void integrate(int stride, double[] rate, double[] hazard) {
    factors.integrate(stride, rate, hazard);
    // Each stride has its own clock, and replays the same chain on it.
    RatingChain chain =
        new RatingChain(generator, start, false, paths.variates(Variates.Purpose.RATINGS, number));
    int defaulted = generator.ratings().size();
    double lastJump = 0;
    double integral = 0;
    for (int k = stride; k < hazard.length; k += stride) {
      double clock = hazard[k];
      while (chain.nextJump() < clock) {
        integral += generator.intensity(chain.rating(), defaulted) * (chain.nextJump() - lastJump);
        lastJump = chain.nextJump();
        chain.jump();
      }
      hazard[k] = integral + generator.intensity(chain.rating(), defaulted) * (clock - lastJump);
    }
  }
}
