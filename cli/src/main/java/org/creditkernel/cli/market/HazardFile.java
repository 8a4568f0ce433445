package org.creditkernel.cli.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.market.HazardCurve;
import org.jspecify.annotations.Nullable;

/** A hazard curve in the columns {@code time,hazard_rate}, as {@code bootstrap} prints it. */
public final class HazardFile {
  private static final int MOST_PILLARS = 2000;

  private HazardFile() {}

  /**
   * Reads the curve of a key and a date, as far as these are given; of several, the one in a
   * currency.
   */
  public static HazardCurve read(
      Table table, CurveKey wanted, String currency, @Nullable LocalDate date) {
    Column time = table.column("time", "tenor", "maturity");
    Column rate = table.column("hazard_rate");
    KeyColumns keys = new KeyColumns(table);
    Column dates = table.optionalColumn("date");
    List<Row> rows = new ArrayList<>();
    for (Row row : table) {
      Cell day = row.cell(dates);
      if (keys.of(row).matches(wanted)
          && (date == null || day.isMissing() || date.equals(day.date()))) {
        rows.add(row);
      }
      if (rows.size() > MOST_PILLARS) {
        break;
      }
    }
    List<Row> chosen =
        rows.size() > MOST_PILLARS ? rows : CurveKey.preferring(currency, rows, keys::of);
    NavigableMap<Double, Double> steps = new TreeMap<>();
    for (Row row : chosen) {
      Row first = chosen.get(0);
      if (!keys.of(row).equals(keys.of(first))
          || !row.cell(dates).text().equals(first.cell(dates).text())) {
        throw row.error(
            "starts a second curve; pick one by \"name\", \"tier\", \"clause\" and \"date\"");
      }
      if (steps.put(row.cell(time).tenor(), row.cell(rate).number()) != null) {
        throw row.cell(time).error("is given twice; drop one");
      }
      if (steps.size() > MOST_PILLARS) {
        throw row.error("a curve has at most " + MOST_PILLARS + " points");
      }
    }
    if (steps.isEmpty()) {
      throw new IllegalArgumentException(
          table.file() + ": has no hazard rates for this \"name\" and \"date\"");
    }
    return MarketTerms.at(
        table.file(),
        () ->
            HazardCurve.of(
                steps.keySet().stream().mapToDouble(years -> years).toArray(),
                steps.values().stream().mapToDouble(hazard -> hazard).toArray()));
  }
}
