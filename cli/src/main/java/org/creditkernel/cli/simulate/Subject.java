package org.creditkernel.cli.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What can be simulated, and the options that apply to each. */
enum Subject {
  /** The factors, the rate and the hazard. */
  PATHS(10, 12, "--paths --threads --steps-per-year --years --measure"),
  /** Default times of one or more firms. */
  DEFAULTS(
      1000,
      48,
      "--paths --threads --steps-per-year --years --measure --copies --correlation --by-path"),
  /** Changes of rating. */
  RATINGS(1000, 48, "--paths --threads --steps-per-year --years --measure"),
  /** Monte Carlo prices. */
  PRICES(
      10_000,
      48,
      "--paths --threads --steps-per-year --valuation-date --standard-tenors --skip-refused"),
  /** Monte Carlo prices of claims in formulas. */
  CLAIMS(10_000, 24, "--paths --steps-per-year --skip-refused"),
  /** Noisy quotes. */
  PANEL(
      1,
      12,
      "--threads --years --quotes --maturities --noise-bp --recovery --start --every --states");

  private final int paths;
  private final int stepsPerYear;
  private final String options;

  Subject(int paths, int stepsPerYear, String options) {
    this.paths = paths;
    this.stepsPerYear = stepsPerYear;
    this.options = options;
  }

  /** Returns the word that names it on the command line. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the default number of paths. */
  int paths() {
    return paths;
  }

  /** Returns the default number of steps a year. */
  int stepsPerYear() {
    return stepsPerYear;
  }

  /** Refuses an option that belongs to other subjects only, and would be ignored here. */
  void check(String option) {
    List<String> takers =
        Arrays.stream(values())
            .filter(subject -> Set.of(subject.options.split(" ", -1)).contains(option))
            .map(Subject::word)
            .toList();
    if (!takers.isEmpty() && !takers.contains(word())) {
      throw new IllegalArgumentException(
          option + " does not apply to " + word() + "; it is for " + String.join(", ", takers));
    }
  }
}
