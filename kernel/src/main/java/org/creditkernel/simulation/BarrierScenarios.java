package org.creditkernel.simulation;

import org.creditkernel.model.structural.BlackCox;
import org.creditkernel.simd.internal.Elementary;

/**
 * Paths of Black and Cox's firm. Between two nodes its log distance to the barrier is a Brownian
 * bridge, whose chance of touching zero is known, so no crossing is missed.
 */
final class BarrierScenarios implements Scenarios {
  private final BlackCox firm;
  private final double assets;
  private final double[] times;
  private final long seed;

  /** Minus the log of the chance of survival, given the nodes. */
  private final double[] killing;

  BarrierScenarios(BlackCox firm, double assets, double[] times, long seed) {
    this.firm = firm;
    this.assets = assets;
    this.times = times;
    this.seed = seed;
    killing = new double[times.length];
  }

  @Override
  public void draw(long number) {
    Variates variates = new Variates(seed, Variates.Purpose.FACTORS, number);
    double variance = firm.sigma() * firm.sigma();
    double drift = firm.rate() - firm.payout() - firm.barrierGrowth() - variance / 2;
    double distance = Elementary.log(assets / firm.barrier());
    for (int k = 1; k < times.length; k++) {
      double step = times[k] - times[k - 1];
      double next = distance + drift * step + Math.sqrt(variance * step) * variates.normal();
      killing[k] =
          distance > 0 && next > 0
              ? killing[k - 1]
                  - Elementary.log1p(-Elementary.exp(-2 * distance * next / (variance * step)))
              : Double.POSITIVE_INFINITY;
      distance = next;
    }
  }

  @Override
  public void integrate(int stride, double[] rate, double[] hazard) {
    for (int k = 0; k < times.length; k += stride) {
      rate[k] = firm.rate() * times[k];
      hazard[k] = killing[k];
    }
  }
}
