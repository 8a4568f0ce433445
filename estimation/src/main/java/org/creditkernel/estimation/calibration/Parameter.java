package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.creditkernel.model.Correlation;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/**
 * One number that a step may estimate.
 *
 * @param key the factor's name, the term, or the column
 * @param first the position of the factor, or of the column; −1 for a weight
 * @param second the position of a correlation's earlier factor
 * @param value the first guess, or the value that is held
 */
record Parameter(
    String name, Role role, String key, int first, int second, double value, boolean free) {
  /** The five roles of a factor come first, and its parameters stand together in this order. */
  enum Role {
    KAPPA,
    THETA,
    SIGMA,
    LAMBDA,
    LAMBDA0,
    RATE,
    HAZARD,
    CORRELATION,
    NOISE
  }

  static final List<String> OF_FACTOR = List.of("kappa", "theta", "sigma", "lambda", "lambda0");

  /** Lists a step's parameters, each free or held as it is by default. */
  static List<Parameter> of(FactorModel model, int[] hidden, List<String> columns, boolean hazard) {
    List<Parameter> all = new ArrayList<>();
    boolean[] own = new boolean[model.factors().size()];
    for (int i : hidden) {
      own[i] = true;
      Factor factor = model.factors().get(i);
      double[] values = {
        factor.kappa(), factor.theta(), factor.sigma(), factor.lambda(), factor.lambda0()
      };
      for (int j = 0; j < values.length; j++) {
        Role role = Role.values()[j];
        all.add(
            new Parameter(
                factor.name() + "." + OF_FACTOR.get(j),
                role,
                factor.name(),
                i,
                -1,
                values[j],
                role != Role.LAMBDA0));
      }
    }
    // The weight on a hidden factor only sets its scale, which the factor's parameters do too.
    for (Map.Entry<String, Double> term : (hazard ? model.hazard() : model.rate()).entrySet()) {
      int factor = factorOf(model, term.getKey());
      all.add(
          new Parameter(
              (hazard ? "hazard." : "rate.") + term.getKey(),
              hazard ? Role.HAZARD : Role.RATE,
              term.getKey(),
              factor,
              -1,
              term.getValue(),
              factor < 0 || !own[factor]));
    }
    for (Correlation pair : model.correlations()) {
      int i = model.factorNames().indexOf(pair.first());
      int j = model.factorNames().indexOf(pair.second());
      if (own[i] || own[j]) {
        all.add(
            new Parameter(
                "correlation." + pair.first() + "." + pair.second(),
                Role.CORRELATION,
                "",
                i,
                j,
                pair.value(),
                true));
      }
    }
    for (int k = 0; k < columns.size(); k++) {
      all.add(
          new Parameter(
              "noise." + columns.get(k), Role.NOISE, columns.get(k), k, -1, Double.NaN, true));
    }
    return all;
  }

  /** Returns the position of a term's factor, or −1 for the constant. */
  static int factorOf(FactorModel model, String term) {
    return model.factorNames().indexOf(term.replace("1/", "").replace("^2", ""));
  }

  /** A name may leave out the factor, as in "lambda", or stop at a group, as in "noise" or "x". */
  boolean answersTo(String wanted) {
    return name.equals(wanted)
        || name.startsWith(wanted + ".")
        || (isOfFactor() && name.endsWith("." + wanted));
  }

  boolean isOfFactor() {
    return role.compareTo(Role.LAMBDA0) <= 0;
  }

  Parameter with(double otherValue, boolean otherFree) {
    return new Parameter(name, role, key, first, second, otherValue, otherFree);
  }
}
