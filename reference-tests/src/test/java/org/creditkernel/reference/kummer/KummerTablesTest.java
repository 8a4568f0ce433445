package org.creditkernel.reference.kummer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.reference.Fork;
import org.creditkernel.reference.Tables;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Every form of M against tables, on both back ends. */
public final class KummerTablesTest {
  private static final String PROJECT_ROOT = "project.root";
  private static final Path OUTSIDE =
      Path.of(System.getProperty(PROJECT_ROOT, "."), "../shared/reference/kummer");

  /** Repeats the checks in another JVM. */
  public static void main(String[] arguments) throws IOException {
    System.out.println(checkAll());
  }

  @Test
  void tablesHoldWithTheSameBitsOnTheScalarBackEnd() throws Exception {
    String hashes = checkAll();
    String output =
        Fork.output(
            new ProcessBuilder(
                Fork.JAVA.toString(),
                "-XX:TieredStopAtLevel=1",
                "-D" + PROJECT_ROOT + "=" + System.getProperty(PROJECT_ROOT, "."),
                "-cp",
                Fork.CLASS_PATH,
                KummerTablesTest.class.getName()));
    assertTrue(output.contains(hashes), output + " differs from " + hashes);
  }

  @Test
  void allSevenOutsideTablesAreAmongThem() throws IOException {
    assumeTrue(Files.isDirectory(OUTSIDE), "no outside tables");
    assertEquals(7, tablesIn(OUTSIDE).size());
  }

  /** The tables that benchmarks/accuracy/run writes with Arb. */
  @Test
  @EnabledIfSystemProperty(named = "kummer.sweep", matches = ".+")
  void sweep() throws IOException {
    List<Path> tables = tablesIn(Path.of(System.getProperty("kummer.sweep")));
    assertFalse(tables.isEmpty());
    Assertions.assertAll(tables.stream().map(table -> () -> check(table, TableCheck.PROMISE)));
  }

  private static String checkAll() throws IOException {
    List<Integer> hashes = new ArrayList<>();
    for (String region : KummerTables.regions()) {
      hashes.add(TableCheck.check(region, Tables.lines("kummer", region), TableCheck.AIM));
    }
    for (Path table : Files.isDirectory(OUTSIDE) ? tablesIn(OUTSIDE) : List.<Path>of()) {
      hashes.add(check(table, TableCheck.AIM));
    }
    return hashes.toString();
  }

  private static int check(Path table, double limit) throws IOException {
    List<String> lines = Files.readAllLines(table);
    return TableCheck.check(table.getFileName().toString(), lines.subList(1, lines.size()), limit);
  }

  private static List<Path> tablesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".csv")).sorted().toList();
    }
  }
}
