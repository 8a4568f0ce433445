package org.creditkernel.reference;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads the tables that {@link ReferenceTables} wrote. */
public final class Tables {
  private Tables() {}

  /** Returns the lines of a region's table, without its header. */
  public static List<String> lines(String subject, String region) {
    String name = "/" + subject + "/" + region + ".csv";
    try (InputStream table = Tables.class.getResourceAsStream(name)) {
      assertNotNull(table, name + " is missing");
      return new String(table.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
