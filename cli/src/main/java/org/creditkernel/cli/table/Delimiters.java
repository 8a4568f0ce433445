package org.creditkernel.cli.table;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.text.DateText;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Words;

/** Finds what separates the cells, from the first lines of a file. */
final class Delimiters {
  static final String MARKS = ",;\t| ";
  static final List<String> NAMES = List.of("comma", "semicolon", "tab", "pipe", "space");

  /** In order of preference: 1,5;2,5 splits into two numbers at either mark. */
  private static final String CANDIDATES = "\t;|,";

  private static final int SAMPLE_LINES = 120;

  /** More than all the values of a sample can earn. */
  private static final int HEADING_POINTS = 1_000_000;

  private Delimiters() {}

  /**
   * Returns the delimiter that sets the expected headings apart, or else yields the most numbers
   * and dates; a space only as a last resort.
   */
  static char of(String head, List<String> headings) {
    List<String> lines = head.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
    char best = ',';
    int most = 0;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      char candidate = CANDIDATES.charAt(i);
      int score =
          score(lines, candidate) + (showsHeading(lines, candidate, headings) ? HEADING_POINTS : 0);
      if (score > most) {
        most = score;
        best = candidate;
      }
    }
    return most <= 1 && score(lines, ' ') > 2 * lines.size() ? ' ' : best;
  }

  /** Splits lines well enough to gather evidence: quotes hide delimiters, and are dropped. */
  static List<String> roughCells(String text, char delimiter) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      quoted ^= c == '"';
      if (c == '\n' || c == '\r' || (c == delimiter && !quoted)) {
        cells.add(Words.trim(text.substring(start, i).replace("\"", "")));
        start = i + 1;
        quoted = false;
      }
    }
    return cells;
  }

  private static boolean showsHeading(List<String> lines, char delimiter, List<String> headings) {
    return !headings.isEmpty()
        && lines.stream()
            .filter(line -> line.indexOf(delimiter) >= 0)
            .anyMatch(
                line -> {
                  List<String> cells = roughCells(line, delimiter);
                  return cells.size() > 1
                      && headings.stream().allMatch(name -> Words.match(name, cells).isPresent());
                });
  }

  /** Two points for each value set apart, and one if the delimiter occurs at all. */
  private static int score(List<String> lines, char delimiter) {
    int score = 0;
    for (String line : lines) {
      List<String> cells = line.indexOf(delimiter) < 0 ? List.of() : roughCells(line, delimiter);
      if (cells.size() > 1) {
        score |= 1;
        for (String cell : cells.subList(0, Math.min(cells.size(), 50))) {
          score +=
              NumberText.isPlain(cell) || NumberText.of(cell) != null || DateText.of(cell) != null
                  ? 2
                  : 0;
        }
      }
    }
    return score;
  }
}
