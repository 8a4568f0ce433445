package org.creditkernel.reference.pricing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.creditkernel.reference.Real;

/** The prices of contracts in one state of one scenario. */
final class Valuation {
  private final DoubleFunction<ScenarioCurves> byLoss;
  private final double[] state;
  private final PiecewisePolynomial density;
  private final Map<List<Double>, Real> values = new HashMap<>();

  Valuation(DoubleFunction<ScenarioCurves> byLoss, double[] state, double horizon) {
    this.byLoss = byLoss;
    this.state = state.clone();
    density = new PiecewisePolynomial(t -> byLoss.apply(1).at(t, state).density(), horizon);
  }

  /** Returns a bond's price, or a CDS's protection and annuity. */
  List<Real> legs(TabulatedContract contract) {
    double recovery = contract.recovery();
    Real loss = Real.ONE.minus(recovery);
    return switch (contract.type()) {
      case RISKLESS -> List.of(promised(contract, 0));
      case OF_TREASURY ->
          List.of(promised(contract, 0).times(recovery).plus(promised(contract, 1).times(loss)));
      case OF_MARKET -> List.of(promised(contract, 1 - recovery));
      case OF_FACE -> List.of(promised(contract, 1).plus(atDefault(contract).times(recovery)));
      case CDS, CDS_WITHOUT_ACCRUAL -> List.of(atDefault(contract).times(loss), annuity(contract));
    };
  }

  private Real promised(TabulatedContract bond, double loss) {
    Real sum = value(loss, bond.maturity());
    if (bond.coupon() != 0) {
      for (double date : bond.datesBackwards()) {
        sum = sum.plus(value(loss, date).times(bond.coupon()).over(bond.frequency()));
      }
    }
    return sum;
  }

  private Real atDefault(TabulatedContract contract) {
    return density.over(0, contract.maturity()).plain();
  }

  private Real annuity(TabulatedContract cds) {
    List<Double> dates = cds.datesBackwards();
    Real sum = Real.ZERO;
    for (int j = 0; j < dates.size(); j++) {
      double end = dates.get(j);
      double start = j + 1 < dates.size() ? dates.get(j + 1) : 0;
      sum = sum.plus(value(1, end).times(Real.of(end).minus(start)));
      if (cds.type() == TabulatedContract.ContractType.CDS) {
        sum = sum.plus(density.over(start, end).accrued());
      }
    }
    return sum;
  }

  private Real value(double loss, double t) {
    return values.computeIfAbsent(List.of(loss, t), key -> byLoss.apply(loss).at(t, state).value());
  }
}
