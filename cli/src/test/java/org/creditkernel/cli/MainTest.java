package org.creditkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @Test
  void aSlipInACommandOrAnOptionGetsASuggestion() {
    Run.of("prise").refused("did you mean \"price\"");
    Run.of("price", "a", "b", "--detlas").refused("did you mean --deltas");
    Run.of("price", "a").refused("INSTRUMENTS.csv", "price --help");
  }

  @Test
  void theVersionNamesTheBackEnd() {
    assertTrue(Run.of("--version").succeeded().out().matches("(?s).*back end: (vector|scalar).*"));
  }

  @Test
  void aFileThatCannotBeReadIsNamed(@TempDir Path folder) {
    Run.of("expm", folder.resolve("absent.csv")).refused("absent.csv", "no such file");
    Run.of("expm", folder).refused("is a folder");
    Run.withInput("{\"rate\": 0}", "price", "-", "-").refused("only one file");
  }

  @Test
  void aClosedPipeEndsQuietlyButAFullDiskDoesNot() {
    assertEquals(new Run(0, "", ""), writingFails("Broken pipe"));
    Run full = writingFails("No space left on device");
    assertEquals(1, full.status());
    assertTrue(full.err().contains("No space left"));
  }

  private static Run writingFails(String reason) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            InputStream.nullInputStream(), failing, new PrintStream(err, true, UTF_8), "--version");
    return new Run(status, "", err.toString(UTF_8));
  }
}
