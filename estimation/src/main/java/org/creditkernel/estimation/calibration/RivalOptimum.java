package org.creditkernel.estimation.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Another local maximum of the likelihood that the search met. Immutable.
 *
 * @param shortfall how far its log-likelihood lies below the fit's, to about 0.5. Of a history of
 *     over 240 dates, it counts only the 160 dates of the search.
 * @param anchors the columns with the least noise, one for each factor
 * @param parameters its values, by the names of {@link Fit#estimates}
 */
public record RivalOptimum(double shortfall, List<String> anchors, Map<String, Double> parameters) {
  /** Copies the collections, and keeps their order. */
  public RivalOptimum {
    anchors = List.copyOf(anchors);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }
}
