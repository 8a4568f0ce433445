package org.creditkernel.estimation.spreads;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a search of a likelihood ended: all of a {@link SpreadFit} but its process. */
record Maximum(
    Map<String, Estimate> parameters, int free, double logLikelihood, boolean converged) {
  static Map<String, Estimate> named(List<String> names, double[] values, double[] errors) {
    Map<String, Estimate> parameters = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      parameters.put(names.get(i), new Estimate(values[i], errors[i]));
    }
    return parameters;
  }

  double[] values() {
    return parameters.values().stream().mapToDouble(Estimate::value).toArray();
  }

  <P extends SpreadProcess> SpreadFit<P> fitOf(P process) {
    return new SpreadFit<>(process, parameters, free, logLikelihood, converged);
  }
}
