package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.estimation.calibration.Parameter.Role;

/** The user's choices of what to hold and what to free, of which the later prevail. Immutable. */
final class Holdings {
  static final Holdings NONE = new Holdings(List.of());

  private static final double LEAST_NOISE = 1e-8;

  /** A value of NaN keeps the model's own. */
  private record Holding(String name, double value, boolean free) {}

  private final List<Holding> choices;

  private Holdings(List<Holding> choices) {
    this.choices = choices;
  }

  Holdings and(String name, double value, boolean free) {
    List<Holding> more = new ArrayList<>(choices);
    more.add(new Holding(name, value, free));
    return new Holdings(more);
  }

  List<Parameter> apply(List<Parameter> defaults) {
    List<Parameter> chosen = new ArrayList<>();
    for (Parameter parameter : defaults) {
      for (Holding choice : choices) {
        if (parameter.answersTo(choice.name())) {
          parameter =
              parameter.with(
                  Double.isNaN(choice.value()) ? parameter.value() : choice.value(), choice.free());
        }
      }
      if (!parameter.free()) {
        check(parameter);
      }
      chosen.add(parameter);
    }
    return chosen;
  }

  private static void check(Parameter held) {
    if (held.role() == Role.NOISE && !(held.value() >= LEAST_NOISE && held.value() <= 10)) {
      throw new IllegalArgumentException(
          "to hold "
              + held.name()
              + ", give it a value from 1e-8 to 10, as a decimal: 0.001 is 10 bp");
    }
    if (held.role() == Role.KAPPA && !(held.value() > 0)) {
      throw new IllegalArgumentException(
          held.name()
              + " is held at "
              + held.value()
              + ", but the filter starts from the stationary law, which needs a kappa above 0");
    }
  }
}
