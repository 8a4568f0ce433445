package org.creditkernel.cli.terminal;

import java.io.PrintStream;
import org.creditkernel.cli.text.Words;

/**
 * A progress bar on standard error. It appears only on a terminal, and only once the work has taken
 * half a second; closing erases it. Thread-safe.
 */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final long FIRST_DELAY_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintStream err;
  private final boolean visible;
  private final String label;
  private final long total;
  private long done;
  private long nextDraw = System.nanoTime() + FIRST_DELAY_NANOS;
  private int drawn;

  Progress(PrintStream err, boolean visible, String label, long total) {
    this.err = err;
    this.visible = visible;
    this.label = Words.oneLine(label);
    this.total = total;
  }

  /** Counts more steps as done. */
  public synchronized void advance(long steps) {
    done += steps;
    if (!visible || System.nanoTime() - nextDraw < 0) {
      return;
    }
    nextDraw = System.nanoTime() + REDRAW_NANOS;
    String line = label + " " + done;
    if (total > 0) {
      int filled = (int) (WIDTH * Math.min(1, (double) done / total));
      line =
          label
              + " ["
              + "#".repeat(filled)
              + " ".repeat(WIDTH - filled)
              + "] "
              + done
              + "/"
              + total;
    }
    drawn = line.length();
    err.print(line + "\r");
    err.flush();
  }

  @Override
  public synchronized void close() {
    if (drawn > 0) {
      err.print(" ".repeat(drawn) + "\r");
      err.flush();
    }
  }
}
