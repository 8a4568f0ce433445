package org.creditkernel.cli.price;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Reads and writes on the calling thread, while others price a bounded number of chunks. */
final class PricingRun {
  private static final int CHUNK_ROWS = 4096;

  /** A chunk's results and states stay under this many numbers, however many factors there are. */
  private static final int CHUNK_FACTOR_VALUES = 1 << 16;

  /** What one thread may need for its plans and chunks. */
  private static final long THREAD_BYTES = 100L << 20;

  private final ModelFile model;
  private final boolean deltas;
  private final int threads;
  private final Terminal terminal;
  private final RefusedRows refused;
  private final Deque<Pending> pending = new ArrayDeque<>();

  private record Pending(Chunk chunk, CompletableFuture<ChunkValues> values) {}

  /** Prepares one run, on as many of these threads as the heap has room for. */
  PricingRun(ModelFile model, boolean deltas, int threads, RefusedRows refused, Terminal terminal) {
    this.refused = refused;
    this.model = model;
    this.deltas = deltas;
    this.threads =
        (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / THREAD_BYTES));
    this.terminal = terminal;
  }

  /** Prints a row of results for each row of the table. */
  void price(Table table, DatedInstruments dated) {
    refused.start(table);
    PositionReader reader =
        new PositionReader(table, model, dated, terminal::warn, refused.areSkipped());
    List<String> factors = model.model().factorNames();
    List<String> further = new ArrayList<>(dated.outputs(model));
    boolean isDated = !further.isEmpty();
    boolean valued = reader.hasNotionals();
    if (valued) {
      further.add("value");
    }
    int rows = Math.min(CHUNK_ROWS, CHUNK_FACTOR_VALUES / (1 + factors.size()));
    // Chunks take the pricers in turn, and no more are pending than there are pricers.
    List<ChunkPricer> pricers =
        Stream.generate(
                () -> new ChunkPricer(table.file(), model.model(), deltas, refused.areSkipped()))
            .limit(threads)
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try (CsvWriter out = terminal.csv(ChunkValues.header(deltas ? factors : List.of(), further));
        Progress progress = terminal.progress("rows priced", 0)) {
      int turn = 0;
      for (Chunk next = read(reader, rows); next.size() > 0; next = read(reader, rows)) {
        Pending done = pending.size() == threads ? oldest() : null;
        List<BookRow> chunk = next.positions();
        ChunkPricer pricer = pricers.get(turn);
        turn = (turn + 1) % threads;
        Supplier<ChunkValues> work =
            () -> isDated ? pricer.price(chunk).withDatedOutputs() : pricer.price(chunk);
        pending.add(new Pending(next, CompletableFuture.supplyAsync(work, pool)));
        if (done != null) {
          write(done, valued, out, progress);
        }
      }
      while (!pending.isEmpty()) {
        write(oldest(), valued, out, progress);
      }
    } finally {
      pool.shutdownNow();
    }
    refused.finish(table, terminal);
  }

  /** A fault in an earlier chunk comes first, so the message does not depend on the threads. */
  private Chunk read(PositionReader reader, int rows) {
    try {
      return reader.next(rows);
    } catch (IllegalArgumentException e) {
      while (!pending.isEmpty()) {
        oldest();
      }
      throw e;
    }
  }

  private Pending oldest() {
    try {
      Pending oldest = pending.remove();
      oldest.values().join();
      return oldest;
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void write(Pending done, boolean valued, CsvWriter out, Progress progress) {
    ChunkValues results = done.values().join();
    int row = 0;
    for (Chunk.BlankRow blank : done.chunk().blanks()) {
      while (row < blank.before()) {
        write(results, row++, valued, out);
      }
      writeBlank(blank.id(), blank.refusal(), out);
    }
    while (row < results.cells.length) {
      write(results, row++, valued, out);
    }
    progress.advance(done.chunk().size());
  }

  private void write(ChunkValues results, int row, boolean valued, CsvWriter out) {
    String id = results.positions.get(row).id();
    if (!results.refusals.isEmpty() && results.refusals.containsKey(row)) {
      writeBlank(id, results.refusals.get(row), out);
      return;
    }
    out.text(id);
    for (double cell : results.cells[row]) {
      out.numberOrEmpty(cell);
    }
    if (valued) {
      out.numberOrEmpty(results.value(row));
    }
    out.endRow();
  }

  private void writeBlank(String id, @Nullable IllegalArgumentException refusal, CsvWriter out) {
    if (refusal != null) {
      refused.refuse(refusal, terminal);
    }
    out.endBlankRow(id);
  }
}
