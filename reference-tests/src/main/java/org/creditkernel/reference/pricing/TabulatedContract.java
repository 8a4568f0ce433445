package org.creditkernel.reference.pricing;

import java.util.ArrayList;
import java.util.List;

/** A bond or a CDS. */
record TabulatedContract(
    ContractType type, double maturity, double coupon, int frequency, double recovery) {
  /** For a bond that can default, the type says what its recovery is a fraction of. */
  enum ContractType {
    RISKLESS,
    OF_TREASURY,
    OF_MARKET,
    OF_FACE,
    CDS,
    CDS_WITHOUT_ACCRUAL
  }

  private static final double DAY = 1 / 365.0;

  /** Returns what is priced in every scenario: a day to 50 years, with short first periods. */
  static List<TabulatedContract> book(double horizon) {
    List<TabulatedContract> book = new ArrayList<>();
    for (double maturity : new double[] {DAY, 0.25, 1, 5, 10, 30, 50}) {
      book.add(new TabulatedContract(ContractType.RISKLESS, maturity, 0, 2, 0));
      book.add(new TabulatedContract(ContractType.OF_TREASURY, maturity, 0, 2, 0));
      book.add(new TabulatedContract(ContractType.CDS, maturity, 0.01, 4, 0.4));
    }
    book.add(new TabulatedContract(ContractType.RISKLESS, 7.25, 0.04, 2, 0));
    book.add(new TabulatedContract(ContractType.OF_TREASURY, 7.25, 0.06, 2, 0.4));
    book.add(new TabulatedContract(ContractType.OF_MARKET, 3, 0.06, 1, 0.375));
    book.add(new TabulatedContract(ContractType.OF_MARKET, 50, 0, 2, 0.375));
    book.add(new TabulatedContract(ContractType.OF_FACE, DAY, 0, 2, 0.4));
    book.add(new TabulatedContract(ContractType.OF_FACE, 7.25, 0.06, 2, 0.4));
    book.add(new TabulatedContract(ContractType.OF_FACE, 50, 0, 2, 0.4));
    book.add(new TabulatedContract(ContractType.CDS, 0.3, 0.05, 12, 0.25));
    book.add(new TabulatedContract(ContractType.CDS, 2.001, 0.05, 1, 0));
    book.add(new TabulatedContract(ContractType.CDS_WITHOUT_ACCRUAL, 5, 0.01, 4, 0.4));
    book.removeIf(contract -> contract.maturity() > horizon);
    return book;
  }

  /** Returns T, T − 1/f, … while above 1e-6. */
  List<Double> datesBackwards() {
    List<Double> dates = new ArrayList<>();
    for (int j = 0; maturity - (double) j / frequency > 1e-6; j++) {
      dates.add(maturity - (double) j / frequency);
    }
    return dates;
  }
}
