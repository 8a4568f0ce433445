package org.creditkernel.model;

import org.creditkernel.model.FactorCoefficients.Monomial;
import org.creditkernel.simd.internal.Loops;

/** Evaluates a {@link FactorStructure}: V = exp(exponent), D = V·mean, and their derivatives. */
final class FactorWorker implements TermStructure.Worker {
  private static final Loops LOOPS = Loops.ACTIVE;

  private final FactorStructure structure;
  private final Features features;
  private final InverseTerm.InverseWorker[] inverses;
  private final int[] invertedFactors;
  private final double[] mean;
  private LinearForm[] exponentDeltas = new LinearForm[0];
  private LinearForm[] meanDeltas = new LinearForm[0];

  FactorWorker(FactorStructure structure, int capacity) {
    this.structure = structure;
    features = new Features(structure.featureOfTwice(structure.factors), capacity);
    mean = Loops.row(capacity);
    inverses = new InverseTerm.InverseWorker[structure.inverses.size()];
    invertedFactors = new int[inverses.length];
    for (int k = 0; k < inverses.length; k++) {
      inverses[k] = structure.inverses.get(k).new InverseWorker(capacity);
      invertedFactors[k] = structure.inverses.get(k).factor;
    }
  }

  @Override
  public void load(Block block) {
    int lanes = features.lanes(block);
    for (int factor = 0; factor < structure.factors; factor++) {
      LOOPS.affine(2, block.state(factor), 0, twice(factor), lanes);
    }
    for (int k = 0; k < structure.monomials.size(); k++) {
      Monomial monomial = structure.monomials.get(k);
      int feature = FactorStructure.featureOfMonomial(k);
      double[] first = block.state(monomial.first);
      if (monomial.second == FactorCoefficients.NONE) {
        features.load(feature, block, monomial.first);
      } else {
        double[] second = monomial.second == monomial.first ? first : twice(monomial.second);
        LOOPS.multiply(first, second, features.row(feature), lanes);
      }
    }
    for (InverseTerm.InverseWorker inverse : inverses) {
      inverse.load(block);
    }
  }

  private double[] twice(int factor) {
    return features.row(structure.featureOfTwice(factor));
  }

  @Override
  public void evaluate(Block block) {
    int count = block.count();
    double[] survival = block.survival();
    if (block.wantsDensity()) {
      features.evaluate(structure.exponent, structure.mean, block, survival, mean);
    } else {
      features.evaluate(structure.exponent, block, survival);
    }
    for (InverseTerm.InverseWorker inverse : inverses) {
      inverse.addToExponent(block, survival);
    }
    LOOPS.exp(survival, survival, count);
    if (block.wantsDensity()) {
      for (InverseTerm.InverseWorker inverse : inverses) {
        inverse.addToMean(count, mean);
      }
      LOOPS.multiply(survival, mean, block.density(), count);
    }
    if (block.wantsDeltas()) {
      planDeltas();
      for (int factor = 0; factor < structure.factors; factor++) {
        differentiate(block, factor);
      }
    }
  }

  private void planDeltas() {
    if (meanDeltas.length < structure.factors) {
      exponentDeltas = new LinearForm[structure.factors];
      meanDeltas = new LinearForm[structure.factors];
      for (int factor = 0; factor < structure.factors; factor++) {
        exponentDeltas[factor] = structure.derivative(factor, false);
        meanDeltas[factor] = structure.derivative(factor, true);
      }
    }
  }

  private void differentiate(Block block, int factor) {
    int count = block.count();
    double[] survivalDelta = block.survivalDelta(factor);
    if (block.wantsDensity()) {
      features.evaluate(
          exponentDeltas[factor],
          meanDeltas[factor],
          block,
          survivalDelta,
          block.densityDelta(factor));
    } else {
      features.evaluate(exponentDeltas[factor], block, survivalDelta);
    }
    for (int k = 0; k < inverses.length; k++) {
      if (invertedFactors[k] == factor) {
        inverses[k].addToExponentDelta(block, survivalDelta);
      }
    }
    LOOPS.multiply(survivalDelta, block.survival(), survivalDelta, count);
    if (block.wantsDensity()) {
      double[] densityDelta = block.densityDelta(factor);
      for (int k = 0; k < inverses.length; k++) {
        if (invertedFactors[k] == factor) {
          inverses[k].addToMeanDelta(block, densityDelta);
        }
      }
      LOOPS.multiply(densityDelta, block.survival(), densityDelta, count);
      LOOPS.multiplyAdd(survivalDelta, mean, densityDelta, densityDelta, count);
    }
  }
}
