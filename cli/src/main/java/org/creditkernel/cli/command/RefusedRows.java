package org.creditkernel.cli.command;

import java.util.function.Consumer;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.UnitInDoubtException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The option {@code --skip-refused}, as a picocli mixin for commands whose rows are independent.
 * With it, a row that is refused is named on standard error, and keeps its place in the output.
 */
public final class RefusedRows {
  @Option(
      names = "--skip-refused",
      description = "Name a row that is refused, leave its results empty, and go on to the next.")
  private boolean skip;

  private long refused;
  private long doubts;
  private @Nullable IllegalArgumentException firstDoubt;

  /** Makes the option, for picocli to fill in. */
  public RefusedRows() {}

  /** Returns whether refused rows are skipped. */
  public boolean areSkipped() {
    return skip;
  }

  /**
   * Gives each row of a table to an action that writes its results. If the action refuses a row
   * that is to be skipped, what it wrote of the current line gives way to empty cells and the id.
   */
  public void forEach(
      Table table, Column id, CsvWriter out, Terminal terminal, Consumer<Row> action) {
    start(table);
    for (Row row : table) {
      try {
        action.accept(row);
      } catch (IllegalArgumentException problem) {
        String message = String.valueOf(problem.getMessage());
        refuse(!skip || message.startsWith(row.place()) ? problem : row.error(message), terminal);
        out.endBlankRow(table.id(row, id));
      }
    }
    finish(table, terminal);
  }

  /**
   * Prepares a table whose rows the caller goes through, with {@link #refuse} and {@link #finish}.
   */
  public void start(Table table) {
    if (skip) {
      table.deferFaults();
    }
  }

  /** Names a row that is skipped, however many there are, or else throws its refusal. */
  public void refuse(IllegalArgumentException problem, Terminal terminal) {
    if (!skip) {
      throw problem;
    }
    refused++;
    if (problem instanceof UnitInDoubtException && doubts++ == 0) {
      firstDoubt = problem;
    }
    terminal.note("warning: skipped " + problem.getMessage());
  }

  /**
   * Says how many rows were skipped. If most are too large for decimals, the file is refused after
   * all, since the small numbers among them will have been misread.
   */
  public void finish(Table table, Terminal terminal) {
    if (firstDoubt != null && doubts > 1 && doubts >= table.count() - refused) {
      throw firstDoubt;
    }
    if (refused > 0) {
      terminal.note("skipped " + refused + " of " + table.count() + " rows");
    }
  }
}
