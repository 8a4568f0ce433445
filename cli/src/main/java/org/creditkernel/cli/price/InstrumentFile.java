package org.creditkernel.cli.price;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.table.Table;
import org.creditkernel.instrument.Instrument;

/** Reads a whole instrument file, for commands that need the book at once. */
public final class InstrumentFile {
  private InstrumentFile() {}

  /**
   * One row.
   *
   * @param id what the output calls it
   * @param line where it stands in the file
   * @param instrument its contract
   * @param state the factors' values
   */
  public record ListedInstrument(String id, long line, Instrument instrument, List<Double> state) {}

  /** Returns the rows, and refuses a file that has more than {@code limit}. */
  public static List<ListedInstrument> read(
      Table table, ModelFile model, DatedInstruments dated, Consumer<String> warnings, int limit) {
    PositionReader reader = new PositionReader(table, model, dated, warnings);
    List<ListedInstrument> entries = new ArrayList<>();
    for (List<BookRow> chunk = reader.next(limit); !chunk.isEmpty(); chunk = reader.next(limit)) {
      for (BookRow row : chunk) {
        List<Double> state = Arrays.stream(row.state().values).boxed().toList();
        entries.add(new ListedInstrument(row.id(), row.line(), row.instrument(), state));
      }
      if (entries.size() > limit) {
        throw new IllegalArgumentException(
            table.file() + " has more than " + limit + " instruments; split it");
      }
    }
    return entries;
  }
}
