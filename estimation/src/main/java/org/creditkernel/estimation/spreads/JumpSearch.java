package org.creditkernel.estimation.spreads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the maximum of the jump likelihood, which has several: rare large jumps compete with
 * frequent small ones. It scans rates and sizes, climbs roughly from the most promising, and
 * finishes from the best.
 *
 * <p>A point holds the drift and the slope, as departures from the regression without jumps in
 * units of its residual; then the logs of the diffusion's daily deviation, of the daily rate, and
 * of one or two sizes. Deviation and sizes are also in units of that residual.
 */
final class JumpSearch {
  /** The most jumps a year. */
  static final double MAX_LAMBDA = 1000;

  private static final double[] DAILY_RATES = {0.001, 0.004, 0.015, 0.05, 0.15, 0.4, 1};
  private static final double[] VARIANCE_SHARES = {0.03, 0.1, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99};
  private static final int CLIMBS = 4;
  private static final double[] SIZE_RATIOS = {0.4, 2.5};
  private static final double[] SIZE_MULTIPLES = {0.5, 1.5, 2, 3, 4, 5};
  private static final int MAX_ROUNDS = 4;

  private static final double YEAR = SpreadSeries.DAYS_PER_YEAR;
  private static final double[] LOWER = {-10, -10, log(1e-3), log(1e-12), log(0.05), log(0.05)};
  private static final double[] UPPER = {
    10, 10, log(2), log(0.999 * MAX_LAMBDA / YEAR), log(2000), log(2000)
  };

  private final boolean aligned;
  private final int n;
  private final Autoregression line;
  private final double unit;
  private final JumpLikelihood likelihood;

  /** Turns the likelihood of the logs into that of the spreads in percent. */
  private final double logJacobian;

  JumpSearch(SpreadSeries series, boolean aligned) {
    this.aligned = aligned;
    double[] logs = series.logs();
    n = logs.length - 1;
    line = Autoregression.of(logs);
    Autoregression.requirePersistent(line.slope());
    unit = Math.sqrt(line.variance());
    likelihood = new JumpLikelihood(logs, line.centre());
    logJacobian = -Arrays.stream(logs, 1, n + 1).sum() - n * log(100);
  }

  Maximum withoutJumps() {
    double[] origin = new double[3];
    double[] values = yearly(origin);
    double[] errors =
        Covariance.ofIndependent(1.0 / n, 1.0 / n, 0.5 / n).standardErrors(this::yearly, origin);
    return new Maximum(
        Maximum.named(List.of("alpha", "theta", "sigma"), values, errors),
        3,
        line.logLikelihood(n) + logJacobian,
        true);
  }

  Maximum symmetric() {
    return fit(searchSymmetric(), List.of("alpha", "theta", "sigma", "lambda", "size"));
  }

  Maximum asymmetric() {
    double[] p = searchSymmetric().best();
    Maximiser maximiser = new Maximiser(this::logLikelihood, LOWER, UPPER);
    double[] even = {p[0], p[1], p[2], p[3], p[4], p[4]};
    maximiser.visit(even);
    climbRoughly(maximiser, even);
    for (double ratio : SIZE_RATIOS) {
      double tilt = log(ratio) / 2;
      double meanJump = StrictMath.exp(p[3] + p[4]) * StrictMath.sinh(tilt);
      climbRoughly(
          maximiser, new double[] {p[0] - meanJump, p[1], p[2], p[3], p[4] + tilt, p[4] - tilt});
    }
    finish(maximiser);
    return fit(maximiser, List.of("alpha", "theta", "sigma", "lambda", "up", "down"));
  }

  private Maximiser searchSymmetric() {
    Maximiser maximiser =
        new Maximiser(this::logLikelihood, Arrays.copyOf(LOWER, 5), Arrays.copyOf(UPPER, 5));
    // Next to no jumps: the fit can then never be worse than the one without.
    maximiser.visit(new double[] {0, 0, 0, LOWER[3], 0});
    List<Start> starts = new ArrayList<>();
    for (double rate : DAILY_RATES) {
      starts.add(
          Arrays.stream(VARIANCE_SHARES)
              .mapToObj(share -> new Start(rate, share, maximiser.visit(point(rate, share))))
              .max(Comparator.comparingDouble(Start::value))
              .orElseThrow());
    }
    starts.sort(Comparator.comparingDouble(Start::value).reversed());
    for (Start start : starts.subList(0, CLIMBS)) {
      climbRoughly(maximiser, point(start.rate, start.share));
    }
    finish(maximiser);
    return maximiser;
  }

  private record Start(double rate, double share, double value) {}

  /** Returns the point at which jumps at this daily rate explain this share of the variance. */
  private double[] point(double rate, double share) {
    double meanSquareCount = aligned ? rate * (1 + rate) : rate;
    return new double[] {0, 0, log(1 - share) / 2, log(rate), log(share / meanSquareCount) / 2};
  }

  private static void climbRoughly(Maximiser maximiser, double[] start) {
    maximiser.climb(start, 0.1, 3e-3);
  }

  /** Two jumps of half the size can pass for one, so multiples of each size are tried first. */
  private static void finish(Maximiser maximiser) {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double before = maximiser.bestValue();
      double[] best = maximiser.best();
      for (double multiple : SIZE_MULTIPLES) {
        for (int size = 4; size < best.length; size++) {
          double[] point = best.clone();
          point[size] += log(multiple);
          maximiser.visit(point);
        }
      }
      if (maximiser.bestValue() == before) {
        break;
      }
      climbRoughly(maximiser, maximiser.best());
    }
    maximiser.climb(maximiser.best(), 0.01, 1e-7);
  }

  private double logLikelihood(double[] p) {
    DailyJumps jumps =
        new DailyJumps(
            StrictMath.exp(p[3]),
            scaled(p[4]),
            scaled(p[p.length - 1]),
            aligned,
            likelihood.reach());
    return likelihood.at(drift(p), slope(p), scaled(p[2]), jumps);
  }

  private Maximum fit(Maximiser maximiser, List<String> names) {
    double[] p = maximiser.best();
    Autoregression.requirePersistent(slope(p));
    double[] v = yearly(p);
    Covariance covariance = maximiser.covariance();
    return new Maximum(
        Maximum.named(names, v, covariance.standardErrors(this::yearly, p)),
        p.length,
        maximiser.bestValue() + logJacobian,
        covariance.exists());
  }

  /** Returns alpha, theta and sigma, and then lambda and the sizes if the point has them. */
  private double[] yearly(double[] p) {
    double[] values = new double[p.length];
    values[0] = Autoregression.speed(slope(p));
    values[1] = line.centre() - drift(p) / slope(p);
    values[2] = scaled(p[2]) / Math.sqrt(Autoregression.dayIntegral(2 * values[0]));
    for (int i = 3; i < p.length; i++) {
      values[i] = i == 3 ? YEAR * StrictMath.exp(p[i]) : scaled(p[i]);
    }
    return values;
  }

  private double drift(double[] p) {
    return line.centralChange() + unit * p[0];
  }

  private double slope(double[] p) {
    return line.slope() + unit * p[1] / Math.sqrt(line.sumOfSquares() / n);
  }

  private double scaled(double logOfUnits) {
    return unit * StrictMath.exp(logOfUnits);
  }

  private static double log(double x) {
    return StrictMath.log(x);
  }
}
