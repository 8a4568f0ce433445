package org.creditkernel.reference.market;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A row of a plain CSV table with a header. */
record TableRow(Map<String, String> cells) {
  static List<TableRow> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).replace("\uFEFF", "").replace("\"", "").split(",", -1);
    List<TableRow> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] texts = line.split(",", -1);
      Map<String, String> cells = new LinkedHashMap<>();
      for (int k = 0; k < header.length; k++) {
        cells.put(header[k], texts[k]);
      }
      rows.add(new TableRow(cells));
    }
    assertFalse(rows.isEmpty(), file + " is empty");
    return rows;
  }

  String text(String column) {
    return Objects.requireNonNull(cells.get(column), column);
  }

  boolean has(String column) {
    return !text(column).isEmpty();
  }

  double number(String column) {
    return Double.parseDouble(text(column));
  }

  int integer(String column) {
    return Integer.parseInt(text(column));
  }

  LocalDate date(String column) {
    return LocalDate.parse(text(column));
  }
}
