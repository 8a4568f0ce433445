package org.creditkernel.reference.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.creditkernel.reference.Real;
import org.creditkernel.reference.RealMatrix;

/**
 * All the quadratic factors, by one exponential E of the Hamiltonian [[−A, 2Σ], [Q, Aᵀ]] over the
 * whole maturity (Chen, Cheng, Fabozzi and Liu, 2006). That is unstable, by as many digits as the
 * modes grow apart, so it is given as many more.
 */
final class QuadraticGroup implements FactorGroup {
  /** Longer times are reached by squaring, which shares work among the nodes of the quadrature. */
  private static final double SHORT = 0x1p-9;

  private final List<Integer> members;
  private final List<Driver> drivers;
  private final double loss;
  private final int order;
  private final int digits;
  private final RealMatrix hamiltonian;
  private final Map<Double, RealMatrix> flows = new HashMap<>();

  QuadraticGroup(Scenario scenario, List<Integer> members, double loss) {
    this.members = members;
    this.loss = loss;
    drivers = members.stream().map(scenario.drivers()::get).toList();
    order = members.size();
    double fastest = drivers.stream().mapToDouble(this::growth).max().orElseThrow();
    digits = Real.DIGITS + (int) (fastest * scenario.horizon() / Math.log(10));
    hamiltonian = RealMatrix.of(2 * order, (i, j) -> entry(scenario, i, j));
  }

  /** Twice the rate at which this factor's mode grows. */
  private double growth(Driver driver) {
    double weight = Math.abs(driver.direct().at(loss, Real.DIGITS).toDouble());
    return Math.hypot(driver.kappa() + driver.lambda(), driver.sigma() * Math.sqrt(2 * weight));
  }

  private Real entry(Scenario scenario, int row, int column) {
    int i = row % order;
    int j = column % order;
    Driver driver = drivers.get(i);
    if (row < order && column >= order) {
      double correlation = scenario.correlation(members.get(i), members.get(j));
      return driver.c(digits).times(drivers.get(j).c(digits)).times(correlation / 2);
    }
    if (i != j) {
      return Real.ZERO;
    }
    return row == column
        ? driver.b(digits).over(row < order ? 2 : -2)
        : driver.direct().at(loss, digits);
  }

  private RealMatrix flow(double t) {
    RealMatrix flow = flows.get(t);
    if (flow == null) {
      flow =
          t <= SHORT
              ? hamiltonian.times(Real.of(t, digits)).exp(digits)
              : flow(t / 2).times(flow(t / 2));
      flows.put(t, flow);
    }
    return flow;
  }

  @Override
  public Function<double[], Expectation> at(double t) {
    RealMatrix flow = flow(t);
    RealMatrix.Inverse inverse = flow.block(0, 0, order).inverse();
    RealMatrix riccati = flow.block(order, 0, order).times(inverse.matrix());
    RealMatrix twiceCovariance = inverse.matrix().times(flow.block(0, order, order));
    Real logDeterminant = inverse.determinant().withDigits(Real.DIGITS).log();
    List<Expectation> parts = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      parts.add(fromZero(drivers.get(i), twiceCovariance.get(i, i).over(2), t));
    }
    Expectation fromZero =
        parts.stream()
            .reduce(new Expectation(logDeterminant.over(-2), Real.ZERO), Expectation::plus);
    return state -> {
      Expectation sum = fromZero;
      for (int i = 0; i < order; i++) {
        Real log = rowTimes(riccati, i, state).times(-state[members.get(i)]);
        Real mean = rowTimes(inverse.matrix(), i, state);
        sum =
            sum.plus(new Expectation(log, mean.squared().times(drivers.get(i).direct().hazard())));
      }
      return sum;
    };
  }

  /** One factor's part of −½·t·tr A, its variance, and its shift β(t) = (a − c²/4)·B(t). */
  private Expectation fromZero(Driver driver, Real variance, double t) {
    int own = driver.digits();
    CirBond bond = CirBond.of(driver.b(own), driver.c(own), Real.ONE, t);
    Real level = driver.a(own).minus(driver.c(own).squared().over(4));
    Real shiftIntegral = driver.direct().at(loss, own).times(level).times(bond.area());
    return new Expectation(
        driver.b(own).times(t / 4).minus(shiftIntegral),
        variance.plus(level.times(bond.slope())).times(driver.direct().hazard()));
  }

  private Real rowTimes(RealMatrix matrix, int row, double[] state) {
    Real sum = Real.ZERO;
    for (int j = 0; j < order; j++) {
      sum = sum.plus(matrix.get(row, j).times(state[members.get(j)]));
    }
    return sum;
  }
}
