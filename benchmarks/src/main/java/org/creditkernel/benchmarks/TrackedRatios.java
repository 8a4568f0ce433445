package org.creditkernel.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The committed file of the latest ratios, as one back end sees it. Each width of vector has its
 * own lines, since a ratio to a peer moves with the width.
 */
final class TrackedRatios {
  private final Path file;
  private final String backEnd;
  private final Map<String, Double> ratios = new LinkedHashMap<>();
  private final List<String> otherLines = new ArrayList<>();

  TrackedRatios(Path file, String backEnd) throws IOException {
    this.file = file;
    this.backEnd = backEnd;
    for (String line : Files.readAllLines(file)) {
      String[] cells = line.split(",", 3);
      if (cells[0].equals(backEnd)) {
        ratios.put(cells[1], Double.parseDouble(cells[2]));
      } else {
        otherLines.add(line);
      }
    }
  }

  String backEnd() {
    return backEnd;
  }

  /** Returns a row's ratio, or NaN if it has none yet. */
  double get(String key) {
    return ratios.getOrDefault(key, Double.NaN);
  }

  void put(String key, double ratio) {
    ratios.put(key, ratio);
  }

  void save() throws IOException {
    List<String> lines = new ArrayList<>(otherLines);
    ratios.forEach((key, ratio) -> lines.add(backEnd + "," + key + "," + Markdown.number(ratio)));
    Files.write(file, lines);
  }
}
