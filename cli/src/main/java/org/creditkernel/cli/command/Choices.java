package org.creditkernel.cli.command;

import java.util.List;
import org.creditkernel.cli.text.Tenors;
import org.creditkernel.cli.text.Words;
import org.creditkernel.model.moments.ProbabilityMeasure;

/** Reads the options that name a measure or times. */
public final class Choices {
  private static final int MAX_TIMES = 10_000;
  private static final double MAX_YEARS = 10_000;

  private Choices() {}

  /** Reads the value of {@code --measure}. */
  public static ProbabilityMeasure measure(String text) {
    return switch (Words.key(text)) {
      case "realworld", "real", "physical", "p" -> ProbabilityMeasure.REAL_WORLD;
      case "pricing", "riskneutral", "q" -> ProbabilityMeasure.PRICING;
      default ->
          throw new IllegalArgumentException(
              "--measure must be real-world or pricing, not " + Words.quote(text));
    };
  }

  /** Reads one time, in years or as a tenor, of at least {@code least} years. */
  public static double years(String option, String text, double least) {
    double years = Tenors.find(text).orElse(Double.NaN);
    if (!(years >= least && years <= MAX_YEARS)) {
      throw new IllegalArgumentException(
          option
              + ": "
              + Words.quote(text)
              + " is not a time "
              + (least > 0 ? "above 0 and up" : "from 0")
              + " to 10000 years, such as 2.5, 6M or 5Y");
    }
    return years;
  }

  /** Splits a list at its commas. */
  public static List<String> items(String option, String list) {
    List<String> items = List.of(list.strip().split("\\s*,\\s*", -1));
    if (items.size() > MAX_TIMES) {
      throw new IllegalArgumentException(option + " takes at most " + MAX_TIMES + " times");
    }
    return items;
  }

  /** Reads the value of {@code --maturities}. */
  public static double[] maturities(String list) {
    return items("--maturities", list).stream()
        .mapToDouble(text -> years("--maturities", text, Math.nextUp(1e-6)))
        .toArray();
  }
}
