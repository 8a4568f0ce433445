package org.creditkernel.model.rating;

import org.creditkernel.matrix.MatrixExponential;
import org.creditkernel.model.Block;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.TermStructure;
import org.creditkernel.simd.internal.Loops;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** V and D under a constant scale: P(t) times the chain's survival and density, in every state. */
final class IndependentMigration implements TermStructure {
  private final TermStructure discount;
  private final int factors;
  private final double[] survival;
  private final double[] density;

  IndependentMigration(FactorModel rates, Chain chain, double scale, double[] times) {
    discount = rates.termStructure(0, times, false);
    factors = rates.factors().size();
    survival = new double[times.length];
    density = new double[times.length];
    MatrixExponential exponential = new MatrixExponential(chain.killing.length);
    DMatrixRMaj exponent = chain.subGenerator.createLike();
    DMatrixRMaj transitions = chain.subGenerator.createLike();
    for (int i = 0; i < times.length; i++) {
      CommonOps_DDRM.scale(scale * times[i], chain.subGenerator, exponent);
      exponential.exp(exponent, transitions);
      survival[i] = chain.survival(transitions);
      density[i] = scale * chain.density(transitions);
    }
  }

  @Override
  public Worker worker(int capacity) {
    Worker riskless = discount.worker(capacity);
    PartBlock part = new PartBlock(factors, capacity, false);
    return new Worker() {
      @Override
      public void load(Block block) {
        riskless.load(part.following(block));
      }

      @Override
      public void evaluate(Block block) {
        riskless.evaluate(part.following(block));
        multiply(block, part.survival(), survival, block.survival());
        if (block.wantsDensity()) {
          multiply(block, part.survival(), density, block.density());
        }
        for (int factor = 0; block.wantsDeltas() && factor < factors; factor++) {
          multiply(block, part.survivalDelta(factor), survival, block.survivalDelta(factor));
          if (block.wantsDensity()) {
            multiply(block, part.survivalDelta(factor), density, block.densityDelta(factor));
          }
        }
      }
    };
  }

  private static void multiply(Block block, double[] row, double[] byTime, double[] out) {
    int first = block.timeIndex(0);
    if (block.acrossTimes()) {
      for (int lane = 0; lane < block.count(); lane++) {
        out[lane] = row[lane] * byTime[first + lane] + 0.0;
      }
    } else {
      Loops.ACTIVE.affine(byTime[first], row, 0, out, block.count());
    }
  }
}
