package org.creditkernel.cli.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.creditkernel.cli.command.SampleInputs.INPUT;
import static org.creditkernel.cli.command.SampleInputs.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.command.SampleInputs;
import org.creditkernel.cli.table.SampleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFileTest {
  private static final String TEXT = "a,b\n1,2\n";

  @TempDir Path scratch;

  private static String read(Inputs inputs, Path path) {
    try (InputFile file = inputs.open(path)) {
      return file.head();
    }
  }

  private static String read(byte[] bytes) {
    return read(SampleInputs.of(bytes), INPUT);
  }

  @Test
  void archivesAreToldByTheirContent() throws IOException {
    byte[] zip =
        SampleFiles.zip("Disclaimer.txt", "None.", "__MACOSX/._t.csv", "", "data/t.csv", TEXT);
    assertEquals(TEXT, read(SampleFiles.gzip(TEXT.getBytes(UTF_8))));
    assertEquals(TEXT, read(zip));
    assertEquals(TEXT, read(SampleFiles.gzip(zip)));
  }

  @Test
  void gzipFilesJoinedEndToEndAreReadWhole() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(SampleFiles.gzip("a,b\n".getBytes(UTF_8)));
    joined.write(SampleFiles.gzip("1,2\n".getBytes(UTF_8)));
    assertEquals(TEXT, read(joined.toByteArray()));
  }

  @Test
  void oneOfSeveralMembersHasToBeNamed() throws IOException {
    Path zip =
        Files.write(scratch.resolve("two.zip"), SampleFiles.zip("x.csv", "x", "y.csv", TEXT));
    refused(() -> read(SampleInputs.of(""), zip), "x.csv, y.csv", "ARCHIVE.zip/x.csv");
    assertEquals(TEXT, read(SampleInputs.of(""), zip.resolve("y.csv")));
  }

  @Test
  void aCutArchiveIsRefusedAndNotReadInPart() throws IOException {
    byte[] gzip = SampleFiles.gzip(TEXT.repeat(100).getBytes(UTF_8));
    refused(() -> read(Arrays.copyOf(gzip, gzip.length - 9)), "standard input", "cut short");
    byte[] zip = SampleFiles.zip("t.csv", TEXT);
    refused(() -> read(Arrays.copyOf(zip, zip.length - 30)), "standard input", "cannot be opened");
  }

  @Test
  void expansionAndNestingAreLimited() throws IOException {
    InputStream large =
        new BoundedStream("big.gz", new ByteArrayInputStream(new byte[1_000_001]), 1);
    refused(large::readAllBytes, "big.gz", "limit of 1 MB");
    byte[] nested = TEXT.getBytes(UTF_8);
    for (int depth = 0; depth < 4; depth++) {
      nested = SampleFiles.gzip(nested);
    }
    byte[] deep = nested;
    refused(() -> read(deep), "one inside another");
  }
}
