package org.creditkernel.market;

import java.time.LocalDate;
import java.util.List;
import org.creditkernel.market.internal.curves.ParLoan;
import org.creditkernel.market.internal.curves.QuoteJacobian;

/**
 * A discount curve that remembers how it follows from its quotes, so that a book's risk can be
 * given by quote. The quotes are numbered from the shortest. Immutable and thread-safe.
 */
public final class QuotedCurve {
  private final DiscountCurve curve;
  private final QuoteJacobian jacobian;

  private QuotedCurve(DiscountCurve curve, QuoteJacobian jacobian) {
    this.curve = curve;
    this.jacobian = jacobian;
  }

  /**
   * {@return the curve of deposits, swaps and overnight index swaps}
   *
   * @param quotes the market's rates
   * @param date the day that is time 0
   * @throws IllegalArgumentException as {@link RateQuotes#bootstrap} does
   */
  public static QuotedCurve of(RateQuotes quotes, LocalDate date) {
    return of(quotes.loans(date));
  }

  /**
   * {@return the curve of Treasury par yields}
   *
   * @param maturities years, rising
   * @param yields one decimal for each maturity
   * @throws IllegalArgumentException as {@link DiscountCurve#ofParYields} does
   */
  public static QuotedCurve ofParYields(double[] maturities, double[] yields) {
    return of(ParLoan.treasuries(maturities, yields));
  }

  /**
   * {@return the curve, with its continuously compounded zero rate at each pillar as the quotes}
   *
   * @param curve a curve, however it was built
   */
  public static QuotedCurve byZeroRates(DiscountCurve curve) {
    return new QuotedCurve(curve, QuoteJacobian.ofZeroRates(curve.steps()));
  }

  /**
   * {@return the curve, with its forward rates as the quotes}
   *
   * @param curve a curve, however it was built
   */
  public static QuotedCurve byForwardRates(DiscountCurve curve) {
    return new QuotedCurve(curve, QuoteJacobian.ofForwardRates(curve.steps()));
  }

  private static QuotedCurve of(List<ParLoan> loans) {
    DiscountCurve curve = DiscountCurve.of(loans);
    return new QuotedCurve(curve, QuoteJacobian.ofParLoans(curve.steps(), loans));
  }

  /** {@return the curve, which has a pillar for each quote} */
  public DiscountCurve curve() {
    return curve;
  }

  /** {@return the number of quotes, from 1 to 2,000} */
  public int quoteCount() {
    return curve.steps().size();
  }

  QuoteJacobian jacobian() {
    return jacobian;
  }
}
