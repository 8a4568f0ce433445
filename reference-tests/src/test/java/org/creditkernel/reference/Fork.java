package org.creditkernel.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs another process to its end. */
public final class Fork {
  /** The JDK that runs the tests. */
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** The tests' class path, with every module but the benchmarks. */
  public static final String CLASS_PATH = System.getProperty("java.class.path");

  private Fork() {}

  /**
   * Runs a class that prints lines of key=value, and returns them. Its JVM compiles in the
   * foreground, so what it allocates depends on the number of calls and not on the machine's load.
   */
  public static Map<String, String> findings(
      Path java, List<String> options, Class<?> main, String argument)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(java.toString(), "-Xbatch", "-XX:+UseSerialGC"));
    command.addAll(options);
    command.addAll(List.of("-cp", CLASS_PATH, main.getName(), argument));
    return output(new ProcessBuilder(command))
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  /** Returns all that the process printed, and fails unless it succeeded. */
  public static String output(ProcessBuilder builder) throws IOException, InterruptedException {
    Path log = Files.createTempFile("fork", ".log");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), "hung: " + builder.command());
      String output = Files.readString(log);
      assertEquals(0, process.exitValue(), output);
      return output;
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
