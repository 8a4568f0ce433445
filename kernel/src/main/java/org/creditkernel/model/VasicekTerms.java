package org.creditkernel.model;

import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Loops;

/**
 * Correlated Gaussian factors (Vasicek, 1977). ∫(r + L·h) is normal, so log V is half its variance
 * less its mean, and a factor's mean under that weight falls by its covariance with the integral.
 *
 * <p>With B = ∫exp(−b·s)ds, each integral below is a divided difference of exp, and so is stable
 * for any speeds: zero, equal or opposite.
 */
final class VasicekTerms {

  private final FactorCoefficients terms;
  private final DividedExponential exp = new DividedExponential();

  private VasicekTerms(FactorCoefficients terms) {

    this.terms = terms;
  }

  /** Adds one factor, with its covariances. */
  static void add(int factor, FactorCoefficients terms) {
    VasicekTerms vasicek = new VasicekTerms(terms);
    vasicek.addMean(factor);
    for (int other = 0; other < terms.factors.size(); other++) {
      if (terms.discount.direct(other) != 0 && terms.correlations[factor][other] != 0) {
        vasicek.addCovariance(factor, other);
      }
    }
  }

  private void addMean(int i) {
    Factor factor = terms.factors.get(i);
    double weight = terms.discount.direct(i);
    double observed = terms.observed(i);
    double[] slope = Loops.row(terms.count);
    double[] integral = Loops.row(terms.count);
    double[] decay = Loops.row(terms.count);
    for (int k = 0; k < terms.count; k++) {
      double t = terms.times[k];
      double p = -factor.pricingSpeed() * t;
      slope[k] = t * exp.at(0, 0, p);
      integral[k] = t * t * exp.at(1, 0, p);
      decay[k] = observed * Elementary.exp(p);
    }
    terms.addToExponent(-weight * factor.pricingDrift(), integral);
    terms.addToMean(observed * factor.pricingDrift(), slope);
    terms.monomials.add(
        new FactorCoefficients.Monomial(
            i,
            FactorCoefficients.NONE,
            terms.scaled(-weight, slope),
            observed == 0 ? null : decay));
  }

  /**
   * The covariance of X_i(t) with ∫X_j is ρ·c_i·c_j·K, where K = ∫exp(−b_i·s)·B_j(s)ds. Half the
   * covariance of ∫X_i with ∫X_j is the integral of that, once it is summed with its mirror image.
   */
  private void addCovariance(int i, int j) {
    Factor first = terms.factors.get(i);
    Factor second = terms.factors.get(j);
    double covariance =
        terms.discount.direct(j) * terms.correlations[i][j] * first.sigma() * second.sigma();
    double observed = terms.observed(i);
    double[] k = Loops.row(terms.count);
    double[] integral = Loops.row(terms.count);
    for (int n = 0; n < terms.count; n++) {
      double t = terms.times[n];
      double p = -first.pricingSpeed() * t;
      double q = -(first.pricingSpeed() + second.pricingSpeed()) * t;
      k[n] = observed == 0 ? 0 : t * t * exp.at(1, p, q);
      integral[n] = t * t * t * exp.at(2, p, q);
    }
    terms.addToExponent(terms.discount.direct(i) * covariance, integral);
    terms.addToMean(-observed * covariance, k);
  }
}
