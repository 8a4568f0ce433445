package org.creditkernel.cli.table;

import java.util.List;
import java.util.stream.Collectors;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Conventions;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Words;
import org.jspecify.annotations.Nullable;

/** One row of a file. It stays valid after later rows have been read. */
public final class Row {
  private final String file;
  private final long line;
  private final List<String> texts;
  private final Conventions conventions;
  private @Nullable IllegalArgumentException fault;

  Row(String file, long line, List<String> texts, Conventions conventions) {
    this.file = file;
    this.line = line;
    this.texts = texts;
    this.conventions = conventions;
  }

  /** Returns the line of the file on which the row starts, from 1. Messages call it the row. */
  public long line() {
    return line;
  }

  /** Returns the number of cells, up to the last that is not empty. */
  public int size() {
    int size = texts.size();
    while (size > 0 && texts.get(size - 1).isEmpty()) {
      size--;
    }
    return size;
  }

  /** Returns the texts of the first {@link #size} cells. */
  public List<String> texts() {
    return List.copyOf(texts.subList(0, size()));
  }

  /** Returns the cells that are not empty, in one line. */
  public String summary() {
    return texts.stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(", "));
  }

  /** Returns the cell in a column; it is missing if the file lacks that column. */
  public Cell cell(Column column) {
    requireSound();
    String text = text(column.index());
    if (!column.fallback().isEmpty() && Words.isMissing(text)) {
      return Cell.ofOption(place() + ", --set " + column.name(), column.fallback());
    }
    if (!column.suffix().isEmpty() && NumberText.of(text) != null) {
      text += column.suffix();
    }
    return new Cell(text, column.unit(), conventions, () -> place() + ", column " + column.name());
  }

  /** Returns the cell at a position from 0; it is missing past the end of the row. */
  public Cell cell(int index) {
    return new Cell(text(index), null, conventions, () -> place() + ", column " + (index + 1));
  }

  /** Returns the file and the row, as messages name them. */
  public String place() {
    return file + ", row " + line;
  }

  /** Returns an error to throw, with the file and the row in front of the problem. */
  public IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(place() + ": " + problem);
  }

  /** Refuses a row whose cells do not fit its table's header. */
  public void requireSound() {
    if (fault != null) {
      throw fault;
    }
  }

  /** Makes the row refuse to give the cell of any column, as when they cannot be told apart. */
  void refuse(IllegalArgumentException cause) {
    fault = cause;
  }

  /** Returns a row of other texts in the same place. */
  Row with(long otherLine, List<String> others) {
    return new Row(file, otherLine, others, conventions);
  }

  /** Returns the number of cells written, empty ones included. */
  int width() {
    return texts.size();
  }

  /** Returns about how much memory the row holds. */
  long bytes() {
    return 48L * texts.size() + 2 * chars();
  }

  long chars() {
    long chars = 0;
    for (int i = 0; i < texts.size(); i++) {
      chars += texts.get(i).length();
    }
    return chars;
  }

  String text(int index) {
    return index >= 0 && index < texts.size() ? texts.get(index) : "";
  }
}
