package org.creditkernel.estimation.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;
import org.creditkernel.pricing.Measure;

/**
 * What the columns of a panel are quotes of: instruments of constant maturity, or ageing bonds.
 *
 * @param measure what is quoted; a yield is that of a riskless zero-coupon bond
 * @param canDefault whether the quotes depend on the hazard
 * @param loss the spread that a unit of hazard adds, roughly
 */
record Contracts(
    Measure measure,
    List<Double> maturities,
    List<Instrument> constant,
    List<QuotedBond> bonds,
    boolean canDefault,
    double loss) {
  /** The rate at which a riskless loan is worth par: (1 − P(T)) over the annuity. */
  static Instrument parRate(double maturity, double period, double accrualPerYear) {
    Claim.Builder annuity = Claim.builder();
    for (int j = 0; maturity - j * period > 1e-6; j++) {
      double date = maturity - j * period;
      annuity.riskless(date, Math.min(date, period) * accrualPerYear);
    }
    return Legs.swap(
        Claim.builder().riskless(0, 1).riskless(maturity, -1).build(), annuity.build(), 0);
  }

  boolean ages() {
    return !bonds.isEmpty();
  }

  /** The instruments of a date. A cheap one stands in for a bond that has no quote. */
  List<Instrument> on(LocalDate date, double[] quotes) {
    if (!ages()) {
      return constant;
    }
    List<Instrument> book = new ArrayList<>();
    for (int k = 0; k < quotes.length; k++) {
      book.add(Double.isNaN(quotes[k]) ? Bond.treasury(1) : bonds.get(k).on(date));
    }
    return book;
  }
}
