package org.creditkernel.pricing;

import java.util.List;
import java.util.StringJoiner;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.CreditModel;

/** The values that a model's factors may take, and the words for a state. Immutable. */
final class StateRange {
  private final List<String> names;
  private final double[] lowest;

  StateRange(CreditModel model) {
    names = model.factorNames();
    lowest = new double[names.size()];
    for (int factor = 0; factor < lowest.length; factor++) {
      lowest[factor] = model.lowest(factor);
    }
  }

  int factors() {
    return lowest.length;
  }

  void checkFactors(int given) {
    if (given != lowest.length) {
      throw new IllegalArgumentException(
          "a state has " + given + " factors, but the model's are " + names);
    }
  }

  void check(double[] state) {
    for (int factor = 0; factor < lowest.length; factor++) {
      if (!admits(state[factor], lowest[factor])) {
        throw new IllegalArgumentException(refusal(factor, state[factor], ""));
      }
    }
  }

  /** Returns whether every state from one position up to another is in range. */
  boolean admits(double[][] states, int from, int to) {
    for (int factor = 0; factor < lowest.length; factor++) {
      double[] values = states[factor];
      double least = lowest[factor];
      for (int i = from; i < to; i++) {
        if (!admits(values[i], least)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Explains the first state that is out of range. There must be one. */
  IllegalArgumentException firstRefusal(double[][] states) {
    int index = 0;
    while (admits(states, index, index + 1)) {
      index++;
    }
    return new IllegalArgumentException(refusal(states, index, " in state " + index));
  }

  /** Explains a state that is out of range, by the first factor that is. */
  String refusal(double[][] states, int index, String where) {
    int factor = 0;
    while (admits(states[factor][index], lowest[factor])) {
      factor++;
    }
    return refusal(factor, states[factor][index], where);
  }

  /** Returns such as {@code state 7 (r = 0.03, h = 2)}. */
  String describe(double[][] states, int index) {
    StringJoiner values = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (int factor = 0; factor < lowest.length; factor++) {
      values.add(names.get(factor) + " = " + Checks.text(states[factor][index]));
    }
    return "state " + index + values;
  }

  private static boolean admits(double value, double least) {
    return value >= least && value <= Double.MAX_VALUE;
  }

  private String refusal(int factor, double value, String where) {
    double least = lowest[factor];
    String range = least == -Double.MAX_VALUE ? "" : " of " + Checks.text(least) + " or more";
    return "the value of factor %s%s must be a finite number%s, not %s"
        .formatted(names.get(factor), where, range, Checks.text(value));
  }
}
