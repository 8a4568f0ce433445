package org.creditkernel.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.creditkernel.model.moments.Firms;
import org.creditkernel.model.moments.ProbabilityMeasure;
import org.creditkernel.simd.internal.Elementary;

/**
 * Default times of several firms as a Cox process (Lando, 1994, section 2): a firm defaults when ∫h
 * reaches its own unit exponential variate. The factors are exact at each step and the hazard is
 * linear in between, so a default can fall at any time, and the error in its law is of second order
 * in the step. Immutable and thread-safe.
 */
public final class DefaultTimes {
  private final FactorPaths paths;
  private final double[] times;
  private final int size;
  private final List<Cohort> cohorts = new ArrayList<>();

  /** The firms that have one hazard, which is then integrated once. */
  private record Cohort(Loadings hazard, List<Integer> firms) {}

  private DefaultTimes(Firms firms, FactorPaths paths, ProbabilityMeasure measure) {
    this.paths = paths;
    times = paths.times();
    size = firms.size();
    Map<FactorModel, List<Integer>> alike = new LinkedHashMap<>();
    for (int firm = 0; firm < size; firm++) {
      alike.computeIfAbsent(firms.firm(firm), model -> new ArrayList<>()).add(firm);
    }
    alike.forEach(
        (model, members) -> {
          List<String> warnings = model.warnings();
          if (!warnings.isEmpty()) {
            throw new IllegalArgumentException(
                "default times need a hazard that is never negative, but "
                    + warnings.get(0)
                    + "; Monte Carlo prices do work for such a model");
          }
          // Restating checks the terms 1/x that only a hazard has, and the economy lacks.
          Map<String, Double> hazard = measure.restate(model).hazard();
          cohorts.add(
              new Cohort(Loadings.of("hazard", hazard, firms.economy().factors()), members));
        });
  }

  /**
   * {@return a simulator of default times up to a horizon}
   *
   * @param firms their hazards, and the factors that they share
   * @param measure the probabilities under which the factors move
   * @param horizon years, from 1e-6 to 10,000
   * @param stepsPerYear the least number, from 1; a path has at most a million steps
   * @param seed any number; with a path's number, it fixes that path
   * @throws IllegalArgumentException if a firm's hazard can go negative, or as {@link
   *     FactorPaths#of} does
   */
  public static DefaultTimes of(
      Firms firms, ProbabilityMeasure measure, double horizon, int stepsPerYear, long seed) {
    FactorPaths paths = FactorPaths.of(firms.economy(), measure, horizon, stepsPerYear, seed);
    return new DefaultTimes(firms, paths, measure);
  }

  /**
   * {@return one history of the factors, and each firm's fate in it}
   *
   * @param number any number; the same one always gives the same path
   * @throws IllegalArgumentException if a factor that does not revert passes 1e140
   */
  public Outcome path(long number) {
    FactorPath path = paths.path(number);
    Variates variates = path.variates(Variates.Purpose.DEFAULTS);
    double[] thresholds = new double[size];
    for (int firm = 0; firm < size; firm++) {
      thresholds[firm] = variates.exponential();
    }
    double[] defaults = new double[size];
    double[] survival = new double[size];
    double[] integral = new double[times.length];
    for (Cohort cohort : cohorts) {
      double[] hazard = path.sum(cohort.hazard());
      TimeGrid.integrate(times, hazard, 1, integral);
      double probability = Elementary.exp(-integral[times.length - 1]);
      for (int firm : cohort.firms()) {
        defaults[firm] = TimeGrid.passage(times, hazard, integral, thresholds[firm]);
        survival[firm] = probability;
      }
    }
    return new Outcome(path, defaults, survival);
  }

  /** What happened on one path. Immutable and thread-safe. */
  public static final class Outcome {
    private final FactorPath factors;
    private final double[] defaults;
    private final double[] survival;

    private Outcome(FactorPath factors, double[] defaults, double[] survival) {
      this.factors = factors;
      this.defaults = defaults;
      this.survival = survival;
    }

    /** {@return the history of the factors} A firm's hazard is the sum of its terms on it. */
    public FactorPath factors() {
      return factors;
    }

    /**
     * {@return when a firm defaulted, in years, or infinity if it survived to the horizon}
     *
     * @param firm its number in the {@link Firms}
     * @throws IndexOutOfBoundsException if there is no such firm
     */
    public double defaultTime(int firm) {
      return defaults[firm];
    }

    /**
     * {@return exp(−∫h) to the horizon: a firm's chance of survival, given the factors' history}
     *
     * @param firm its number in the {@link Firms}
     * @throws IndexOutOfBoundsException if there is no such firm
     */
    public double conditionalSurvival(int firm) {
      return survival[firm];
    }

    /** {@return the number of firms that survived to the horizon} */
    public int survivors() {
      int survivors = 0;
      for (double time : defaults) {
        survivors += time == Double.POSITIVE_INFINITY ? 1 : 0;
      }
      return survivors;
    }
  }
}
