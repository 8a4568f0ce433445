package org.creditkernel.model.rating;

import java.util.Arrays;
import org.creditkernel.model.Block;
import org.creditkernel.simd.internal.Loops;
import org.jspecify.annotations.Nullable;

/** The block that a part of a model fills: the lanes of another block, with rows of its own. */
final class PartBlock implements Block {
  private final double[][] states;
  private final double[] survival;
  private final double[] density;
  private final double[][] survivalDeltas;
  private final double[][] densityDeltas;
  private final boolean hasDensity;

  /** Without one, this block is a single lane at the first time, in its own state. */
  private @Nullable Block whole;

  PartBlock(int factors, int capacity, boolean hasDensity) {
    this.hasDensity = hasDensity;
    states = Loops.rows(factors, 1);
    survival = Loops.row(capacity);
    density = Loops.row(capacity);
    survivalDeltas = Loops.rows(factors, capacity);
    densityDeltas = Loops.rows(factors, capacity);
  }

  /** Returns a block of one lane, in this state. */
  static PartBlock of(double[] state) {
    PartBlock block = new PartBlock(state.length, 1, false);
    for (int factor = 0; factor < state.length; factor++) {
      Arrays.fill(block.states[factor], state[factor]);
    }
    return block;
  }

  PartBlock following(Block block) {
    whole = block;
    return this;
  }

  @Override
  public int count() {
    return whole == null ? 1 : whole.count();
  }

  @Override
  public boolean acrossTimes() {
    return whole != null && whole.acrossTimes();
  }

  @Override
  public int timeIndex(int lane) {
    return whole == null ? 0 : whole.timeIndex(lane);
  }

  @Override
  public double[] state(int factor) {
    return whole == null ? states[factor] : whole.state(factor);
  }

  @Override
  public boolean wantsDensity() {
    return hasDensity && whole != null && whole.wantsDensity();
  }

  @Override
  public boolean wantsDeltas() {
    return whole != null && whole.wantsDeltas();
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
    return survivalDeltas[factor];
  }

  @Override
  public double[] densityDelta(int factor) {
    return densityDeltas[factor];
  }
}
