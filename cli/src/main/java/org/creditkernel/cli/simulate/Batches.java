package org.creditkernel.cli.simulate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.ObjLongConsumer;
import java.util.stream.LongStream;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.simulation.MonteCarloEstimate;

/**
 * Spreads numbered paths over threads, and hands the results back in order on the calling one.
 *
 * @param paths how many to run
 * @param threads how many draw them
 * @param terminal where progress shows
 */
record Batches(long paths, int threads, Terminal terminal) {
  /** A bias below this, per unit of notional, is not worth a warning even with no noise. */
  static final double NEGLIGIBLE = 1e-9;

  private static final long MAX_PATHS = 1_000_000_000;
  private static final int MAX_THREADS = 64;
  private static final double MAX_ROWS = 1e8;

  /** About how many numbers a batch of whole paths holds. */
  private static final long BATCH_VALUES = 50_000;

  /** Checks the ranges. */
  Batches {
    if (paths < 1 || paths > MAX_PATHS) {
      throw new IllegalArgumentException(
          "--paths must be from 1 to " + MAX_PATHS + ", not " + paths);
    }
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
  }

  /** Runs some consecutive paths. */
  @FunctionalInterface
  interface Job<T> {
    T run(long first, int count);
  }

  private record Pending<T>(CompletableFuture<T> result, int count) {}

  /** Refuses an output that would have too many rows. */
  void limitRows(long perPath) {
    if ((double) paths * (double) perPath > MAX_ROWS) {
      throw new IllegalArgumentException(
          paths + " paths of " + perPath + " rows come to over 100 million rows; lower --paths");
    }
  }

  /** Warns if more steps would do more for a price than more paths, and returns whether so. */
  boolean warnsOfStep(MonteCarloEstimate price) {
    boolean coarse = price.stepError() > Math.max(price.standardError() / 2, NEGLIGIBLE);
    if (coarse) {
      terminal.warn(
          "the step matters more than the number of paths (see step_error); raise --steps-per-year");
    }
    return coarse;
  }

  /** Draws each path, of about so many numbers, and writes it with its number from 1. */
  <T> void eachPath(long values, LongFunction<T> draw, ObjLongConsumer<T> write) {
    long[] written = {0};
    this.<List<T>>run(
        (int) Math.max(1, BATCH_VALUES / values),
        (first, count) -> LongStream.range(first, first + count).mapToObj(draw).toList(),
        batch -> batch.forEach(path -> write.accept(path, ++written[0])));
  }

  <T> void run(int size, Job<T> job, Consumer<T> results) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Deque<Pending<T>> pending = new ArrayDeque<>();
    try (Progress progress = terminal.progress("paths", paths)) {
      long next = 0;
      while (next < paths || !pending.isEmpty()) {
        if (next < paths && pending.size() <= threads) {
          long first = next;
          int count = (int) Math.min(size, paths - first);
          pending.add(
              new Pending<>(
                  CompletableFuture.supplyAsync(() -> job.run(first, count), pool), count));
          next += count;
        } else {
          Pending<T> oldest = pending.remove();
          results.accept(await(oldest.result()));
          progress.advance(oldest.count());
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
