package org.creditkernel.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Claim;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.internal.Laws;
import org.creditkernel.model.internal.law.FactorLaw;
import org.creditkernel.model.moments.ProbabilityMeasure;

/**
 * Paths of a model's factors, drawn from their exact transition laws: a joint normal law for the
 * Gaussian factors, and a non-central chi-square for each CIR factor, with or without the Feller
 * condition. Immutable and thread-safe.
 *
 * <pre>{@code
 * FactorPaths paths = FactorPaths.of(model, ProbabilityMeasure.REAL_WORLD, 10, 12, seed);
 * double[] rates = paths.path(0).rate();
 * }</pre>
 *
 * <p>A path has at most a million steps, and at most 20 million values over all factors.
 */
public final class FactorPaths {
  private static final double MAX_VALUES = 2e7;

  final PathTerms terms;
  private final double[] times;
  private final long seed;
  private final FactorLaw[] laws;
  private final Step[] steps;

  private FactorPaths(FactorModel model, double[] times, long seed) {

    this.times = times;
    this.seed = seed;
    laws = model.factors().stream().map(Laws::pricing).toArray(FactorLaw[]::new);
    Checks.between("steps times factors", (double) times.length * laws.length, 0, MAX_VALUES);
    int[] cir = IntStream.range(0, laws.length).filter(i -> laws[i].isCir()).toArray();
    int[] gaussian = IntStream.range(0, laws.length).filter(i -> !laws[i].isCir()).toArray();
    Map<Double, Step> byLength = new HashMap<>();
    steps = new Step[times.length - 1];
    for (int k = 0; k < steps.length; k++) {
      steps[k] =
          byLength.computeIfAbsent(
              times[k + 1] - times[k], years -> new Step(model, laws, cir, gaussian, years));
      if ((double) byLength.size() * gaussian.length * gaussian.length > MAX_VALUES) {
        throw new IllegalArgumentException(
            "too many different lengths of step for " + gaussian.length + " Gaussian factors");
      }
    }
    terms = new PathTerms(model, laws, times);
  }

  /**
   * {@return paths in equal steps}
   *
   * @param model gives the factors and their values at time 0
   * @param measure the probabilities under which the factors move
   * @param horizon years, from 1e-6 to 10,000
   * @param stepsPerYear the least number; it is exact if the horizon is a whole number of steps
   * @param seed any number; with a path's number, it fixes that path
   * @throws IllegalArgumentException for a value out of range, or as {@link
   *     ProbabilityMeasure#restate} does
   */
  public static FactorPaths of(
      FactorModel model, ProbabilityMeasure measure, double horizon, int stepsPerYear, long seed) {
    return new FactorPaths(measure.restate(model), TimeGrid.uniform(horizon, stepsPerYear), seed);
  }

  /**
   * {@return paths at given times}
   *
   * @param model gives the factors and their values at time 0
   * @param measure the probabilities under which the factors move
   * @param times years, starting at 0 and never falling, up to 10,000; they are copied
   * @param seed any number; with a path's number, it fixes that path
   * @throws IllegalArgumentException for times out of order or past the limits, or as {@link
   *     ProbabilityMeasure#restate} does
   */
  public static FactorPaths at(
      FactorModel model, ProbabilityMeasure measure, double[] times, long seed) {
    double[] copy = times.clone();
    Checks.between("the number of times", copy.length, 1, TimeGrid.MAX_STEPS + 1);
    if (copy[0] != 0) {
      throw new IllegalArgumentException("a path's first time must be 0, not " + copy[0]);
    }
    for (int k = 1; k < copy.length; k++) {
      Checks.between("the next time of a path", copy[k], copy[k - 1], Claim.MAX_YEARS);
    }
    return new FactorPaths(measure.restate(model), copy, seed);
  }

  /** {@return the times in years, from 0, in a new array} */
  public double[] times() {
    return times.clone();
  }

  /**
   * {@return one path, drawn afresh}
   *
   * @param number any number; the same one always gives the same path
   * @throws IllegalArgumentException if a factor that does not revert passes 1e140
   */
  public FactorPath path(long number) {
    double[][] values = newValues();
    draw(number, values);
    return new FactorPath(terms, seed, number, values);
  }

  Variates variates(Variates.Purpose purpose, long number) {
    return new Variates(seed, purpose, number);
  }

  double[][] newValues() {
    return new double[laws.length][times.length];
  }

  void draw(long number, double[][] values) {
    Variates variates = variates(Variates.Purpose.FACTORS, number);
    double[] normals = new double[laws.length];
    for (int i = 0; i < laws.length; i++) {
      values[i][0] = terms.model.factors().get(i).value();
    }
    for (int k = 0; k < steps.length; k++) {
      steps[k].advance(variates, values, k + 1, normals);
    }
    for (int i = 0; i < laws.length; i++) {
      // What is not finite stays so, and the last value tells. The bound keeps squares finite.
      if (!(Math.abs(values[i][steps.length]) < 1e140)) {
        throw new IllegalArgumentException(
            "the factor "
                + terms.model.factorNames().get(i)
                + " explodes before "
                + Checks.text(times[steps.length])
                + " years: shorten the horizon, or make it revert to a mean");
      }
    }
  }
}
