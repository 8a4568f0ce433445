package org.creditkernel.model.structural;

import org.creditkernel.internal.Checks;
import org.creditkernel.model.Block;
import org.creditkernel.model.TermStructure;
import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Loops;

/**
 * P, V and D of a Black-Cox firm. With x = log(assets/barrier), its drift m, h = x/(σ√t) and c =
 * −m·√t/σ, the firm survives with probability Φ(h − c) − exp(2ch)·Φ(−c − h), and the time of
 * default has the inverse Gaussian density h·φ(h − c)/t.
 */
final class FirstPassage implements TermStructure {
  private final double barrier;
  private final boolean risky;
  private final double[] times;
  private final double[] discounts;

  /** 1/(σ√t). */
  private final double[] precisions;

  /** c. */
  private final double[] drifts;

  FirstPassage(double barrier, double sigma, double rate, double m, boolean risky, double[] times) {
    this.risky = risky;
    this.times = times;
    this.barrier = barrier;
    discounts = new double[times.length];
    precisions = new double[times.length];
    drifts = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      double root = Math.sqrt(Checks.between("a time", times[i], 0, Double.MAX_VALUE));
      discounts[i] = Elementary.exp(-rate * times[i]);
      precisions[i] = 1 / (sigma * root);
      drifts[i] = -m * root / sigma;
    }
  }

  @Override
  public Worker worker(int capacity) {
    double[] distances = Loops.row(capacity);
    double[] exponentials = Loops.row(capacity);
    return new Worker() {
      @Override
      public void load(Block block) {
        double[] assets = block.state(0);
        for (int lane = 0; lane < (block.acrossTimes() ? 1 : block.count()); lane++) {
          distances[lane] = Normal.logRatio(assets[lane], barrier);
        }
      }

      @Override
      public void evaluate(Block block) {
        for (int lane = 0; lane < block.count(); lane++) {
          int i = block.timeIndex(lane);
          double z = distances[block.acrossTimes() ? 0 : lane] * precisions[i] - drifts[i];
          exponentials[lane] = -z * z / 2;
        }
        Loops.ACTIVE.exp(exponentials, exponentials, block.count());
        for (int lane = 0; lane < block.count(); lane++) {
          int state = block.acrossTimes() ? 0 : lane;
          fill(
              block,
              lane,
              distances[state],
              block.state(0)[state],
              Normal.PEAK * exponentials[lane]);
        }
      }
    };
  }

  private void fill(Block block, int lane, double x, double assets, double bell) {
    int i = block.timeIndex(lane);
    double survival = 1;
    double density = 0;
    double survivalSlope = 0;
    double densitySlope = 0;
    double c = drifts[i];
    double h = x * precisions[i];
    if (risky && h < Double.POSITIVE_INFINITY) {
      survival = Normal.gap(c, h, bell);
      density = h * bell / times[i];
      if (block.wantsDeltas()) {
        survivalSlope = 2 * (bell - c * Normal.reflected(c, h, bell)) * precisions[i];
        densitySlope = bell == 0 ? 0 : bell * (1 - h * (h - c)) * precisions[i] / times[i];
      }
    }
    block.survival()[lane] = discounts[i] * survival;
    if (block.wantsDensity()) {
      block.density()[lane] = discounts[i] * density;
    }
    if (block.wantsDeltas()) {
      block.survivalDelta(0)[lane] = discounts[i] * survivalSlope / assets;
      if (block.wantsDensity()) {
        block.densityDelta(0)[lane] = discounts[i] * densitySlope / assets;
      }
    }
  }
}
