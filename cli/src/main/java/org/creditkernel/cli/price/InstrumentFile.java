package org.creditkernel.cli.price;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.instrument.Instrument;
import org.jspecify.annotations.Nullable;

/** Reads a whole instrument file, for commands that need the book at once. */
public final class InstrumentFile {
  private InstrumentFile() {}

  /**
   * One row.
   *
   * @param id what the output calls it
   * @param line where it stands in the file
   * @param instrument its contract, or null if the row is skipped or is cash
   * @param state the factors' values
   */
  public record ListedInstrument(
      String id, long line, @Nullable Instrument instrument, List<Double> state) {}

  /** Returns the rows, and refuses a file that has more than {@code limit}. */
  public static List<ListedInstrument> read(
      Table table,
      ModelFile model,
      DatedInstruments dated,
      RefusedRows refused,
      Terminal terminal,
      int limit) {
    refused.start(table);
    PositionReader reader =
        new PositionReader(table, model, dated, terminal::warn, refused.areSkipped());
    List<ListedInstrument> entries = new ArrayList<>();
    for (Chunk chunk = reader.next(limit); chunk.size() > 0; chunk = reader.next(limit)) {
      int start = entries.size();
      for (BookRow row : chunk.positions()) {
        List<Double> state = Arrays.stream(row.state().values).boxed().toList();
        entries.add(new ListedInstrument(row.id(), row.line(), row.instrument(), state));
      }
      for (Chunk.BlankRow blank : chunk.blanks()) {
        if (blank.refusal() != null) {
          refused.refuse(blank.refusal(), terminal);
        }
        entries.add(start++ + blank.before(), new ListedInstrument(blank.id(), 0, null, List.of()));
      }
      if (entries.size() > limit) {
        throw new IllegalArgumentException(
            table.file() + " has more than " + limit + " instruments; split it");
      }
    }
    return entries;
  }
}
