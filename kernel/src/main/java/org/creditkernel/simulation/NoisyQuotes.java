package org.creditkernel.simulation;

import java.util.List;
import org.creditkernel.internal.Checks;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;

/** Panels of model quotes with errors of measurement, to try a calibration on. Thread-safe. */
public final class NoisyQuotes {
  private static final double MAX_QUOTES = 5e7;

  private NoisyQuotes() {}

  /**
   * Quotes a book at each time of a path, and adds independent normal errors. The instruments keep
   * their times to maturity, as the columns of a yield panel do. The errors depend on the path's
   * seed and number, and on the measure, so that yields and CDS spreads on one path do not share
   * theirs.
   *
   * @param path usually drawn under the real-world measure
   * @param book a plan whose model's factors are among the path's
   * @param measure what is quoted, such as a yield or a par spread
   * @param noise the errors' standard deviation, from 0 to 1e6 in the measure's units: 0.0005 is 5
   *     basis points
   * @return {@code quotes[instrument][time]}, at most 50 million in all
   * @throws IllegalArgumentException for an unknown factor, or a value out of range
   */
  public static double[][] along(FactorPath path, Plan book, Measure measure, double noise) {
    Checks.between("the noise", noise, 0, 1e6);
    Checks.between("the number of quotes", (double) book.size() * path.size(), 0, MAX_QUOTES);
    List<String> names = book.model().factorNames();
    double[][] states = names.stream().map(path::factor).toArray(double[][]::new);
    double[][] quotes = new double[book.size()][path.size()];
    book.evaluator().states(measure, states, path.size(), quotes);
    Variates variates = path.variates(Variates.Purpose.QUOTES).branch(measure.name().hashCode());
    for (int time = 0; time < path.size(); time++) {
      for (double[] column : quotes) {
        column[time] += noise * variates.normal();
      }
    }
    return quotes;
  }
}
