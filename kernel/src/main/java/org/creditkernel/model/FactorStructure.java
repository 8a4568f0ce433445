package org.creditkernel.model;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.model.FactorCoefficients.Monomial;

/**
 * A {@link FactorModel} at fixed times. Its features are 1, then each monomial, then twice each
 * factor's value, from which the derivatives of the squares and products are made.
 */
final class FactorStructure {
  final int factors;
  final List<Monomial> monomials;
  final List<InverseTerm> inverses = new ArrayList<>();
  final LinearForm exponent;
  final LinearForm mean;

  FactorStructure(FactorCoefficients terms) {
    factors = terms.factors.size();
    for (int i = 0; i < factors; i++) {
      Factor factor = terms.factors.get(i);
      if (factor.process() == Diffusion.CIR) {
        addCir(factor, i, terms);
      } else if (factor.process() == Diffusion.VASICEK && terms.involves(i)) {
        VasicekTerms.add(i, terms);
      }
    }
    QuadraticTerms.add(terms);
    monomials = terms.monomials;

    LinearForm.Builder ofExponent = LinearForm.builder().add(terms.exponent, Features.ONE);
    LinearForm.Builder ofMean = LinearForm.builder().add(terms.mean, Features.ONE);
    for (int k = 0; k < monomials.size(); k++) {
      Monomial monomial = monomials.get(k);
      ofExponent.add(monomial.exponent, featureOfMonomial(k));
      if (monomial.mean != null) {
        ofMean.add(monomial.mean, featureOfMonomial(k));
      }
    }
    exponent = ofExponent.build();
    mean = ofMean.build();
  }

  private void addCir(Factor factor, int i, FactorCoefficients terms) {
    boolean inverted = terms.discount.inverse(i) != 0 || terms.observedInverse(i) != 0;
    if (!inverted && !terms.involves(i)) {
      return;
    }
    boolean withDecay = inverted || terms.observed(i) != 0;
    double weight = terms.discount.direct(i);
    CirCurve curve =
        new CirCurve(
            factor, weight, weight * factor.pricingDrift(), terms.times, terms.count, withDecay);
    if (inverted) {
      inverses.add(new InverseTerm(factor, i, curve, terms));
    }
    if (terms.involves(i)) {
      terms.addCir(i, FactorCoefficients.NONE, factor.pricingDrift(), curve);
    }
  }

  static int featureOfMonomial(int monomial) {
    return 1 + monomial;
  }

  /** Returns the feature 2·x. The one after the last factor's is the number of features. */
  int featureOfTwice(int factor) {
    return 1 + monomials.size() + factor;
  }

  /** Returns the derivative with respect to a factor of {@link #mean}, or of {@link #exponent}. */
  LinearForm derivative(int factor, boolean ofMean) {
    LinearForm.Builder form = LinearForm.builder();
    for (Monomial monomial : monomials) {
      double[] coefficient = ofMean ? monomial.mean : monomial.exponent;
      if (coefficient != null && (monomial.first == factor || monomial.second == factor)) {
        int other = monomial.first == factor ? monomial.second : monomial.first;
        form.add(
            coefficient, other == FactorCoefficients.NONE ? Features.ONE : featureOfTwice(other));
      }
    }
    return form.build();
  }
}
