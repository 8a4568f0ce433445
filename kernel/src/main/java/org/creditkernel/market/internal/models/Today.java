package org.creditkernel.market.internal.models;

import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;
import org.creditkernel.model.internal.Lanes;
import org.creditkernel.simd.internal.Loops;

/** A model's term structure, evaluated at all its times in the model's own state. */
final class Today {
  /** Leaves room to multiply by a hazard rate and keep every digit. */
  private static final double SMALLEST = 1e-290;

  final TermStructure structure;
  private final double[] times;
  private final double[] survival;
  private final double[] density;

  private Today(TermStructure structure, double[] times) {
    this.structure = structure;
    this.times = times;
    survival = new double[times.length];
    density = new double[times.length];
  }

  static Today of(CreditModel model, double loss, double[] times, boolean density) {
    Today today = new Today(model.termStructure(loss, times, density), times);
    int width = Math.min(Loops.BLOCK, Loops.padded(Math.max(1, times.length)));
    TermStructure.Worker worker = today.structure.worker(width);
    Lanes block = new Lanes(model.factorNames().size(), width, true);
    block.fill(model.state());
    block.wantsDensity = density;
    for (; block.time < times.length; block.time += width) {
      block.count = Math.min(width, times.length - block.time);
      if (block.time == 0) {
        worker.load(block);
      }
      worker.evaluate(block);
      System.arraycopy(block.survival, 0, today.survival, block.time, block.count);
      System.arraycopy(block.density, 0, today.density, block.time, block.count);
    }
    return today;
  }

  /** Returns E[exp(−∫(r + loss·h))], which the caller may divide by. */
  double survival(int time) {
    if (!(survival[time] >= SMALLEST && survival[time] <= 1 / SMALLEST)) {
      throw new IllegalArgumentException(
          "the model cannot be shifted at "
              + times[time]
              + " years, where its own zero-coupon price is "
              + survival[time]
              + ": bring its rate and hazard nearer to the curves");
    }
    return survival[time];
  }

  double density(int time) {
    return density[time];
  }

  /** Returns D/V. */
  double intensity(int time) {
    return density[time] / survival(time);
  }
}
