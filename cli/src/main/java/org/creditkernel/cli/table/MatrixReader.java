package org.creditkernel.cli.table;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Words;

/** Reads a rectangle of numbers that has no header, below any titles. */
public final class MatrixReader {
  private MatrixReader() {}

  public static double[][] read(Rows rows, int maxSize) {
    List<double[]> matrix = new ArrayList<>();
    int margin = 0;
    for (Row row : rows) {
      if (matrix.isEmpty()) {
        if (isTitle(row) && row.line() <= Headings.MAX_TITLE_ROWS) {
          continue;
        }
        while (row.text(margin).isEmpty()) {
          margin++;
        }
      }
      int width = row.size() - margin;
      if (width > maxSize || matrix.size() == maxSize) {
        throw row.error("the matrix is over the limit of " + maxSize + " rows and columns");
      }
      if (!matrix.isEmpty() && width != matrix.get(0).length) {
        throw row.error(
            width
                + " entries, where the first row has "
                + matrix.get(0).length
                + "; give every row the same number");
      }
      for (int i = 0; i < margin; i++) {
        if (!row.text(i).isEmpty()) {
          throw row.cell(i).error("has no entry above it in the first row; fill that in");
        }
      }
      double[] entries = new double[width];
      for (int i = 0; i < width; i++) {
        entries[i] = row.cell(margin + i).number();
      }
      matrix.add(entries);
    }
    if (matrix.isEmpty()) {
      throw new IllegalArgumentException(
          rows.file() + " has no numbers; give one row of the matrix a line");
    }
    return matrix.toArray(double[][]::new);
  }

  /** A title starts with words. NaN and infinity are entries, to be refused as such. */
  private static boolean isTitle(Row row) {
    List<String> texts = row.texts().stream().filter(text -> !text.isEmpty()).toList();
    return texts.stream()
        .noneMatch(
            text ->
                NumberText.of(text) != null
                    || Words.isMissing(text)
                    || text.matches("(?i)[-+]?inf(inity)?"));
  }
}
