package org.creditkernel.cli.market;

import java.time.LocalDate;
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

  /** Reads the rows of a name and a date, where these are given and the file has them. */
  public static HazardCurve read(Table table, @Nullable String name, @Nullable LocalDate date) {
    Column time = table.has("time") ? table.column("time") : table.column("tenor", "maturity");
    Column rate = table.column("hazard_rate");
    Column names = table.optionalColumn("name");
    Column dates = table.optionalColumn("date");
    NavigableMap<Double, Double> steps = new TreeMap<>();
    String first = null;
    for (Row row : table) {
      Cell day = row.cell(dates);
      if ((name != null && !name.equals(row.cell(names).text()))
          || (date != null && !day.isMissing() && !date.equals(day.date()))) {
        continue;
      }
      String curve = row.cell(names).text() + " " + day.text();
      first = first == null ? curve : first;
      if (!curve.equals(first)) {
        throw row.error("starts a second curve; pick one by \"name\" and \"date\"");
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
