package org.creditkernel.model.moments;

import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.internal.Laws;

/**
 * The probabilities under which factors move. The rate and the hazard are the same functions of the
 * factors under both, as section 6 of Lando (1994) argues that they should be.
 */
public enum ProbabilityMeasure {
  /**
   * The drift is kappa·(theta − x). Every date is a valuation date, so a quadratic term is x², with
   * no shift.
   */
  REAL_WORLD,
  /**
   * The risk-neutral drift, (kappa·theta − lambda0) − (kappa + lambda)·x. A quadratic term is x² +
   * β(t), with t counted from today.
   */
  PRICING;

  /**
   * {@return a model whose prices are expectations under this measure}
   *
   * @param model one with its real-world parameters and prices of risk
   * @throws IllegalArgumentException if, under this measure, a CIR factor would turn negative, or
   *     reach zero while it has a term 1/x
   */
  public FactorModel restate(FactorModel model) {
    if (this == PRICING) {
      return model;
    }
    FactorModel.Builder builder = model.toBuilder();
    for (Factor factor : model.factors()) {
      builder.factor(Laws.unpriced(factor));
    }
    try {
      return builder.build();
    } catch (IllegalArgumentException problem) {
      throw new IllegalArgumentException(
          "under the real-world measure, where lambda0 is 0: " + problem.getMessage(), problem);
    }
  }
}
