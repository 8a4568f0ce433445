package org.creditkernel.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * Runs the peers' C++ drivers. A driver reads a workload's inputs as raw doubles, and writes the
 * nanoseconds of one run followed by its answers.
 */
final class Drivers {
  private static final int PATIENCE_SECONDS = 600;

  private final Path folder;

  Drivers(Path folder) {
    this.folder = folder;
  }

  Timing time(String driver, String job, Workload workload) {
    Path in = folder.resolve("inputs.bin");
    Path out = folder.resolve("answers.bin");
    ByteBuffer inputs =
        ByteBuffer.allocate(8 * workload.inputs.length).order(ByteOrder.nativeOrder());
    inputs.asDoubleBuffer().put(workload.inputs);
    try {
      Files.write(in, inputs.array());
      run(folder.resolve(driver).toString(), job, in.toString(), out.toString());
      DoubleBuffer results =
          ByteBuffer.wrap(Files.readAllBytes(out)).order(ByteOrder.nativeOrder()).asDoubleBuffer();
      double nanoseconds = results.get();
      double[] answers = new double[results.remaining()];
      results.get(answers);
      return new Timing(nanoseconds * workload.repeats / workload.units, Double.NaN, answers);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private static void run(String... command) throws IOException {
    Process process = new ProcessBuilder(command).inheritIO().start();
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
        throw new IOException("the driver failed: " + String.join(" ", command));
      }
    } catch (InterruptedException problem) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", problem);
    } finally {
      process.destroyForcibly();
    }
  }
}
