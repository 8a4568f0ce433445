package org.creditkernel.cli.text;

import java.util.List;
import java.util.Optional;

/** The unit of a rate or a spread. It may be the type of a command's option. */
public enum Unit {
  /** 0.045. */
  DECIMAL(0),
  /** 4.5. */
  PERCENT(2),
  /** 450. */
  BP(4);

  /** How many places the decimal point stands to the right of a decimal's. */
  final int places;

  Unit(int places) {
    this.places = places;
  }

  /** Reads {@code decimal}, {@code percent}, {@code %}, {@code bp} or another usual spelling. */
  public static Unit parse(String text) {
    return find(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Words.quote(text)
                        + " is not a unit; "
                        + Words.suggest(text, List.of("decimal", "percent", "bp"))));
  }

  public static Optional<Unit> find(String text) {
    return switch (Words.key(text)) {
      case "decimal", "decimals", "fraction" -> Optional.of(DECIMAL);
      case "%", "percent", "pct", "percentage", "in%", "%p.a.", "inpercent", "points", "pts" ->
          Optional.of(PERCENT);
      case "bp", "bps", "basispoints", "inbp", "inbps" -> Optional.of(BP);
      default -> Optional.empty();
    };
  }
}
