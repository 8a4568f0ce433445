package org.creditkernel.reference.pricing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.creditkernel.reference.Real;

/** A scenario's E[exp(−∫(r + loss·h))] and mean hazard, at any time and state. */
final class ScenarioCurves {
  private final Driver.DriverWeights constant;
  private final double loss;
  private final List<FactorGroup> groups = new ArrayList<>();
  private final Map<Double, List<Function<double[], Expectation>>> byTime = new HashMap<>();

  ScenarioCurves(Scenario scenario, double loss) {
    this.loss = loss;
    constant = scenario.constant();
    for (int position : members(scenario, Driver.DriverKind.CIR)) {
      groups.add(new CirGroup(scenario.drivers().get(position), position, loss));
    }
    List<Integer> vasicek = members(scenario, Driver.DriverKind.VASICEK);
    if (!vasicek.isEmpty()) {
      groups.add(new VasicekGroup(scenario, vasicek, loss));
    }
    List<Integer> quadratic = members(scenario, Driver.DriverKind.QUADRATIC);
    if (!quadratic.isEmpty()) {
      groups.add(new QuadraticGroup(scenario, quadratic, loss));
    }
  }

  Expectation at(double t, double[] state) {
    Real log = constant.at(loss, Real.DIGITS).times(-t);
    return byTime
        .computeIfAbsent(t, time -> groups.stream().map(group -> group.at(time)).toList())
        .stream()
        .map(group -> group.apply(state))
        .reduce(new Expectation(log, Real.of(constant.hazard())), Expectation::plus);
  }

  private static List<Integer> members(Scenario scenario, Driver.DriverKind kind) {
    return IntStream.range(0, scenario.drivers().size())
        .filter(i -> scenario.drivers().get(i).kind() == kind)
        .boxed()
        .toList();
  }
}
