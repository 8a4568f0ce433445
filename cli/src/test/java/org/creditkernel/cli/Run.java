package org.creditkernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One run of the command line in this JVM, and what it printed. */
public record Run(int status, String out, String err) {
  /** Runs a command; paths and numbers are passed as their strings. */
  public static Run of(Object... args) {
    return withInput("", args);
  }

  /** Runs a command with this text as its standard input, the file {@code -}. */
  public static Run withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  /** Runs a command with these bytes as its standard input. */
  public static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, UTF_8),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns a file of docs/examples. */
  public static Path example(String name) {
    return Path.of(System.getProperty("project.root"), "docs/examples", name);
  }

  /** Returns a file of real market data, for a test that is tagged {@code market-data}. */
  public static Path marketData(String name) {
    Path folder = Path.of(System.getProperty("market.data", "../shared"));
    Path file = Path.of(System.getProperty("project.root")).resolve(folder).resolve("data/" + name);
    assertTrue(Files.exists(file), file + " is missing");
    return file;
  }

  /** Asserts success, and returns this run. */
  public Run succeeded() {
    assertEquals(0, status, err);
    return this;
  }

  /** Asserts exit 2, no results, and one line besides warnings that holds all the fragments. */
  public void refused(String... fragments) {
    assertEquals(2, status, out + err);
    assertEquals("", out);
    List<String> lines = err.lines().filter(line -> !line.startsWith("warning: ")).toList();
    assertEquals(1, lines.size(), err);
    for (String fragment : fragments) {
      assertTrue(lines.get(0).contains(fragment), () -> "no \"" + fragment + "\" in: " + err);
    }
  }

  /** Asserts success, and returns a column of the CSV that was printed. */
  public List<String> texts(String column) {
    return CsvReader.builder().ofNamedCsvRecord(succeeded().out).stream()
        .map(row -> row.getField(column))
        .toList();
  }

  /** Like {@link #texts}, as numbers; an empty cell is NaN. */
  public double[] numbers(String column) {
    return texts(column).stream()
        .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
        .toArray();
  }
}
