package org.creditkernel.market.internal.models;

import java.util.List;
import java.util.function.Function;
import org.creditkernel.instrument.Legs;
import org.creditkernel.model.CreditModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;

/**
 * Fits a shifted model to CDS quotes. The model's upfronts differ from those on its curves by a
 * small covariance term, which hardly depends on the curves. So each round takes the latest misfit
 * off the upfronts that are bootstrapped, and gains two digits or so.
 */
public final class QuoteFit {
  private static final int MOST_ROUNDS = 100;
  private static final double CONVERGED = 1e-14;

  /** Quadrature error may stop the rounds from gaining before they converge. */
  private static final double ACCEPTED = 1e-11;

  private QuoteFit() {}

  /**
   * Returns the model in which the contracts have the quoted upfronts.
   *
   * @param shifted makes the model whose hazard curve is bootstrapped from the given upfronts
   */
  public static <M extends CreditModel> M fit(
      List<Legs> book, double[] quoted, double settlementDiscount, Function<double[], M> shifted) {
    double[] adjusted = quoted.clone();
    double[] prices = new double[quoted.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      M model = shifted.apply(adjusted);
      Plan.of(model, book).evaluator().book(Measure.PRICE, model.state(), prices);
      double worst = 0;
      for (int k = 0; k < quoted.length; k++) {
        double misfit = prices[k] / settlementDiscount - quoted[k];
        adjusted[k] -= misfit;
        worst = Math.max(worst, Math.abs(misfit));
      }
      if (worst <= CONVERGED || (worst <= ACCEPTED && worst > previous / 2)) {
        return model;
      }
      previous = worst;
    }
    throw new IllegalArgumentException(
        "the shifted model misses the CDS quotes by "
            + previous
            + " of notional: its rate and hazard depend on each other too strongly");
  }
}
