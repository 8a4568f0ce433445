package org.creditkernel.market.internal.models;

import org.creditkernel.market.internal.curves.Steps;
import org.creditkernel.model.Block;
import org.creditkernel.model.TermStructure;
import org.creditkernel.simd.internal.Loops;

/**
 * The term structure of a shifted model. With s = exp(−∫(φ + loss·ψ)), the base model's V becomes
 * s·V, and its D becomes s·(D + ψ·V). Derivatives in the state follow the same linear map.
 *
 * <p>ψ is about λ − D₀/V₀, where 0 marks today's state. Where the curve's hazard λ is far below the
 * base model's, D + ψ·V would be all rounding. So it is formed as (D·V₀ − V·D₀)/V₀ + (ψ + D₀/V₀)·V,
 * whose first term is exactly 0 today.
 */
public final class ShiftedTermStructure implements TermStructure {
  private static final Loops LOOPS = Loops.ACTIVE;

  private final TermStructure base;
  private final int factors;
  private final double[] scale;

  // By time, for D. V₀ and D₀ are scaled by one power of two, so that products do not underflow.
  private final double[] survivalToday;
  private final double[] densityToday;
  private final double[] excessWeight;
  private final double[] survivalWeight;
  private final boolean shiftsDensity;

  public ShiftedTermStructure(Shifts shifts, double loss, boolean density) {
    Today today = Today.of(shifts.base, loss, shifts.times, density);
    Steps hazards = density ? shifts.hazards : null;
    base = today.structure;
    factors = shifts.base.factorNames().size();
    scale = shifts.scale(loss, today);
    shiftsDensity = hazards != null;
    survivalWeight = hazards != null ? shifts.intensity(hazards, today) : new double[0];
    survivalToday = new double[survivalWeight.length];
    densityToday = new double[survivalWeight.length];
    excessWeight = new double[survivalWeight.length];
    for (int i = 0; i < survivalWeight.length; i++) {
      int exponent = Math.getExponent(today.survival(i));
      survivalToday[i] = Math.scalb(today.survival(i), -exponent);
      densityToday[i] = Math.scalb(today.density(i), -exponent);
      excessWeight[i] = scale[i] / survivalToday[i];
      survivalWeight[i] *= scale[i];
    }
  }

  @Override
  public Worker worker(int capacity) {
    return new Shifter(base.worker(capacity), capacity);
  }

  private final class Shifter implements Worker {
    private final Worker unshifted;
    private final double[] weights;
    private final double[] term;

    Shifter(Worker unshifted, int capacity) {
      this.unshifted = unshifted;
      weights = Loops.row(capacity);
      term = Loops.row(capacity);
    }

    @Override
    public void load(Block block) {
      unshifted.load(block);
    }

    @Override
    public void evaluate(Block block) {
      unshifted.evaluate(block);
      if (block.wantsDensity()) {
        shiftDensity(block, block.survival(), block.density());
      }
      multiply(block, scale, block.survival(), block.survival());
      for (int factor = 0; block.wantsDeltas() && factor < factors; factor++) {
        double[] delta = block.survivalDelta(factor);
        if (block.wantsDensity()) {
          shiftDensity(block, delta, block.densityDelta(factor));
        }
        multiply(block, scale, delta, delta);
      }
    }

    private void shiftDensity(Block block, double[] survival, double[] density) {
      if (!shiftsDensity) {
        multiply(block, scale, density, density);
        return;
      }
      multiply(block, survivalToday, density, density);
      multiply(block, densityToday, survival, term);
      LOOPS.addScaled(-1, term, density, density, block.count());
      multiply(block, excessWeight, density, density);
      multiply(block, survivalWeight, survival, term);
      LOOPS.addScaled(1, term, density, density, block.count());
    }

    /** Multiplies each lane by the weight of its time. Adding −0 changes no product. */
    private void multiply(Block block, double[] byTime, double[] row, double[] out) {
      if (block.acrossTimes()) {
        System.arraycopy(byTime, block.timeIndex(0), weights, 0, block.count());
        LOOPS.multiply(weights, row, out, block.count());
      } else {
        LOOPS.affine(byTime[block.timeIndex(0)], row, -0.0, out, block.count());
      }
    }
  }
}
