package org.creditkernel.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Locale;

/** The maximum and root mean square of the errors in one region, and where the maximum is. */
public final class ErrorTally {
  private final String region;
  private int count;
  private double squares;
  private double maximum;
  private String worst = "";

  public ErrorTally(String region) {
    this.region = region;
  }

  /** Returns got − wanted, without first rounding what is wanted to a double. */
  public static double difference(double got, String wanted) {
    return Double.isFinite(got)
        ? new BigDecimal(got).subtract(new BigDecimal(wanted)).doubleValue()
        : Double.POSITIVE_INFINITY;
  }

  /** Adds a relative error. Values that underflow are measured against the least normal double. */
  public void add(double got, String wanted, String where) {
    double size = Math.max(Math.abs(Double.parseDouble(wanted)), Double.MIN_NORMAL);
    add(Math.abs(difference(got, wanted)) / size, where + " gave " + got + " for " + wanted);
  }

  /** Adds an error. NaN counts as infinite. */
  public void add(double error, String where) {
    double size = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    count++;
    squares += size * size;
    if (size > maximum) {
      maximum = size;
      worst = where;
    }
  }

  /** Prints the figures, and fails if there are none or either is above its limit. */
  public void assertWithin(double maximumLimit, double rmsLimit) {
    double rms = Math.sqrt(squares / count);
    String figures =
        String.format(
            Locale.ROOT, "%s: %d values, max %.1e, RMS %.1e", region, count, maximum, rms);
    System.out.println(figures);
    assertTrue(count > 0 && maximum <= maximumLimit && rms <= rmsLimit, figures + "; " + worst);
  }
}
