package org.creditkernel.reference.pricing;

import java.util.ArrayList;
import java.util.List;

/**
 * A model, the states in which it is priced, and the longest maturity. The first state is the
 * model's own, and the others are stressed.
 */
record Scenario(
    String region,
    String name,
    List<Driver> drivers,
    Driver.DriverWeights constant,
    List<Link> links,
    List<double[]> states,
    double horizon) {

  /** The correlation of two drivers, by position. */
  record Link(int first, int second, double correlation) {}

  static Scenario of(String region, String name, Driver... drivers) {
    return new Scenario(
        region, name, List.of(drivers), Driver.DriverWeights.NONE, List.of(), List.of(), 50);
  }

  Scenario constant(double rate, double hazard) {
    Driver.DriverWeights weights = new Driver.DriverWeights(rate, hazard);
    return new Scenario(region, name, drivers, weights, links, states, horizon);
  }

  Scenario link(int first, int second, double correlation) {
    List<Link> more = with(links, new Link(first, second, correlation));
    return new Scenario(region, name, drivers, constant, more, states, horizon);
  }

  Scenario state(double... values) {
    return new Scenario(region, name, drivers, constant, links, with(states, values), horizon);
  }

  Scenario upTo(double years) {
    return new Scenario(region, name, drivers, constant, links, states, years);
  }

  double correlation(int i, int j) {
    for (Link link : links) {
      if ((link.first() == i && link.second() == j) || (link.first() == j && link.second() == i)) {
        return link.correlation();
      }
    }
    return i == j ? 1 : 0;
  }

  private static <T> List<T> with(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(element);
    return List.copyOf(longer);
  }
}
