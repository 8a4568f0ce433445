package org.creditkernel.pricing;

import org.creditkernel.model.Block;
import org.creditkernel.simd.internal.Loops;

/** The block that a sweep moves over its nodes, with rows of its own until it points elsewhere. */
final class Lanes implements Block {
  private static final double[][] NONE = new double[0][];

  final double[][] states;
  final double[] ownSurvival;
  double[][] ownSurvivalDeltas = NONE;
  double[] survival;
  double[] density;
  double[][] survivalDeltas = NONE;
  double[][] densityDeltas = NONE;
  int count;
  int time;
  boolean wantsDensity;
  private boolean wantsDeltas;
  private final boolean acrossTimes;

  Lanes(int factors, int capacity, boolean acrossTimes) {
    this.acrossTimes = acrossTimes;
    states = Loops.rows(factors, capacity);
    ownSurvival = Loops.row(capacity);
    survival = ownSurvival;
    density = Loops.row(capacity);
  }

  void wantDeltas(boolean wanted) {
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
