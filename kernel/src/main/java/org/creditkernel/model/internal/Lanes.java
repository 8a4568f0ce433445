package org.creditkernel.model.internal;

import java.util.Arrays;
import org.creditkernel.model.Block;
import org.creditkernel.simd.internal.Loops;

/**
 * The block that a caller moves over a term structure, with rows of its own until it points
 * elsewhere.
 */
public final class Lanes implements Block {
  private static final double[][] NONE = new double[0][];

  public final double[][] states;
  public final double[] ownSurvival;
  public double[][] ownSurvivalDeltas = NONE;
  public double[] survival;
  public double[] density;
  public double[][] survivalDeltas = NONE;
  public double[][] densityDeltas = NONE;
  public int count;
  public int time;
  public boolean wantsDensity;
  private boolean wantsDeltas;
  private final boolean acrossTimes;

  /** Makes a block with room for this many lanes, and none in use. */
  public Lanes(int factors, int capacity, boolean acrossTimes) {
    this.acrossTimes = acrossTimes;
    states = Loops.rows(factors, capacity);
    ownSurvival = Loops.row(capacity);
    survival = ownSurvival;
    density = Loops.row(capacity);
  }

  /** Puts one state in every lane. */
  public void fill(double[] state) {
    for (int factor = 0; factor < states.length; factor++) {
      Arrays.fill(states[factor], state[factor]);
    }
  }

  /** Asks for deltas or not, and makes their rows the first time. */
  public void wantDeltas(boolean wanted) {
    wantsDeltas = wanted;
    if (wanted && ownSurvivalDeltas.length < states.length) {
      ownSurvivalDeltas = Loops.rows(states.length, ownSurvival.length);
      survivalDeltas = ownSurvivalDeltas;
      densityDeltas = Loops.rows(states.length, ownSurvival.length);
    }
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public boolean acrossTimes() {
    return acrossTimes;
  }

  @Override
  public int timeIndex(int lane) {
    return acrossTimes ? time + lane : time;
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
    return wantsDeltas;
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
