package org.creditkernel.cli.spreads;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.creditkernel.estimation.spreads.SpreadSeries;

/**
 * A spread with its dates.
 *
 * @param name its headings, for titles
 * @param origin its files, for messages
 * @param dates one for each spread
 * @param series the spreads
 */
record DatedSpread(String name, String origin, List<LocalDate> dates, SpreadSeries series) {
  private static final int LONG_WEEKEND_DAYS = 4;
  private static final int LONG_GAP_DAYS = 14;

  static DatedSpread of(String name, String origin, List<LocalDate> dates, double[] percent) {
    return new DatedSpread(name, origin, dates, explaining(origin, () -> SpreadSeries.of(percent)));
  }

  LocalDate first() {
    return dates.get(0);
  }

  LocalDate last() {
    return dates.get(dates.size() - 1);
  }

  /** Runs an estimate, and puts the files in front of any refusal. */
  <T> T explaining(Supplier<T> estimate) {
    return explaining(origin, estimate);
  }

  private static <T> T explaining(String origin, Supplier<T> estimate) {
    try {
      return estimate.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(origin + ": " + e.getMessage(), e);
    }
  }

  /** Warns where counting each step as one trading day misleads. */
  void checkSpacing(List<String> warnings) {
    long[] gaps =
        IntStream.range(1, dates.size())
            .mapToLong(t -> ChronoUnit.DAYS.between(dates.get(t - 1), dates.get(t)))
            .toArray();
    long median = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
    int[] longGaps = IntStream.range(0, gaps.length).filter(t -> gaps[t] > LONG_GAP_DAYS).toArray();
    if (median > LONG_WEEKEND_DAYS) {
      warnings.add(
          "the dates are typically "
              + median
              + " days apart, but each step counts as one"
              + " trading day: read every \"day\" as one step, and every \"year\" as 250 steps");
    } else if (longGaps.length > 0) {
      warnings.add(
          "the dates skip from "
              + dates.get(longGaps[0])
              + " to "
              + dates.get(longGaps[0] + 1)
              + (longGaps.length > 1 ? ", the first of " + longGaps.length + " long gaps" : "")
              + "; the change over a gap counts as one day's, and may pass for a jump");
    }
  }
}
