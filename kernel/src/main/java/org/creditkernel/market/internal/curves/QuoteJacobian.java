package org.creditkernel.market.internal.curves;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The slopes of a discount curve's quotes in its forward rates. A quote depends on no rate past its
 * own pillar, so they form a lower triangle. Immutable.
 */
public final class QuoteJacobian {
  /** By quote, then by forward rate up to the quote's own. */
  private final double[][] rows;

  private QuoteJacobian(int size, IntFunction<double[]> row) {
    rows = IntStream.range(0, size).mapToObj(row).toArray(double[][]::new);
  }

  /** For a curve that is quoted by its forward rates. */
  public static QuoteJacobian ofForwardRates(Steps forwards) {
    return new QuoteJacobian(forwards.size(), k -> row(k, step -> step == k ? 1 : 0));
  }

  /** For a curve that is quoted by its zero rates, which are the means of the forward rates. */
  public static QuoteJacobian ofZeroRates(Steps forwards) {
    return new QuoteJacobian(
        forwards.size(),
        k -> row(k, step -> forwards.timeOn(step, forwards.pillar(k)) / forwards.pillar(k)));
  }

  /**
   * For a curve that was bootstrapped from these loans: each rate moves to keep its loan at par.
   */
  public static QuoteJacobian ofParLoans(Steps forwards, List<ParLoan> loans) {
    RateExposure exposure = new RateExposure(forwards);
    return new QuoteJacobian(
        forwards.size(),
        k -> {
          ParLoan loan = loans.get(k);
          double annuity = 0;
          for (int j = 0; j < loan.times.length; j++) {
            double discount = forwards.factor(loan.times[j]);
            exposure.add(loan.times[j], loan.amount(j) * discount);
            annuity += loan.accruals[j] * discount;
          }
          double[] row = new double[k + 1];
          exposure.takeSlopes(row);
          for (int step = 0; step <= k; step++) {
            row[step] /= -annuity;
          }
          return row;
        });
  }

  private static double[] row(int quote, IntToDoubleFunction slope) {
    return IntStream.rangeClosed(0, quote).mapToDouble(slope).toArray();
  }

  /** Sets a price's slope in every quote, by back-substitution, and empties its exposure. */
  public void takeSlopes(RateExposure exposure, double[] slopes) {
    int count = exposure.takeSlopes(slopes);
    Arrays.fill(slopes, count, rows.length, 0);
    for (int quote = count - 1; quote >= 0; quote--) {
      double[] row = rows[quote];
      double slope = slopes[quote] / row[quote];
      slopes[quote] = slope;
      for (int step = 0; step < quote; step++) {
        slopes[step] -= slope * row[step];
      }
    }
  }
}
