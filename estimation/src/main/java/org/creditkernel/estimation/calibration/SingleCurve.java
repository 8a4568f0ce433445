package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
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
        new ArrayList<>(
            holdings.apply(defaults.stream().map(p -> needsHistory(p) ? held(p) : p).toList()));
    // Prices show only kappa + lambda and kappa·theta − lambda0, so one of each pair must be held.
    for (int p = 0; p < parameters.size(); p++) {
      Role role = parameters.get(p).role();
      if ((role == Role.KAPPA && parameters.get(p + 3).free() && parameters.get(p).value() > 0)
          || (role == Role.LAMBDA0 && parameters.get(p - 3).free())) {
        parameters.set(p, held(parameters.get(p)));
      }
    }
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
