package org.creditkernel.market.internal.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A loan of 1 that is worth nothing at its rate. A deposit, a par bond and a swap's fixed leg are
 * all such loans, since a floating leg with its principal is worth par.
 */
public final class ParLoan {
  final double[] times;
  final double[] accruals;
  final double rate;
  final Supplier<String> name;

  /**
   * Takes the arrays over.
   *
   * @param times when the loan is made, and then when interest is paid; the last repays it
   * @param accruals the years of interest paid at each time
   * @param name what a message calls the quote
   */
  public ParLoan(double[] times, double[] accruals, double rate, Supplier<String> name) {
    this.times = times;
    this.accruals = accruals;
    this.rate = rate;
    this.name = name;
  }

  /** Treasury par bonds, which pay every half year counted back from maturity. */
  public static List<ParLoan> treasuries(double[] maturities, double[] yields) {
    Steps.requirePillars(maturities, yields);
    List<ParLoan> loans = new ArrayList<>();
    for (int k = 0; k < yields.length; k++) {
      double maturity = maturities[k];
      double coupon = Limits.rate("the par yield", yields[k]);
      int count = (int) Math.ceil(2 * maturity);
      double[] times = new double[count + 1];
      double[] accruals = new double[count + 1];
      for (int j = 1; j <= count; j++) {
        times[j] = maturity - 0.5 * (count - j);
        accruals[j] = times[j] - times[j - 1];
      }
      loans.add(
          new ParLoan(
              times, accruals, coupon, () -> "par yield " + coupon + " at " + maturity + " years"));
    }
    return loans;
  }

  /** What the lender gets at a time. */
  double amount(int j) {
    return rate * accruals[j] + (j == 0 ? -1 : j == times.length - 1 ? 1 : 0);
  }
}
