package org.creditkernel.model.rating;

import org.creditkernel.model.Block;
import org.creditkernel.model.TermStructure;
import org.creditkernel.simd.internal.Loops;

/**
 * V and D under a random scale μ. If survival given Λ = ∫μ is Σ w_k·exp(−s_k·Λ), then V = Σ w_k·V_k
 * and D = Σ w_k·D_k, where V_k and D_k are those of the factor model with the hazard s_k·μ.
 */
final class Mixture implements TermStructure {
  private final ExponentialSum sum;
  private final TermStructure[] parts;
  private final int factors;

  Mixture(ExponentialSum sum, Scale scale, double[] times, boolean density) {
    this.sum = sum;
    factors = scale.factors();
    parts = new TermStructure[sum.size()];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = scale.asHazard(sum.decay(k)).termStructure(1, times, density);
    }
  }

  @Override
  public Worker worker(int capacity) {
    Worker[] workers = new Worker[parts.length];
    for (int k = 0; k < parts.length; k++) {
      workers[k] = parts[k].worker(capacity);
    }
    PartBlock part = new PartBlock(factors, capacity, true);
    return new Worker() {
      @Override
      public void load(Block block) {
        for (Worker worker : workers) {
          worker.load(part.following(block));
        }
      }

      @Override
      public void evaluate(Block block) {
        for (int k = 0; k < workers.length; k++) {
          workers[k].evaluate(part.following(block));
          add(k, part, block);
        }
        floorAtZero(block.survival(), block.count());
        if (block.wantsDensity()) {
          floorAtZero(block.density(), block.count());
        }
      }
    };
  }

  /** Where weights of both signs cancel, rounding must not leave a value below zero. */
  private static void floorAtZero(double[] row, int count) {
    for (int lane = 0; lane < count; lane++) {
      row[lane] = Math.max(row[lane], 0);
    }
  }

  private void add(int k, Block part, Block block) {
    int count = block.count();
    add(k, part.survival(), block.survival(), count);
    if (block.wantsDensity()) {
      add(k, part.density(), block.density(), count);
    }
    for (int factor = 0; block.wantsDeltas() && factor < factors; factor++) {
      add(k, part.survivalDelta(factor), block.survivalDelta(factor), count);
      if (block.wantsDensity()) {
        add(k, part.densityDelta(factor), block.densityDelta(factor), count);
      }
    }
  }

  private void add(int k, double[] row, double[] total, int count) {
    if (k == 0) {
      Loops.ACTIVE.affine(sum.weight(0, 0), row, 0, total, count);
    } else {
      Loops.ACTIVE.addScaled(sum.weight(k, 0), row, total, total, count);
    }
  }
}
