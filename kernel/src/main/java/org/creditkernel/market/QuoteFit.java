package org.creditkernel.market;

import java.util.List;
import org.creditkernel.instrument.Legs;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;

/**
 * Fits a shifted model to CDS quotes. The model's upfronts differ from those on its curves by a
 * small covariance term, which hardly depends on the curves. So each round takes the latest misfit
 * off the upfronts that are bootstrapped, and gains two digits or so.
 */
final class QuoteFit {
  private static final int MOST_ROUNDS = 100;
  private static final double CONVERGED = 1e-14;

  /** Quadrature error may stop the rounds from gaining before they converge. */
  private static final double ACCEPTED = 1e-11;

  private QuoteFit() {}

  static ShiftedModel fit(FactorModel base, DiscountCurve discount, CdsQuotes quotes) {
    List<StandardCds> contracts = quotes.contracts();
    List<Legs> book = contracts.stream().map(cds -> cds.legs(discount)).toList();
    StandardCds first = contracts.get(0);
    double settlementDiscount =
        discount.discountFactor(Dates.time(first.tradeDate(), first.cashSettlementDate()));
    double[] quoted = quotes.upfronts();
    double[] adjusted = quoted.clone();
    double[] prices = new double[quoted.length];
    double previous = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      ShiftedModel model =
          ShiftedModel.of(base, discount, quotes.withUpfronts(adjusted).bootstrap(discount));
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
