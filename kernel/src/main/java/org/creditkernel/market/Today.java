package org.creditkernel.market;

import java.util.Arrays;
import org.creditkernel.model.Block;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.TermStructure;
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
    Times block = new Times(model.state(), width, density);
    for (; block.first < times.length; block.first += width) {
      block.count = Math.min(width, times.length - block.first);
      if (block.first == 0) {
        worker.load(block);
      }
      worker.evaluate(block);
      System.arraycopy(block.survival, 0, today.survival, block.first, block.count);
      System.arraycopy(block.density, 0, today.density, block.first, block.count);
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

  /** Consecutive times in one state, without deltas. */
  private static final class Times implements Block {
    private final double[][] states;
    private final double[] survival;
    private final double[] density;
    private final boolean wantsDensity;
    private int first;
    private int count;

    Times(double[] state, int width, boolean wantsDensity) {
      this.wantsDensity = wantsDensity;
      states = Loops.rows(state.length, width);
      for (int factor = 0; factor < state.length; factor++) {
        Arrays.fill(states[factor], state[factor]);
      }
      survival = Loops.row(width);
      density = Loops.row(width);
    }

    @Override
    public int count() {
      return count;
    }

    @Override
    public boolean acrossTimes() {
      return true;
    }

    @Override
    public int timeIndex(int lane) {
      return first + lane;
    }

    @Override
    public double[] state(int factor) {
      return states[factor];
    }

    @Override
    public boolean wantsDensity() {
      return wantsDensity;
    }

    @Override
    public boolean wantsDeltas() {
      return false;
    }

    @Override
    public double[] survival() {
      return survival;
    }

    @Override
    public double[] density() {
      return density;
    }

    @Override
    public double[] survivalDelta(int factor) {
      throw new IllegalStateException("no deltas are wanted");
    }

    @Override
    public double[] densityDelta(int factor) {
      throw new IllegalStateException("no deltas are wanted");
    }
  }
}
