package org.creditkernel.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Data that is not in the repository, for the tests that are tagged {@code market-data}. */
public final class OutsideData {
  private OutsideData() {}

  /** Returns a file or a folder within the folder that {@code -Dmarket.data} names. */
  public static Path at(String path) {
    Path folder = Path.of(System.getProperty("market.data", "../shared"));
    Path file = Path.of(System.getProperty("project.root")).resolve(folder).resolve(path);
    assertTrue(Files.exists(file), file + " is missing");
    return file;
  }
}
