package org.creditkernel.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A signal stops a JVM in the middle of its writing. */
public final class PartFilesTest {
  @TempDir Path folder;

  /** Starts to replace a file, says so, and waits. */
  public static void main(String[] arguments) throws Exception {
    try (PartFiles parts = new PartFiles();
        OutputStream out = parts.open(Path.of(arguments[0]))) {
      out.write('x');
      System.out.println("writing");
      TimeUnit.MINUTES.sleep(1);
    }
  }

  @Test
  void theOldFileStaysAndNothingElseDoes() throws Exception {
    Path file = Files.writeString(folder.resolve("prices.csv"), "old");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                PartFilesTest.class.getName(),
                file.toString())
            .start();
    try {
      assertEquals("writing", process.inputReader().readLine());
      assertEquals(2, files().size());
      // This sends SIGTERM, which the JVM treats as it does Ctrl-C's SIGINT.
      process.destroy();
      assertTrue(process.waitFor(1, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    assertEquals(List.of(file), files());
    assertEquals("old", Files.readString(file));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
