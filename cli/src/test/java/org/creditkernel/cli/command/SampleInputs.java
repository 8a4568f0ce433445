package org.creditkernel.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.creditkernel.cli.terminal.Terminal;
import org.junit.jupiter.api.function.Executable;
import picocli.CommandLine;

/** Opens a sample as a command would open its standard input. */
public final class SampleInputs {
  public static final Path INPUT = Path.of("-");

  private SampleInputs() {}

  public static Inputs of(String text, String... options) {
    return of(text.getBytes(UTF_8), options);
  }

  public static Inputs of(byte[] bytes, String... options) {
    Inputs inputs = new Inputs();
    if (options.length > 0) {
      new CommandLine(inputs).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(options);
    }
    inputs.attach(
        new Terminal(
            new ByteArrayInputStream(bytes),
            new PrintStream(OutputStream.nullOutputStream(), true, UTF_8),
            false));
    return inputs;
  }

  public static void refused(Executable reading, String... fragments) {
    String message = assertThrows(IllegalArgumentException.class, reading).getMessage();
    for (String fragment : fragments) {
      assertTrue(message.contains(fragment), () -> "no \"" + fragment + "\" in: " + message);
    }
  }
}
