package org.creditkernel.estimation.spreads;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.creditkernel.simd.VectorMath;

/** Paths of one process, which advance together a day at a time. Not thread-safe. */
abstract class Paths {
  /** The spread on each path, in percent. */
  final double[] spreads;

  private Paths(double start, int count) {
    spreads = new double[count];
    Arrays.fill(spreads, start);
  }

  static Paths of(SpreadProcess process, double start, int count, UniformRandomProvider random) {
    if (process instanceof JumpProcess jumps) {
      return new OfLogs(jumps, start, count, random);
    }
    return new OfLevels(
        process instanceof OrnsteinUhlenbeck exact ? exact.daily() : (Ckls) process, start, count);
  }

  /** Takes one day's step, with a standard normal shock for each path. */
  final void advance(double[] shocks) {
    step(shocks);
    for (double spread : spreads) {
      if (!(Math.abs(spread) <= SpreadSeries.MAX_SPREAD)) {
        throw new IllegalArgumentException(
            "a simulated spread explodes past 1,000,000%; use a shorter horizon or another model");
      }
    }
  }

  abstract void step(double[] shocks);

  private static final class OfLevels extends Paths {
    private final Ckls ckls;
    private final double[] powers;

    OfLevels(Ckls ckls, double start, int count) {
      super(start, count);
      this.ckls = ckls;
      powers = new double[count];
      Arrays.fill(powers, 1);
    }

    @Override
    void step(double[] shocks) {
      int count = spreads.length;
      if (ckls.gamma() > 0) {
        for (int i = 0; i < count; i++) {
          powers[i] = Math.abs(spreads[i]);
        }
        VectorMath.log(powers, count, powers);
        for (int i = 0; i < count; i++) {
          powers[i] *= ckls.gamma();
        }
        VectorMath.exp(powers, count, powers);
      }
      for (int i = 0; i < count; i++) {
        spreads[i] += ckls.drift(spreads[i]) + ckls.sigma() * powers[i] * shocks[i];
      }
    }
  }

  private static final class OfLogs extends Paths {
    /** The log of the spread in percent. */
    private final double[] logs;

    private final Ckls diffusion;
    private final DailyJumps jumps;
    private final DiscreteSampler jumpSampler;

    OfLogs(JumpProcess process, double start, int count, UniformRandomProvider random) {
      super(start, count);
      logs = new double[count];
      Arrays.fill(logs, StrictMath.log(start));
      double level = process.theta() + StrictMath.log(100);
      diffusion =
          new OrnsteinUhlenbeck(process.alpha() * level, -process.alpha(), process.sigma()).daily();
      jumps =
          new DailyJumps(
              process.lambda() / SpreadSeries.DAYS_PER_YEAR,
              process.up(),
              process.down(),
              process.sameDay() == JumpProcess.SameDay.ALIGNED,
              0);
      double[] weights = new double[jumps.count()];
      Arrays.setAll(weights, k -> StrictMath.exp(jumps.logWeight(k)));
      jumpSampler = GuideTableDiscreteSampler.of(random, weights);
    }

    @Override
    void step(double[] shocks) {
      for (int i = 0; i < logs.length; i++) {
        logs[i] +=
            diffusion.drift(logs[i])
                + diffusion.sigma() * shocks[i]
                + jumps.sum(jumpSampler.sample());
      }
      VectorMath.exp(logs, logs.length, spreads);
    }
  }
}
