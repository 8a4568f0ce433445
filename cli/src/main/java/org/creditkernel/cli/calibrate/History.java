package org.creditkernel.cli.calibrate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.terminal.Terminal;

/** The part of a panel that is worth fitting: no stale rows, and no empty columns. */
final class History {
  /** A row that repeats the last within this many days is a weekend's or a holiday's copy. */
  private static final int STALE_DAYS = 4;

  private static final int LEAST_REPEATED = 3;

  final DatedPanel panel;
  final List<LocalDate> dates = new ArrayList<>();
  final List<String> names = new ArrayList<>();
  final double[][] values;
  private final int[] columns;

  History(DatedPanel panel, LocalDate first, LocalDate last, Terminal terminal) {
    this.panel = panel;
    List<double[]> rows = freshRows(first, last, terminal);
    int[] kept = new int[panel.names().size()];
    for (int k = 0; k < kept.length; k++) {
      boolean quoted = false;
      for (double[] row : rows) {
        quoted |= !Double.isNaN(row[k]);
      }
      if (quoted) {
        kept[names.size()] = k;
        names.add(panel.names().get(k));
      } else if (!rows.isEmpty()) {
        terminal.warn(
            panel.file()
                + ": the column "
                + panel.names().get(k)
                + " has no quote on these dates, and is left out");
      }
    }
    if (names.isEmpty()) {
      throw new IllegalArgumentException(
          panel.file()
              + " has no quotes "
              + (first.equals(LocalDate.MIN)
                  ? "to fit"
                  : "from " + first + " to " + last + ", the dates of the firms' quotes"));
    }
    columns = Arrays.copyOf(kept, names.size());
    values = new double[rows.size()][];
    for (int date = 0; date < values.length; date++) {
      values[date] = pick(rows.get(date));
    }
  }

  private List<double[]> freshRows(LocalDate first, LocalDate last, Terminal terminal) {
    List<LocalDate> all = panel.dates();
    double[][] table = panel.values();
    List<double[]> rows = new ArrayList<>();
    int stale = 0;
    for (int i = 0; i < table.length; i++) {
      if (all.get(i).isBefore(first) || all.get(i).isAfter(last)) {
        continue;
      }
      if (i > 0
          && all.get(i).toEpochDay() - all.get(i - 1).toEpochDay() <= STALE_DAYS
          && repeats(table[i], table[i - 1])) {
        stale++;
      } else {
        dates.add(all.get(i));
        rows.add(table[i]);
      }
    }
    if (stale > 0) {
      terminal.note(
          panel.file() + ": left out " + stale + " of the rows, which only repeat the day before");
    }
    return rows;
  }

  private static boolean repeats(double[] row, double[] before) {
    return Arrays.equals(row, before)
        && Arrays.stream(row).filter(Double::isFinite).count() >= LEAST_REPEATED;
  }

  double[] maturities() {
    return pick(panel.maturities());
  }

  double largest() {
    double largest = 0;
    for (double[] row : values) {
      for (double value : row) {
        largest = Math.abs(value) > largest ? Math.abs(value) : largest;
      }
    }
    return largest;
  }

  private double[] pick(double[] row) {
    double[] picked = new double[columns.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = row[columns[k]];
    }
    return picked;
  }
}
