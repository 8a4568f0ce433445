package org.creditkernel.estimation.calibration;

import java.util.List;
import org.creditkernel.estimation.calibration.Parameter.Role;

/**
 * What one date's quotes can tell: the factors' values, and their law under the pricing measure.
 */
final class SingleCurve {
  private SingleCurve() {}

  /** Returns the parameters, and refuses more unknowns than quotes. */
  static List<Parameter> parameters(
      Holdings holdings, List<Parameter> defaults, Observations sample) {
    List<Parameter> parameters =
        holdings.apply(defaults.stream().map(p -> needsHistory(p) ? held(p) : p).toList()).stream()
            .map(p -> p.role() == Role.LAMBDA || p.role() == Role.LAMBDA0 ? held(p) : p)
            .toList();
    long free = parameters.stream().filter(p -> p.free() && p.role() != Role.NOISE).count();
    if (sample.quotes.count() <= free + sample.hidden.length) {
      throw new IllegalArgumentException(
          "one date's curve needs more quotes than its "
              + (free + sample.hidden.length)
              + " unknowns, the factors' values among them, but has "
              + sample.quotes.count()
              + "; hold a parameter such as sigma, or give at least 8 dates");
    }
    return parameters;
  }

  private static boolean needsHistory(Parameter parameter) {
    return parameter.role() == Role.CORRELATION
        || (parameter.role() == Role.HAZARD && parameter.first() >= 0);
  }

  private static Parameter held(Parameter parameter) {
    return parameter.with(parameter.value(), false);
  }
}
