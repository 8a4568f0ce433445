package org.creditkernel.estimation.spreads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.numbers.gamma.LogGamma;
import org.creditkernel.estimation.spreads.JumpProcess.SameDay;
import org.junit.jupiter.api.function.Executable;

/** Series and likelihoods straight from the definitions, which share no code with the product. */
final class Samples {
  private Samples() {}

  static SpreadSeries of(Ckls p, double start, int size, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double[] s = new double[size];
    s[0] = start;
    for (int t = 1; t < size; t++) {
      s[t] =
          s[t - 1]
              + p.alpha()
              + p.beta() * s[t - 1]
              + p.sigma() * StrictMath.pow(Math.abs(s[t - 1]), p.gamma()) * random.nextGaussian();
    }
    return SpreadSeries.of(s);
  }

  static SpreadSeries of(JumpProcess p, int size, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    double decay = StrictMath.exp(-p.alpha() / 250);
    double sd = p.sigma() * Math.sqrt((1 - decay * decay) / (2 * p.alpha()));
    double[] s = new double[size];
    double y = p.theta();
    for (int t = 0; t < size; t++) {
      s[t] = 100 * StrictMath.exp(y);
      y = p.theta() + decay * (y - p.theta()) + sd * random.nextGaussian();
      boolean up = random.nextBoolean();
      for (double wait = random.nextDouble();
          wait > StrictMath.exp(-p.lambda() / 250);
          wait *= random.nextDouble()) {
        y += (p.sameDay() == SameDay.ALIGNED ? up : random.nextBoolean()) ? p.up() : -p.down();
      }
    }
    return SpreadSeries.of(s);
  }

  static double logLikelihood(Ckls p, SpreadSeries series) {
    double[] s = series.toArray();
    double sum = 0;
    for (int t = 1; t < s.length; t++) {
      sum +=
          logNormal(
              s[t] - s[t - 1] - p.alpha() - p.beta() * s[t - 1],
              p.sigma() * Math.pow(Math.abs(s[t - 1]), p.gamma()));
    }
    return sum;
  }

  static double logLikelihood(JumpProcess p, SpreadSeries series) {
    double[] s = series.toArray();
    double decay = Math.exp(-p.alpha() / 250);
    double sd = p.sigma() * Math.sqrt((1 - decay * decay) / (2 * p.alpha()));
    int most = 16;
    double[][] weights = new double[most][most];
    for (int ups = 0; ups < most; ups++) {
      for (int downs = 0; downs < most; downs++) {
        weights[ups][downs] =
            p.sameDay() == SameDay.INDEPENDENT
                ? poisson(ups, p.lambda() / 500) * poisson(downs, p.lambda() / 500)
                : ups * downs > 0
                    ? 0
                    : poisson(ups + downs, p.lambda() / 250) / (ups + downs > 0 ? 2 : 1);
      }
    }
    double sum = 0;
    for (int t = 1; t < s.length; t++) {
      double residual =
          Math.log(s[t] / 100) - p.theta() - decay * (Math.log(s[t - 1] / 100) - p.theta());
      double density = 0;
      for (int ups = 0; ups < most; ups++) {
        for (int downs = 0; downs < most; downs++) {
          if (weights[ups][downs] > 0) {
            density +=
                weights[ups][downs]
                    * Math.exp(logNormal(residual - ups * p.up() + downs * p.down(), sd));
          }
        }
      }
      sum += Math.log(density / s[t]);
    }
    return sum;
  }

  static double poisson(int count, double mean) {
    return Math.exp(count * Math.log(mean) - mean - LogGamma.value(count + 1.0));
  }

  private static double logNormal(double x, double sd) {
    return -0.5 * (x * x / (sd * sd) + Math.log(2 * Math.PI * sd * sd));
  }

  /** Asserts that the truth is within four standard errors. */
  static void assertCovers(double truth, Estimate estimate) {
    assertTrue(estimate.standardError() > 0, estimate::toString);
    assertEquals(truth, estimate.value(), 4 * estimate.standardError());
  }

  static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
