package org.creditkernel.reference.kummer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.reference.Fork;
import org.creditkernel.reference.OutsideData;
import org.creditkernel.reference.Tables;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Every form of M against tables, on both back ends. */
public final class KummerTablesTest {
  /** Repeats the checks in another JVM: of the tables that are named, or else of our own. */
  public static void main(String[] tables) throws IOException {
    System.out.println(checkAll(List.of(tables)));
  }

  @Test
  void tablesHoldWithTheSameBitsOnTheScalarBackEnd() throws Exception {
    checkOnBothBackEnds(List.of());
  }

  @Test
  @Tag("market-data")
  void soDoTheSevenOutsideTables() throws Exception {
    List<Path> tables = tablesIn(OutsideData.at("reference/kummer"));
    assertEquals(7, tables.size());
    checkOnBothBackEnds(tables.stream().map(Path::toString).toList());
  }

  /** The tables that benchmarks/accuracy/run writes with Arb. */
  @Test
  @Tag("sweep")
  @EnabledIfSystemProperty(named = "kummer.sweep", matches = ".+")
  void sweep() throws IOException {
    List<Path> tables = tablesIn(Path.of(System.getProperty("kummer.sweep")));
    assertFalse(tables.isEmpty());
    Assertions.assertAll(tables.stream().map(table -> () -> check(table, TableCheck.PROMISE)));
  }

  private static void checkOnBothBackEnds(List<String> tables) throws Exception {
    String hashes = checkAll(tables);
    ProcessBuilder scalar =
        new ProcessBuilder(
            Fork.JAVA.toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            Fork.CLASS_PATH,
            KummerTablesTest.class.getName());
    scalar.command().addAll(tables);
    String output = Fork.output(scalar);
    assertTrue(output.contains(hashes), output + " differs from " + hashes);
  }

  private static String checkAll(List<String> tables) throws IOException {
    List<Integer> hashes = new ArrayList<>();
    for (String table : tables) {
      hashes.add(check(Path.of(table), TableCheck.AIM));
    }
    if (tables.isEmpty()) {
      for (String region : KummerTables.regions()) {
        hashes.add(TableCheck.check(region, Tables.lines("kummer", region), TableCheck.AIM));
      }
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
