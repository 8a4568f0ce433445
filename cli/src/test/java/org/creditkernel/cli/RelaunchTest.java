package org.creditkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Real processes, started as {@code java -jar} is: without the vector module. */
class RelaunchTest {
  private static Process start(String... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder.start();
  }

  private static String messagesAfter(String input, Process process) throws IOException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  @Test
  void theModuleIsAddedWithoutItsNotice() throws IOException {
    Process process = start("--version");
    assertEquals("", messagesAfter("", process));
    String version = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertTrue(version.contains("back end: "));
    assertFalse(version.contains("--add-modules"), version);
  }

  @Test
  void inputMessagesAndTheStatusPassThrough() throws IOException, InterruptedException {
    Process process = start("expm", "-");
    assertEquals(Run.withInput("1,é\n", "expm", "-").err(), messagesAfter("1,é\n", process));
    assertEquals(2, process.waitFor());
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException, InterruptedException {
    Process process = start("expm", "-");
    process.getInputStream().close();
    assertEquals("", messagesAfter("1\n", process));
    assertEquals(0, process.waitFor());
  }
}
