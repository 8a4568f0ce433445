package org.creditkernel.model;

import java.util.Arrays;
import java.util.List;
import org.creditkernel.matrix.internal.Riccati;
import org.creditkernel.simd.internal.Loops;

/**
 * Quadratic Gaussian factors (Chen, Cheng, Fabozzi and Liu, 2006). Each follows dx = −(b/2)·x dt +
 * (c/2)·dW, and its term is x² + β(t). A group that correlations join shares one Riccati equation.
 */
final class QuadraticTerms {
  private QuadraticTerms() {}

  /** Adds all of a model's quadratic factors. */
  static void add(FactorCoefficients terms) {
    List<Factor> factors = terms.factors;
    boolean[] waiting = new boolean[factors.size()];
    for (int i = 0; i < waiting.length; i++) {
      waiting[i] = factors.get(i).process() == Diffusion.QUADRATIC && terms.involves(i);
      if (waiting[i]) {
        addShift(factors.get(i), i, terms);
      }
    }
    for (int i = 0; i < waiting.length; i++) {
      if (waiting[i]) {
        int[] group = takeGroup(terms.correlations, i, waiting);
        if (group.length == 1) {
          addAlone(factors.get(i), i, terms);
        } else {
          addCorrelated(group, terms);
        }
      }
    }
  }

  /** β = (a − c²/4)·B, with B the slope of the CIR bond. */
  private static void addShift(Factor factor, int i, FactorCoefficients terms) {
    double excess = factor.pricingDrift() - factor.sigma() * factor.sigma() / 4;
    double multiple = -terms.discount.direct(i) * excess;
    CirCurve curve = new CirCurve(factor, 1, multiple, terms.times, terms.count, false);
    terms.addToExponent(multiple, curve.integral);
    terms.addToMean(terms.observed(i) * excess, curve.slope);
  }

  private static int[] takeGroup(double[][] correlations, int first, boolean[] waiting) {
    int[] group = new int[waiting.length];
    int size = 0;
    group[size++] = first;
    waiting[first] = false;
    for (int member = 0; member < size; member++) {
      for (int other = first + 1; other < waiting.length; other++) {
        if (waiting[other] && correlations[group[member]][other] != 0) {
          group[size++] = other;
          waiting[other] = false;
        }
      }
    }
    return Arrays.copyOf(group, size);
  }

  /** By Itô's lemma, x² is a CIR process whose constant drift is c²/4. */
  private static void addAlone(Factor factor, int i, FactorCoefficients terms) {
    double weight = terms.discount.direct(i);
    double drift = factor.sigma() * factor.sigma() / 4;
    CirCurve curve =
        new CirCurve(
            factor, weight, weight * drift, terms.times, terms.count, terms.observed(i) != 0);
    terms.addCir(i, i, drift, curve);
  }

  private static void addCorrelated(int[] group, FactorCoefficients terms) {
    int order = group.length;
    double[] drift = new double[order];
    double[][] covariance = new double[order][order];
    double[] weights = new double[order];
    double[] observed = new double[order];
    boolean inHazard = false;
    for (int i = 0; i < order; i++) {
      Factor factor = terms.factors.get(group[i]);
      drift[i] = -factor.pricingSpeed() / 2;
      weights[i] = terms.discount.direct(group[i]);
      observed[i] = terms.observed(group[i]);
      inHazard |= observed[i] != 0;
      for (int j = 0; j < order; j++) {
        double sigmas = factor.sigma() * terms.factors.get(group[j]).sigma();
        covariance[i][j] = terms.correlations[group[i]][group[j]] * sigmas / 4;
      }
    }
    Riccati solution = new Riccati(drift, covariance, weights, observed, terms.times, terms.count);
    terms.addToExponent(-1, solution.level());
    terms.addToMean(inHazard ? 1 : 0, solution.variance());
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        double[] exponent = solution.c(i, j);
        Loops.ACTIVE.affine(-1, exponent, 0, exponent, terms.count);
        terms.monomials.add(
            new FactorCoefficients.Monomial(
                group[i], group[j], exponent, inHazard ? solution.g(i, j) : null));
      }
    }
  }
}
