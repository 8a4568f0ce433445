package org.creditkernel.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints tables to standard output, a row at a time. */
final class Markdown {
  private Markdown() {}

  static void header(String... names) {
    System.out.println();
    row(names);
    System.out.println("|" + "---|".repeat(names.length));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Returns three digits, or nothing for NaN. */
  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : "";
  }
}
