package org.creditkernel.estimation.spreads;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.creditkernel.internal.Checks;
import org.creditkernel.internal.Deserialised;
import org.creditkernel.simd.VectorMath;

/** Spreads in percent on consecutive trading days, oldest first. Immutable and thread-safe. */
public final class SpreadSeries implements Serializable {
  /** The observations in a year. */
  public static final int DAYS_PER_YEAR = 250;

  static final double MAX_SPREAD = 1e6;
  private static final int MIN_OBSERVATIONS = 30;
  private static final int MAX_OBSERVATIONS = 1_000_000;

  /** Variation below this is the rounding left by subtracting two yields. */
  static final double RESOLUTION = 1e-10;

  private static final long serialVersionUID = 1;

  private final double[] spreads;

  private SpreadSeries(double[] spreads) {
    this.spreads = spreads;
  }

  /**
   * {@return a series that holds a copy of the spreads}
   *
   * @param percent from 30 to 1,000,000 spreads (1.5 is 150 bp), each at most 1,000,000 in size
   * @throws IllegalArgumentException past those limits, for NaN, or if the series is constant
   *     before its last day
   */
  public static SpreadSeries of(double... percent) {
    double[] spreads = percent.clone();
    int count = spreads.length;
    if (count < MIN_OBSERVATIONS || count > MAX_OBSERVATIONS) {
      throw new IllegalArgumentException(
          "too "
              + (count < MIN_OBSERVATIONS ? "few" : "many")
              + " observations ("
              + count
              + "); a series needs at least "
              + MIN_OBSERVATIONS
              + " and at most "
              + MAX_OBSERVATIONS);
    }
    for (int t = 0; t < count; t++) {
      if (!(Math.abs(spreads[t]) <= MAX_SPREAD)) {
        checkSpread("spread " + (t + 1), spreads[t]);
      }
    }
    DoubleSummaryStatistics range = Arrays.stream(spreads, 0, count - 1).summaryStatistics();
    double noise = RESOLUTION * Math.max(1, Math.abs(range.getMax()));
    if (range.getMax() - range.getMin() <= noise) {
      throw new IllegalArgumentException(
          "the spread is constant at "
              + (float) spreads[0]
              + (Math.abs(spreads[count - 1] - spreads[0]) > noise ? " until its last day" : "")
              + ", so it has no dynamics to estimate; use a series that moves");
    }
    return new SpreadSeries(spreads);
  }

  /** {@return the number of observations} */
  public int size() {
    return spreads.length;
  }

  /** {@return the latest spread, in percent} */
  public double last() {
    return spreads[spreads.length - 1];
  }

  /** {@return the spreads in percent, oldest first, in a new array} */
  public double[] toArray() {
    return spreads.clone();
  }

  /** Returns the logarithms of the spreads as decimals. */
  double[] logs() {
    double[] logs = new double[spreads.length];
    for (int t = 0; t < logs.length; t++) {
      logs[t] = spreads[t] / 100;
      if (!(logs[t] > 0)) {
        throw new IllegalArgumentException(
            "spread "
                + (t + 1)
                + " is "
                + spreads[t]
                + ", and a model of the log spread needs positive spreads; fit one of the level");
      }
    }
    VectorMath.log(logs, logs.length, logs);
    return logs;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SpreadSeries series && Arrays.equals(spreads, series.spreads);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(spreads);
  }

  @Override
  public String toString() {
    return "SpreadSeries[" + size() + " days, from " + spreads[0] + " to " + last() + "]";
  }

  /** Checks a spread, in percent. */
  static void checkSpread(String name, double spread) {
    Checks.between(name, spread, -MAX_SPREAD, MAX_SPREAD);
  }

  private Object readResolve() throws InvalidObjectException {
    return Deserialised.checked(SpreadSeries.class, () -> of(spreads));
  }
}
