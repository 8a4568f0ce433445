package org.creditkernel.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.creditkernel.cli.command.SampleInputs.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @Test
  void textStaysTextInASpreadsheet() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (CsvWriter out = new CsvWriter(bytes)) {
      List.of("=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "-1.5", "a;=1", "say \"é\"")
          .forEach(out::text);
      out.endRow();
    }
    assertEquals(
        "'=1+1,'+A1,'-A1,'@SUM(A1),' =1,-1.5,\"a;=1\",\"say \"\"é\"\"\"\n", bytes.toString(UTF_8));
  }

  @Test
  void aFolderAppearsOnlyOnCommit(@TempDir Path parent) throws IOException {
    Path folder = parent.resolve("a/b");
    String large = "0123456789".repeat(300_000);
    try (OutputFolder out = OutputFolder.at(folder)) {
      out.text("large.txt", large);
      assertFalse(Files.exists(folder));
      out.commit();
    }
    try (OutputFolder abandoned = OutputFolder.at(folder)) {
      abandoned.text("large.txt", "half");
    }
    assertEquals(large, Files.readString(folder.resolve("large.txt")));
    assertEquals(1, folder.toFile().list().length);
    refused(() -> OutputFolder.at(folder.resolve("large.txt/c")), "is a file");
  }
}
