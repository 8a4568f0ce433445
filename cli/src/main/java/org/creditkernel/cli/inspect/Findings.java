package org.creditkernel.cli.inspect;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.text.Words;

/** What was found in a file, laid out as plain text. */
final class Findings {
  private static final int MOST_LISTED = 20;

  private final List<List<String>> facts = new ArrayList<>();
  private final List<List<String>> columns = new ArrayList<>();
  private final NavigableMap<Long, String> skipped = new TreeMap<>();
  private final List<String> refusals = new ArrayList<>();
  private long refused;

  void fact(String label, Object value) {
    facts.add(List.of(label, value.toString()));
  }

  void dates(List<LocalDate> dates) {
    fact(
        "Dates",
        dates.isEmpty()
            ? "none"
            : dates.size() == 1
                ? dates.get(0)
                : dates.size() + ", from " + dates.get(0) + " to " + dates.get(dates.size() - 1));
  }

  void column(String heading, String meaning, String unit) {
    if (columns.isEmpty()) {
      columns.add(List.of("Heading", "Meaning", "Unit"));
    }
    columns.add(List.of(shortened(heading), shortened(meaning), unit));
  }

  void skipped(Row row, String why) {
    skipped.put(row.line(), "row " + row.line() + ", " + why + ": " + Words.quote(row.summary()));
    if (skipped.size() > MOST_LISTED + 1) {
      skipped.pollLastEntry();
    }
  }

  void refused(IllegalArgumentException problem) {
    if (refused++ < MOST_LISTED) {
      refusals.add(String.valueOf(problem.getMessage()));
    }
  }

  String text() {
    return aligned(facts)
        + (columns.isEmpty() ? "" : "\n" + aligned(columns))
        + listed("Skipped", skipped.values(), skipped.size())
        + listed("Refused", refusals, refused);
  }

  private static String shortened(String text) {
    return Words.list(List.of(text.replaceAll("\\s+", " ")));
  }

  private static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(Words.oneLine(row.get(i)))
            .append(" ".repeat(widths[i] + 2 - row.get(i).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String listed(String title, Collection<String> lines, long count) {
    StringBuilder text = new StringBuilder(lines.isEmpty() ? "" : "\n" + title + "\n");
    lines.stream()
        .limit(MOST_LISTED)
        .forEach(line -> text.append("  ").append(Words.oneLine(line)).append('\n'));
    return count > MOST_LISTED ? text + "  and more\n" : text.toString();
  }
}
