package org.creditkernel.cli.accuracy;

import java.util.List;

/**
 * The errors of a group of points. Quantiles are in ulps, over the points that have a value.
 *
 * @param refused how many values are NaN
 * @param missed how many are wrong by more than 1e-14
 * @param gross how many are wrong by more than 1e-8
 */
record ErrorSummary(
    long points, long refused, double median, double p99, double max, long missed, long gross) {
  /** Summarises scores. */
  static ErrorSummary of(List<PointError> scores) {
    double[] ulps =
        scores.stream()
            .filter(s -> !s.isRefused())
            .mapToDouble(PointError::ulps)
            .sorted()
            .toArray();
    return new ErrorSummary(
        scores.size(),
        (long) scores.size() - ulps.length,
        quantile(ulps, 0.5),
        quantile(ulps, 0.99),
        quantile(ulps, 1),
        scores.stream().filter(s -> s.exceeds(1e-14)).count(),
        scores.stream().filter(s -> s.exceeds(1e-8)).count());
  }

  /** By nearest rank, since an infinite error cannot be interpolated. */
  private static double quantile(double[] sorted, double level) {
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.ceil(level * sorted.length) - 1];
  }
}
