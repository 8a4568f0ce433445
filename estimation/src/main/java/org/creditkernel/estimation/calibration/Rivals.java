package org.creditkernel.estimation.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks the maxima that are worth reporting beside the highest. */
final class Rivals {
  /** A likelihood-ratio test at 5% cannot tell apart peaks that are this close. */
  static final double AS_GOOD = 2;

  private static final int MOST = 5;

  private final Observations sample;
  private final List<Parameter> parameters;
  private final Ascent top;

  Rivals(Observations sample, List<Parameter> parameters, Ascent top) {
    this.sample = sample;
    this.parameters = parameters;
    this.top = top;
  }

  /**
   * Of peaks in falling order, lists those that differ from each higher one in anchors or height.
   */
  List<RivalOptimum> among(List<Ascent> peaks) {
    List<RivalOptimum> found = new ArrayList<>(List.of(describe(top)));
    for (Ascent peak : peaks) {
      RivalOptimum rival = describe(peak);
      if (found.size() <= MOST && found.stream().noneMatch(other -> isSame(other, rival))) {
        found.add(rival);
      }
    }
    return found.subList(1, found.size());
  }

  private static boolean isSame(RivalOptimum one, RivalOptimum other) {
    return one.anchors().equals(other.anchors())
        && Math.abs(one.shortfall() - other.shortfall()) < AS_GOOD;
  }

  private RivalOptimum describe(Ascent peak) {
    double[] values = peak.best().trial().values;
    Map<String, Double> named = new LinkedHashMap<>();
    for (int p = 0; p < parameters.size(); p++) {
      named.put(parameters.get(p).name(), values[p]);
    }
    return new RivalOptimum(
        top.best().logLikelihood() - peak.best().logLikelihood(),
        Neighbours.anchors(sample, values).stream().map(p -> parameters.get(p).key()).toList(),
        named);
  }
}
