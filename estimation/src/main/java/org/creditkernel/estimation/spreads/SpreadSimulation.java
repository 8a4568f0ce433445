package org.creditkernel.estimation.spreads;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.creditkernel.internal.Checks;

/**
 * Daily paths of a process from a known spread. Every method sees the same paths, which depend on
 * these four components alone. They follow the process's own dynamics, with no risk premium.
 * Immutable and thread-safe.
 *
 * <p>A horizon is from 1 to 25,000 trading days, and paths times days at most 2,000,000,000. A
 * method throws {@link IllegalArgumentException} past these limits, or if a path passes 1,000,000%.
 *
 * @param process the dynamics
 * @param start today's spread, in percent, at most 1,000,000 in size; positive for a {@link
 *     JumpProcess}
 * @param paths from 1 to 1,000,000; one path gives no standard error
 * @param seed any number
 */
public record SpreadSimulation(SpreadProcess process, double start, int paths, long seed)
    implements Serializable {
  private static final int MAX_PATHS = 1_000_000;
  private static final int MAX_DAYS = 25_000;
  private static final long MAX_STEPS = 2_000_000_000;
  private static final int MAX_STORED = 10_000_000;

  /**
   * Checks the components.
   *
   * @throws IllegalArgumentException if the start or the number of paths is out of range
   */
  public SpreadSimulation {
    Objects.requireNonNull(process, "process");
    SpreadSeries.checkSpread("the starting spread", start);
    Checks.between("the number of paths", paths, 1, MAX_PATHS);
    if (process instanceof JumpProcess && start <= 0) {
      throw new IllegalArgumentException(
          "a model of the log spread needs a positive start, not " + start);
    }
  }

  /**
   * {@return the spreads in percent, at {@code [path][day]} from day 0}
   *
   * @param days the horizon, from 1 to 25,000 trading days; times the paths, at most 10,000,000
   * @throws IllegalArgumentException past the limits, or if a path passes 1,000,000%
   */
  public double[][] simulate(int days) {
    requireHorizon(days);
    Checks.between("paths times days", (double) paths * days, 1, MAX_STORED);
    double[][] spreads = new double[paths][days + 1];
    Run run = new Run(this);
    IntConsumer store =
        day -> {
          for (int i = 0; i < paths; i++) {
            spreads[i][day] = run.paths.spreads[i];
          }
        };
    store.accept(0);
    run.through(days, store);
    return spreads;
  }

  /**
   * {@return forecasts, chances of reaching levels, and option values, up to a horizon}
   *
   * @param days the horizon, from 1 to 25,000 trading days
   * @throws IllegalArgumentException past the limits, or if a path passes 1,000,000%
   */
  public Outlook outlook(int days) {
    requireHorizon(days);
    int stops = Math.min(days, Outlook.MAX_FORECASTS);
    List<Forecast> forecasts = new ArrayList<>();
    Run run = new Run(this);
    double[] spreads = run.paths.spreads;
    double[] lowest = spreads.clone();
    double[] highest = spreads.clone();
    run.through(
        days,
        day -> {
          for (int i = 0; i < paths; i++) {
            lowest[i] = Math.min(lowest[i], spreads[i]);
            highest[i] = Math.max(highest[i], spreads[i]);
          }
          if (day == days * (forecasts.size() + 1) / stops) {
            forecasts.add(Forecast.of(day, spreads));
          }
        });
    return new Outlook(forecasts, spreads, lowest, highest);
  }

  /**
   * {@return the chance that this spread and another meet or change places at a daily close}
   *
   * @param other the other spread's dynamics
   * @param otherStart its value today, in percent
   * @param correlation that of their normal shocks, from −1 to 1; jumps are independent
   * @param days the horizon, from 1 to 25,000 trading days
   * @throws IllegalArgumentException past the limits, or if a path passes 1,000,000%
   */
  public Estimate probabilityOfCrossing(
      SpreadProcess other, double otherStart, double correlation, int days) {
    requireHorizon(days);
    Checks.between("the correlation", correlation, -1, 1);
    Run run = new Run(this);
    Run second = new Run(new SpreadSimulation(other, otherStart, paths, ~seed));
    double own = Math.sqrt(1 - correlation * correlation);
    double side = Math.signum(start - otherStart);
    double[] crossed = new double[paths];
    run.through(
        days,
        day -> {
          for (int i = 0; i < paths; i++) {
            second.shocks[i] = correlation * run.shocks[i] + own * second.normal.sample();
          }
          second.paths.advance(second.shocks);
          for (int i = 0; i < paths; i++) {
            if (side * (run.paths.spreads[i] - second.paths.spreads[i]) <= 0) {
              crossed[i] = 1;
            }
          }
        });
    return Estimate.ofMean(crossed);
  }

  private void requireHorizon(int days) {
    Checks.between("the horizon in trading days", days, 1, MAX_DAYS);
    Checks.between("paths times days", (double) paths * days, 1, MAX_STEPS);
  }

  /** The paths, and their source of random numbers. */
  private static final class Run {
    final Paths paths;
    final double[] shocks;
    final ZigguratSampler.NormalizedGaussian normal;

    Run(SpreadSimulation simulation) {
      UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(simulation.seed);
      paths = Paths.of(simulation.process, simulation.start, simulation.paths, random);
      shocks = new double[simulation.paths];
      normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    void through(int days, IntConsumer atClose) {
      for (int day = 1; day <= days; day++) {
        draw();
        paths.advance(shocks);
        atClose.accept(day);
      }
    }

    private void draw() {
      for (int i = 0; i < shocks.length; i++) {
        shocks[i] = normal.sample();
      }
    }
  }
}
