package org.creditkernel.market.internal.models;

import static org.creditkernel.simd.internal.Arithmetic.fma;

import java.util.Arrays;
import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.model.Block;
import org.creditkernel.model.TermStructure;
import org.creditkernel.simd.internal.Loops;

/**
 * The term structure of a model made of curves. The pillars of both curves cut time into segments.
 * On each, log V is a straight line, whose level and slope are found once for each state; a time
 * then costs one multiply-add and one exponential, and D = h·V.
 */
public final class CurveScenarios implements TermStructure {
  private static final Loops LOOPS = Loops.ACTIVE;

  private final Steps forwards;
  private final Steps hazards;
  private final boolean fixedDiscount;
  private final double loss;
  private final double[] times;

  // By segment, up to the last one that holds a time.
  private final double[] starts;
  private final int[] forwardSteps;
  private final int[] hazardSteps;

  // By time.
  private final int[] segments;
  private final double[] elapsed;

  public CurveScenarios(
      Steps forwards, Steps hazards, boolean fixedDiscount, double loss, double[] times) {
    this.forwards = forwards;
    this.hazards = hazards;
    this.fixedDiscount = fixedDiscount;
    this.loss = loss;
    this.times = times;
    double[] cuts = Steps.union(forwards.breakpoints(), hazards.breakpoints());
    segments = new int[times.length];
    elapsed = new double[times.length];
    int last = 0;
    for (int i = 0; i < times.length; i++) {
      segments[i] = Steps.countBelow(cuts, cuts.length, times[i]);
      elapsed[i] = times[i] - (segments[i] == 0 ? 0 : cuts[segments[i] - 1]);
      last = Math.max(last, segments[i]);
    }
    starts = new double[last + 1];
    forwardSteps = new int[last + 1];
    hazardSteps = new int[last + 1];
    for (int s = 1; s <= last; s++) {
      starts[s] = cuts[s - 1];
      forwardSteps[s] = forwards.step(Math.nextUp(starts[s]));
      hazardSteps[s] = hazards.step(Math.nextUp(starts[s]));
    }
  }

  @Override
  public Worker worker(int capacity) {
    return new Lines(capacity);
  }

  /** The lines of log V in each state. Across times there is one state, in lane 0. */
  private final class Lines implements Worker {
    private final double[][] levels;
    private final double[][] slopes;

    Lines(int capacity) {
      levels = Loops.rows(starts.length, capacity);
      slopes = Loops.rows(starts.length, capacity);
    }

    @Override
    public void load(Block block) {
      int n = block.acrossTimes() ? 1 : block.count();
      for (int s = 0; s < starts.length; s++) {
        double[] hazard = block.state(hazardSteps[s]);
        if (fixedDiscount) {
          LOOPS.affine(-loss, hazard, -forwards.rate(forwardSteps[s]), slopes[s], n);
        } else {
          LOOPS.affine(-1, block.state(hazards.size() + forwardSteps[s]), 0, slopes[s], n);
          LOOPS.addScaled(-loss, hazard, slopes[s], slopes[s], n);
        }
        if (s > 0) {
          LOOPS.addScaled(starts[s] - starts[s - 1], slopes[s - 1], levels[s - 1], levels[s], n);
        }
      }
    }

    @Override
    public void evaluate(Block block) {
      if (block.acrossTimes()) {
        acrossTimes(block);
      } else {
        acrossStates(block);
      }
      if (block.wantsDeltas()) {
        deltas(block);
      }
    }

    private void acrossStates(Block block) {
      int n = block.count();
      int time = block.timeIndex(0);
      int s = segments[time];
      double[] survival = block.survival();
      LOOPS.addScaled(elapsed[time], slopes[s], levels[s], survival, n);
      LOOPS.exp(survival, survival, n);
      if (block.wantsDensity()) {
        LOOPS.multiply(block.state(hazardSteps[s]), survival, block.density(), n);
      }
    }

    private void acrossTimes(Block block) {
      int n = block.count();
      int first = block.timeIndex(0);
      double[] survival = block.survival();
      for (int lane = 0; lane < n; lane++) {
        int s = segments[first + lane];
        survival[lane] = fma(slopes[s][0], elapsed[first + lane], levels[s][0]);
      }
      LOOPS.exp(survival, survival, n);
      if (block.wantsDensity()) {
        double[] density = block.density();
        for (int lane = 0; lane < n; lane++) {
          density[lane] = block.state(hazardSteps[segments[first + lane]])[0] * survival[lane];
        }
      }
    }
  }

  private void deltas(Block block) {
    for (int k = 0; k < hazards.size(); k++) {
      stepDelta(block, k, hazards, k, loss);
    }
    for (int k = 0; !fixedDiscount && k < forwards.size(); k++) {
      stepDelta(block, hazards.size() + k, forwards, k, 1);
    }
    for (int lane = 0; block.wantsDensity() && lane < block.count(); lane++) {
      int step = hazardSteps[segments[block.timeIndex(lane)]];
      block.densityDelta(step)[lane] += block.survival()[lane];
    }
  }

  /** A step's rate lowers log V by its weight times the time spent on that step. */
  private void stepDelta(Block block, int factor, Steps curve, int step, double weight) {
    int n = block.count();
    double[] exposure = block.survivalDelta(factor);
    if (block.acrossTimes()) {
      for (int lane = 0; lane < n; lane++) {
        exposure[lane] = -weight * curve.timeOn(step, times[block.timeIndex(lane)]);
      }
    } else {
      Arrays.fill(exposure, 0, n, -weight * curve.timeOn(step, times[block.timeIndex(0)]));
    }
    if (block.wantsDensity()) {
      LOOPS.multiply(exposure, block.density(), block.densityDelta(factor), n);
    }
    LOOPS.multiply(exposure, block.survival(), exposure, n);
  }
}
