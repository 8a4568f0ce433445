package org.creditkernel.model.rating;

import org.creditkernel.model.Block;
import org.creditkernel.model.internal.Lanes;
import org.creditkernel.simd.internal.Loops;

/** The block that a part of a model fills: the lanes of another block, with rows of its own. */
final class PartBlock implements Block {
  private final double[] survival;
  private final double[] density;
  private final double[][] survivalDeltas;
  private final double[][] densityDeltas;
  private final boolean hasDensity;
  private Block whole = new Lanes(0, 0, false);

  PartBlock(int factors, int capacity, boolean hasDensity) {
    this.hasDensity = hasDensity;
    survival = Loops.row(capacity);
    density = Loops.row(capacity);
    survivalDeltas = Loops.rows(factors, capacity);
    densityDeltas = Loops.rows(factors, capacity);
  }

  PartBlock following(Block block) {
    whole = block;
    return this;
  }

  @Override
  public int count() {
    return whole.count();
  }

  @Override
  public boolean acrossTimes() {
    return whole.acrossTimes();
  }

  @Override
  public int timeIndex(int lane) {
    return whole.timeIndex(lane);
  }

  @Override
  public double[] state(int factor) {
    return whole.state(factor);
  }

  @Override
  public boolean wantsDensity() {
    return hasDensity && whole.wantsDensity();
  }

  @Override
  public boolean wantsDeltas() {
    return whole.wantsDeltas();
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
