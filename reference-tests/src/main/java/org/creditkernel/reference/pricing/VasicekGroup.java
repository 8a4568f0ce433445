package org.creditkernel.reference.pricing;

import java.util.List;
import java.util.function.Function;
import org.creditkernel.reference.Real;

/**
 * All the Vasicek factors. Their weighted integral I is normal, so E[exp(−I)] = exp(−E I + Var
 * I/2), and the weight exp(−I) shifts the mean of a factor by minus its covariance with I.
 */
final class VasicekGroup implements FactorGroup {
  private final Scenario scenario;
  private final List<Integer> members;
  private final double loss;
  private final int digits;

  VasicekGroup(Scenario scenario, List<Integer> members, double loss) {
    this.scenario = scenario;
    this.members = members;
    this.loss = loss;
    // A variance divides by b three times: once more than Driver allows for.
    digits =
        2 * members.stream().mapToInt(i -> driver(i).digits()).max().orElseThrow() - Real.DIGITS;
  }

  @Override
  public Function<double[], Expectation> at(double t) {
    Real[] spans = new Real[scenario.drivers().size()];
    for (int i : members) {
      spans[i] = span(driver(i).b(digits), t);
    }
    Expectation fromZero = fromZero(spans, t);
    return state -> {
      Expectation sum = fromZero;
      for (int i : members) {
        Real decay = Real.ONE.minus(driver(i).b(digits).times(spans[i]));
        Real log = weight(i).times(spans[i]).times(-state[i]);
        Real hazard = decay.times(state[i]).times(driver(i).direct().hazard());
        sum = sum.plus(new Expectation(log, hazard));
      }
      return sum;
    };
  }

  private Expectation fromZero(Real[] spans, double t) {
    Real log = Real.ZERO;
    Real hazard = Real.ZERO;
    for (int i : members) {
      Real a = driver(i).a(digits);
      Real bi = driver(i).b(digits);
      Real mean = a.times(spans[i]);
      log = log.plus(weight(i).times(a).times(spans[i].minus(t)).over(bi));
      for (int j : members) {
        Real bj = driver(j).b(digits);
        Real joint = span(bi.plus(bj), t);
        Real covariance =
            weight(j)
                .times(scenario.correlation(i, j))
                .times(driver(i).sigma())
                .times(driver(j).sigma());
        Real overlap = joint.plus(t).minus(spans[i]).minus(spans[j]).over(bi.times(bj));
        log = log.plus(weight(i).times(covariance).times(overlap).over(2));
        mean = mean.minus(covariance.times(spans[i].minus(joint)).over(bj));
      }
      hazard = hazard.plus(mean.times(driver(i).direct().hazard()));
    }
    return new Expectation(log, hazard);
  }

  /** ∫exp(−b·u)du from 0 to t. */
  private static Real span(Real b, double t) {
    return Real.ONE.minus(b.times(-t).exp()).over(b);
  }

  private Real weight(int i) {
    return driver(i).direct().at(loss, digits);
  }

  private Driver driver(int i) {
    return scenario.drivers().get(i);
  }
}
