package org.creditkernel.cli.inspect;

import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.cli.text.YieldKind;
import org.jspecify.annotations.Nullable;

/** Says in words how a column's values are taken. */
final class ColumnUnits {
  private ColumnUnits() {}

  /** Returns the unit that the heading or an option states, or else the default for the meaning. */
  static String of(String meaning, Column column, @Nullable Cell first) {
    if (column.unit() != null) {
      return Words.of(column.unit());
    }
    if (!column.suffix().isEmpty()) {
      return column.suffix().equals(" k")
          ? "thousands"
          : column.suffix().strip().replaceFirst("illion$", "illions");
    }
    if (first != null && (first.hasUnit() || first.isFraction())) {
      return first.text().endsWith("%") || first.isFraction()
          ? "percent"
          : "as marked in each cell";
    }
    if (meaning.startsWith("spread ")) {
      return "bp, unless --unit says otherwise";
    }
    if (meaning.startsWith("series ") || meaning.startsWith("rate ")) {
      YieldKind kind = YieldKind.of(column.name());
      return kind != null
          ? "percent (" + kind.description() + ")"
          : meaning.startsWith("rate ") ? "decimal" : "percent; as CDS spreads, bp";
    }
    return switch (meaning) {
      case "coupon",
          "recovery",
          "rate",
          "zero_rate",
          "par_yield",
          "forward_rate",
          "hazard_rate",
          "spread",
          "quoted_spread",
          "sigma",
          "equity_volatility",
          "drift" ->
          "decimal";
      case "upfront" -> "fraction of notional";
      case "notional", "clean_upfront", "face", "assets", "equity", "barrier" -> "currency";
      case "maturity", "tenor", "time" ->
          first == null || first.isDate() ? "date" : first.isNumber() ? "years" : "tenor";
      case "frequency" -> "payments a year";
      default -> meaning.endsWith("date") ? "date" : "";
    };
  }
}
