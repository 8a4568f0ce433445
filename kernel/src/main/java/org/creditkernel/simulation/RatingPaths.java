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
   * {@return a simulator of ratings up to a horizon}
   *
   * @param model gives the generator, its scale and today's rating
   * @param measure moves the factors; the generator is the model's under either
   * @param horizon years, from 1e-6 to 10,000
   * @param stepsPerYear the least number, from 1; a path has at most a million steps
   * @param seed any number; with a path's number, it fixes that path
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

  /**
   * {@return the factors behind the path of this number} Their hazard is the scale μ.
   *
   * @param number as given to {@link #path}
   * @throws IllegalArgumentException if a factor that does not revert passes 1e140
   */
  public FactorPath factors(long number) {
    return paths.path(number);
  }

  /**
   * {@return one path's changes before the horizon, in order and unmodifiable}
   *
   * @param number any number; the same one always gives the same path
   * @throws IllegalArgumentException if there are more than a million, or as {@link #factors} does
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
