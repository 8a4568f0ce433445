package org.creditkernel.model.moments;

import java.util.Arrays;
import org.creditkernel.model.Block;
import org.creditkernel.model.CreditModel;

/** A block of one time in one state, to ask a model for V without planning an instrument. */
final class OneLane implements Block {
  private static final int ROOM = 8;

  private final double[][] state;
  private final double[] survival = new double[ROOM];

  private OneLane(double[] values) {
    state = new double[values.length][ROOM];
    for (int factor = 0; factor < values.length; factor++) {
      Arrays.fill(state[factor], values[factor]);
    }
  }

  /** Returns E[exp(−∫(r + h))] in the model's own state. */
  static double value(CreditModel model, double years) {
    OneLane lane = new OneLane(model.state());
    var worker = model.termStructure(1, new double[] {years}, false).worker(ROOM);
    worker.load(lane);
    worker.evaluate(lane);
    return lane.survival[0];
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public boolean acrossTimes() {
    return false;
  }

  @Override
  public int timeIndex(int lane) {
    return 0;
  }

  @Override
  public double[] state(int factor) {
    return state[factor];
  }

  @Override
  public boolean wantsDensity() {
    return false;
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
    return new double[ROOM];
  }

  @Override
  public double[] survivalDelta(int factor) {
    return new double[ROOM];
  }

  @Override
  public double[] densityDelta(int factor) {
    return new double[ROOM];
  }
}
