package org.creditkernel.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import org.creditkernel.cli.text.Words;

/**
 * The standard streams of one run. Results are held back until the command has succeeded, so a run
 * that fails half way prints none. Warnings may come from any thread.
 */
public final class Terminal implements AutoCloseable {
  private static final int MAX_WARNINGS = 100;

  private final InputStream in;
  private final PrintStream err;
  private final boolean interactive;
  private final Spool results = new Spool();
  private final Set<String> warnings = new HashSet<>();
  private boolean inputTaken;

  /** Makes a terminal; progress is drawn only on an interactive one. */
  public Terminal(InputStream in, PrintStream err, boolean interactive) {
    this.in = in;
    this.err = err;
    this.interactive = interactive;
  }

  /** Starts CSV on standard output, with a header if names are given. Close it when done. */
  public CsvWriter csv(String... header) {
    return new CsvWriter(results, header);
  }

  /** Adds text to standard output. */
  public void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    results.write(bytes, 0, bytes.length);
  }

  /** Prints a line on standard error, such as a summary or where the results went. */
  public void note(String message) {
    err.println(Words.oneLine(message));
  }

  /** Prints a warning on standard error: each text once, and at most 100 in a run. */
  public synchronized void warn(String message) {
    if (warnings.size() < MAX_WARNINGS && warnings.add(message)) {
      note("warning: " + message);
      if (warnings.size() == MAX_WARNINGS) {
        note("warning: further warnings are not shown");
      }
    }
  }

  /** Starts a progress bar of {@code total} steps, or a counter if {@code total} is 0. */
  public Progress progress(String label, long total) {
    return new Progress(err, interactive, label, total);
  }

  /** Sends the results that were held back to their destination. */
  public void release(OutputStream out) throws IOException {
    results.copyTo(out);
    out.flush();
  }

  public InputStream takeInput() {
    if (inputTaken) {
      throw new IllegalArgumentException("only one file can be -, the standard input");
    }
    inputTaken = true;
    return in;
  }

  @Override
  public void close() {
    results.discard();
  }
}
