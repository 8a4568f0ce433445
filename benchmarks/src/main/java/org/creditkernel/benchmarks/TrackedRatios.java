package org.creditkernel.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The committed file of the latest ratios, one row for each key. */
final class TrackedRatios {
  private final Path file;
  private final Map<String, Double> ratios = new LinkedHashMap<>();

  TrackedRatios(Path file) throws IOException {
    this.file = file;
    List<String> lines = Files.readAllLines(file);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", 2);
      ratios.put(cells[0], Double.parseDouble(cells[1]));
    }
  }

  /** Returns a row's ratio, or NaN if it has none yet. */
  double get(String key) {
    return ratios.getOrDefault(key, Double.NaN);
  }

  void put(String key, double ratio) {
    ratios.put(key, ratio);
  }

  void save() throws IOException {
    List<String> lines = new ArrayList<>(List.of("row,ratio"));
    ratios.forEach((key, ratio) -> lines.add(key + "," + Markdown.number(ratio)));
    Files.write(file, lines);
  }
}
