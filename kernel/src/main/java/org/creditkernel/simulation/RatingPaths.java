package org.creditkernel.simulation;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;

/**
 * Paths of a firm's rating. The generator μ(t)·A is the chain with generator A on the clock ∫μ
 * (Lando, 1994, section 4), and that chain is drawn exactly, jump by jump. With a constant scale μ
 * the paths are exact. Otherwise μ is linear between steps, and the error is of second order in the
 * step. Immutable and thread-safe.
 */
public final class RatingPaths {
  private final RatingGenerator generator;
  private final int start;
  private final FactorPaths paths;
  private final double[] times;

  private RatingPaths(RatingModel model, FactorPaths paths) {
    this.paths = paths;
    generator = model.generator();
    start = generator.indexOf(model.rating());
    times = paths.times();
  }

  /**
   * Prepares paths up to a horizon in years.
   *
   * @param measure moves the factors; the generator is the model's under either
   * @throws IllegalArgumentException as {@link FactorPaths#of} does
   */
  public static RatingPaths of(
      RatingModel model, ProbabilityMeasure measure, double horizon, int stepsPerYear, long seed) {
    return new RatingPaths(
        model, FactorPaths.of(scaleAsHazard(model), measure, horizon, stepsPerYear, seed));
  }

  static FactorModel scaleAsHazard(RatingModel model) {
    FactorModel.Builder builder = model.rates().toBuilder();
    model.scale().forEach(builder::hazard);
    return builder.build();
  }

  /** Returns the factors behind the path of this number. Their hazard is the scale μ. */
  public FactorPath factors(long number) {
    return paths.path(number);
  }

  /**
   * Draws the path of this number: the changes before the horizon, in order.
   *
   * @throws IllegalArgumentException if there are more than a million
   */
  public List<RatingChange> path(long number) {
    FactorPath path = paths.path(number);
    double[] scale = path.hazard();
    double[] clock = new double[times.length];
    TimeGrid.integrate(times, scale, 1, clock);
    RatingChain chain =
        new RatingChain(generator, start, true, path.variates(Variates.Purpose.RATINGS));
    List<RatingChange> changes = new ArrayList<>();
    while (chain.nextJump() < clock[times.length - 1]) {
      double time = TimeGrid.passage(times, scale, clock, chain.nextJump());
      chain.jump();
      changes.add(new RatingChange(time, chain.rating()));
    }
    return List.copyOf(changes);
  }
}
