package org.creditkernel.cli.book;

import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;

/** Warns once of a column that has both empty and filled cells, where an empty one counts as 0. */
final class Gaps {
  private final Table table;
  private final String column;
  private long firstEmpty;
  private boolean anyFilled;
  private boolean warned;

  Gaps(Table table, String column) {
    this.table = table;
    this.column = column;
  }

  void note(Row row, boolean empty) {
    anyFilled |= !empty;
    if (empty && firstEmpty == 0) {
      firstEmpty = row.line();
    }
    if (anyFilled && firstEmpty > 0 && !warned) {
      warned = true;
      table.warn(
          "the %s is empty in row %s, though other rows have one, and is read as 0; fill it in, or pass --set %s=VALUE"
              .formatted(column, firstEmpty, column));
    }
  }
}
