package org.creditkernel.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.CreditModel;

/**
 * Monte Carlo prices of a book, under the pricing measure. Immutable and thread-safe.
 *
 * <pre>{@code
 * MonteCarlo simulation = MonteCarlo.of(model, List.of(Bond.of(5)), 48, seed);
 * MonteCarloEstimate price = simulation.sample(10_000).price(0);
 * }</pre>
 *
 * <p>Each path contributes its discounted payments weighted by exp(−∫h), and no default is drawn.
 * That has far less variance, and stays right where the hazard is negative. Each path is integrated
 * by the trapezoid rule on every node, every second and every fourth. Richardson's extrapolation
 * from the first two removes the bias of second order in the step, and the third estimates what is
 * left. The grid holds every date in the book, so an estimate depends on the rest of the book.
 */
public final class MonteCarlo {
  /** The paths in a batch of {@link #sample(long)}. */
  public static final int BATCH = 256;

  private static final double MAX_PATHS = 1e10;
  private static final int LEVELS = 3;
  private static final int COARSEST = 1 << (LEVELS - 1);

  /** Dates that differ by less are one date, apart from rounding in their schedules. */
  private static final double SAME_DATE = 1e-11;

  private final double[] times;
  private final Supplier<Scenarios> scenarios;

  /** Each instrument's received leg, and then its annuity. */
  private final GridClaim[] claims;

  private final double[] coupons;

  private MonteCarlo(
      CreditModel model, double[] state, List<Legs> book, int stepsPerYear, long seed) {
    List<Claim> legs = book.stream().flatMap(l -> Stream.of(l.received(), l.annuity())).toList();
    requireValues(model, legs);
    double[] knots = knots(legs, model.breakpoints());
    times = TimeGrid.through(knots, stepsPerYear, COARSEST);
    scenarios = ScenarioSources.of(model, state, times, seed);
    int[] nodes = Arrays.stream(knots).mapToInt(t -> Arrays.binarySearch(times, t)).toArray();
    DoubleToIntFunction node =
        time -> {
          int found = Arrays.binarySearch(knots, time + 0.0);
          return nodes[found >= 0 ? found : -found - 2];
        };
    claims = legs.stream().map(claim -> new GridClaim(claim, node)).toArray(GridClaim[]::new);
    coupons = book.stream().mapToDouble(Legs::coupon).toArray();
  }

  /**
   * {@return a simulation that starts from the model's own state}
   *
   * @param model a factor, shifted, rating or Black-Cox model
   * @param instruments the book, in the order that a {@link Sample} answers for
   * @param stepsPerYear the least number; 48 suits speeds of mean reversion up to about 5
   * @param seed any number; with a path's number, it fixes that path
   * @throws IllegalArgumentException for another kind of model, a claim that the model cannot
   *     value, an infinite expectation, or a path of more than a million steps
   */
  public static MonteCarlo of(
      CreditModel model, List<? extends Instrument> instruments, int stepsPerYear, long seed) {
    return of(model, model.state(), instruments, stepsPerYear, seed);
  }

  /**
   * {@return a simulation that starts from another state than the model's own}
   *
   * @param model a factor, shifted, rating or Black-Cox model
   * @param state a value for each of the model's factors, none below {@link CreditModel#lowest}
   * @param instruments the book, in the order that a {@link Sample} answers for
   * @param stepsPerYear the least number, from 1
   * @param seed any number; with a path's number, it fixes that path
   * @throws IllegalArgumentException for a state that the model cannot be in, or as {@link
   *     #of(CreditModel, List, int, long)} does
   */
  public static MonteCarlo of(
      CreditModel model,
      double[] state,
      List<? extends Instrument> instruments,
      int stepsPerYear,
      long seed) {
    List<Legs> book = instruments.stream().map(Instrument::legs).toList();
    return new MonteCarlo(model, state, book, stepsPerYear, seed);
  }

  private static double[] knots(List<Claim> claims, double[] breakpoints) {
    double[] dates = claims.stream().flatMapToDouble(GridClaim::knots).distinct().toArray();
    double last = Arrays.stream(dates).max().orElse(0);
    double[] sorted =
        DoubleStream.concat(Arrays.stream(dates), Arrays.stream(breakpoints).filter(t -> t < last))
            .sorted()
            .toArray();
    double[] knots = new double[sorted.length + 1];
    int count = 1;
    for (double date : sorted) {
      if (date > knots[count - 1] + SAME_DATE) {
        knots[count++] = date;
      }
    }
    return Arrays.copyOf(knots, count);
  }

  /** A sample mean is finite even where the expectation is not, so the model has to be asked. */
  private static void requireValues(CreditModel model, List<Claim> claims) {
    Map<Double, Double> lastByLoss = new TreeMap<>();
    for (Claim claim : claims) {
      claim.payments().forEach(due -> lastByLoss.merge(due.loss(), due.time(), Math::max));
      claim.flows().forEach(period -> lastByLoss.merge(1.0, period.end(), Math::max));
      claim.atDefault().forEach(period -> lastByLoss.merge(1.0, period.end(), Math::max));
    }
    lastByLoss.forEach((loss, last) -> model.termStructure(loss, new double[] {last}, false));
  }

  /**
   * Runs the paths numbered from 0, in batches of {@link #BATCH}. Running those batches on several
   * threads, and adding them in order, gives the same bits.
   *
   * @param paths from 1 to 10 billion
   * @return the estimates from all those paths
   * @throws IllegalArgumentException for a number out of range, or if a value outgrows a double
   */
  public Sample sample(long paths) {
    Checks.between("the number of paths", (double) paths, 1, MAX_PATHS);
    Sample sample = batch(0, (int) Math.min(BATCH, paths));
    for (long first = BATCH; first < paths; first += BATCH) {
      sample = sample.plus(batch(first, (int) Math.min(BATCH, paths - first)));
    }
    return sample;
  }

  /**
   * Runs consecutive paths.
   *
   * @param first the number of the first path
   * @param count how many to run, from 1
   * @return their estimates, which {@link Sample#plus} joins to those of other batches
   * @throws IllegalArgumentException if the count is not positive, or a value outgrows a double
   */
  public Sample batch(long first, int count) {
    Checks.between("the number of paths", count, 1, MAX_PATHS);
    Scenarios source = scenarios.get();
    PathDiscounts path = new PathDiscounts(times);
    double[][] values = new double[claims.length][LEVELS];
    Tally[] tallies = new Tally[coupons.length];
    Arrays.setAll(tallies, i -> new Tally());
    for (int n = 0; n < count; n++) {
      source.draw(first + n);
      for (int level = 0; level < LEVELS; level++) {
        path.load(source, 1 << level);
        for (int c = 0; c < claims.length; c++) {
          values[c][level] = claims[c].value(path);
        }
      }
      for (int i = 0; i < tallies.length; i++) {
        double[] received = values[2 * i];
        double[] annuity = values[2 * i + 1];
        tallies[i].add(
            extrapolate(received, 0), extrapolate(annuity, 0), bias(received), bias(annuity));
      }
    }
    return new Sample(coupons, tallies, count);
  }

  private static double extrapolate(double[] byLevel, int level) {
    return byLevel[level] + (byLevel[level] - byLevel[level + 1]) / 3;
  }

  /** What is left is of fourth order, and so 16 times as large at twice the step. */
  private static double bias(double[] byLevel) {
    return (extrapolate(byLevel, 1) - extrapolate(byLevel, 0)) / 15;
  }
}
