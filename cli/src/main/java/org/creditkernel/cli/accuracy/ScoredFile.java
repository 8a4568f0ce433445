package org.creditkernel.cli.accuracy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.jspecify.annotations.Nullable;

/** A file of some library's values, scored. */
final class ScoredFile {
  /** The most rows in a file. */
  static final int MAX_POINTS = 2_000_000;

  private static final int MAX_REGIONS = 100;
  private static final String ALL = "all";

  private final List<PointError> all = new ArrayList<>();
  private final Map<String, List<PointError>> regions = new LinkedHashMap<>();
  private int unscored;

  private record LibraryValue(
      String region, KummerPoint point, double value, @Nullable BigDecimal reference) {
    Optional<PointError> score() {
      return Optional.ofNullable(reference)
          .or(() -> HighPrecision.m(point))
          .map(exact -> PointError.of(point, value, exact));
    }
  }

  private ScoredFile() {}

  /** Reads and checks the whole table, then scores it on all cores. */
  static ScoredFile score(Table table, Column value, @Nullable Column exact, Terminal terminal) {
    List<LibraryValue> entries = read(table, value, exact);
    List<Optional<PointError>> scores;
    try (Progress progress = terminal.progress("references", entries.size())) {
      scores = entries.parallelStream().map(entry -> score(entry, progress)).toList();
    }
    ScoredFile results = new ScoredFile();
    for (int i = 0; i < scores.size(); i++) {
      results.add(entries.get(i).region(), scores.get(i));
    }
    if (results.all.isEmpty()) {
      throw new IllegalArgumentException(
          table.file() + ": no row can be scored; give finite points that are not poles of M");
    }
    if (results.regions.size() > MAX_REGIONS) {
      throw new IllegalArgumentException(
          table.file() + ": more than " + MAX_REGIONS + " regions; merge some, or drop the column");
    }
    return results;
  }

  /** Returns every score, in the file's order. */
  List<PointError> all() {
    return List.copyOf(all);
  }

  /** Returns how many rows have no reference: poles, and points too costly to compute. */
  int unscored() {
    return unscored;
  }

  /** Returns a summary for each region that the file names, and last for all points. */
  Map<String, ErrorSummary> summaries() {
    Map<String, ErrorSummary> summaries = new LinkedHashMap<>();
    regions.forEach((name, scores) -> summaries.put(name, ErrorSummary.of(scores)));
    summaries.put(ALL, ErrorSummary.of(all));
    return summaries;
  }

  /** Returns the largest errors, worst first. */
  List<PointError> worst(int count) {
    return all.stream()
        .filter(score -> !score.isRefused())
        .sorted(Comparator.comparingDouble(PointError::ulps).reversed())
        .limit(count)
        .toList();
  }

  private void add(String region, Optional<PointError> score) {
    if (score.isEmpty()) {
      unscored++;
      return;
    }
    all.add(score.get());
    if (!region.isEmpty() && !region.equals(ALL)) {
      regions.computeIfAbsent(region, name -> new ArrayList<>()).add(score.get());
    }
  }

  private static Optional<PointError> score(LibraryValue entry, Progress progress) {
    Optional<PointError> score = entry.score();
    progress.advance(1);
    return score;
  }

  private static List<LibraryValue> read(Table table, Column value, @Nullable Column exact) {
    Column a = table.column("a");
    Column b = table.column("b");
    Column z = table.column("z");
    Column region = table.optionalColumn("region");
    List<LibraryValue> entries = new ArrayList<>();
    for (Row row : table) {
      if (entries.size() == MAX_POINTS) {
        throw row.error("more than " + MAX_POINTS + " points; split the file");
      }
      entries.add(
          new LibraryValue(
              row.cell(region).text().intern(),
              new KummerPoint(
                  row.cell(a).anyNumber(), row.cell(b).anyNumber(), row.cell(z).anyNumber()),
              row.cell(value).isMissing() ? Double.NaN : row.cell(value).anyNumber(),
              exact == null || row.cell(exact).isMissing() ? null : reference(row.cell(exact))));
    }
    return entries;
  }

  /** Keeps every digit. Exponents may be far beyond those of a double, or of a BigDecimal. */
  private static BigDecimal reference(Cell cell) {
    try {
      double rounded = Double.parseDouble(cell.text());
      if (Double.isInfinite(rounded)) {
        return BigDecimal.valueOf((long) Math.signum(rounded)).scaleByPowerOfTen(400);
      }
      return rounded == 0 ? BigDecimal.ZERO : new BigDecimal(cell.text());
    } catch (NumberFormatException e) {
      throw cell.error("is not a plain decimal such as 1.25e-7, which a reference must be");
    }
  }
}
