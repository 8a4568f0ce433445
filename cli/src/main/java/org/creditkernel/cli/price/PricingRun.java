package org.creditkernel.cli.price;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;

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
  private final Deque<CompletableFuture<ChunkValues>> pending = new ArrayDeque<>();

  /** Prepares one run, on as many of these threads as the heap has room for. */
  PricingRun(ModelFile model, boolean deltas, int threads, Terminal terminal) {
    this.model = model;
    this.deltas = deltas;
    this.threads =
        (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / THREAD_BYTES));
    this.terminal = terminal;
  }

  /** Prints a row of results for each row of the table. */
  void price(Table table, DatedInstruments dated) {
    PositionReader reader = new PositionReader(table, model, dated, terminal::warn);
    List<String> factors = model.model().factorNames();
    List<String> further = dated.outputs(model);
    int rows = Math.min(CHUNK_ROWS, CHUNK_FACTOR_VALUES / (1 + factors.size()));
    // Chunks take the pricers in turn, and no more are pending than there are pricers.
    List<ChunkPricer> pricers =
        Stream.generate(() -> new ChunkPricer(table.file(), model.model(), deltas))
            .limit(threads)
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try (CsvWriter out = terminal.csv(ChunkValues.header(deltas ? factors : List.of(), further));
        Progress progress = terminal.progress("rows priced", 0)) {
      int turn = 0;
      for (List<BookRow> next = read(reader, rows); !next.isEmpty(); next = read(reader, rows)) {
        ChunkValues done = pending.size() == threads ? oldest() : null;
        List<BookRow> chunk = next;
        ChunkPricer pricer = pricers.get(turn);
        turn = (turn + 1) % threads;
        pending.add(
            CompletableFuture.supplyAsync(
                () ->
                    further.isEmpty()
                        ? pricer.price(chunk)
                        : pricer.price(chunk).withDatedOutputs(),
                pool));
        if (done != null) {
          write(done, out, progress);
        }
      }
      while (!pending.isEmpty()) {
        write(oldest(), out, progress);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** A fault in an earlier chunk comes first, so the message does not depend on the threads. */
  private List<BookRow> read(PositionReader reader, int rows) {
    try {
      return reader.next(rows);
    } catch (IllegalArgumentException e) {
      while (!pending.isEmpty()) {
        oldest();
      }
      throw e;
    }
  }

  private ChunkValues oldest() {
    try {
      return pending.remove().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void write(ChunkValues results, CsvWriter out, Progress progress) {
    for (int row = 0; row < results.cells.length; row++) {
      out.text(results.positions.get(row).id());
      for (double cell : results.cells[row]) {
        out.numberOrEmpty(cell);
      }
      out.endRow();
    }
    progress.advance(results.cells.length);
  }
}
