package org.creditkernel.cli.spreads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadsCommandTest {
  @TempDir Path folder;

  @Test
  void studiesTheExample() throws IOException {
    Run run =
        run(
                Run.example("spread-yields.csv"),
                "--column",
                "baa",
                "--minus-column",
                "treasury",
                "--versus-column",
                "aaa",
                "--horizon",
                "6M",
                "--level",
                "250bp",
                "--strike",
                "1.8",
                "--rate",
                "4%",
                "--write-paths",
                2)
            .succeeded();
    Json fit = fit();
    // The example was simulated with 30 jumps a year of size 0.05.
    assertEquals(30, fit.get("jump").get("lambda").number(), 10);
    assertEquals(0.05, fit.get("jump").get("size").number(), 0.005);
    assertEquals(fit.get("ckls").get("alpha").number(), run.numbers("estimate")[0]);
    Json outlook = fit.get("outlook").get("jump");
    assertEquals(2.5, outlook.get("reach").elements().get(0).get("level").number());
    Json options = outlook.get("options").elements().get(0);
    assertEquals(
        Math.exp(-0.02) * (outlook.get("forecast").get("mean").numbers()[24] - 1.8),
        options.get("call").get("value").number() - options.get("put").get("value").number(),
        1e-12);
    assertTrue(fit.get("outlook").get("crossing").get("correlation").number() > 0.6);
    assertEquals(1 + 3 * 2 * 126, Files.readAllLines(folder.resolve("out/paths.csv")).size());
    String page = Files.readString(folder.resolve("out/report.html"));
    assertTrue(page.contains("not market prices"));
    assertFalse(page.contains("NaN"));
  }

  @Test
  void subtractsOnCommonDatesInAnyOrder() throws IOException {
    double[] spreads = wander(120);
    Path yields = file("yields.csv", "<b>corporate", 120, 1, t -> t % 7 + spreads[t]);
    Path benchmark = file("benchmark.csv", "treasury", 100, 1, t -> t % 7);
    List<String> lines = new ArrayList<>(Files.readAllLines(benchmark));
    lines.set(1, "2020-01-01,.");
    Collections.reverse(lines.subList(1, lines.size()));
    Files.write(benchmark, lines);
    run(yields, "--minus", benchmark).succeeded();
    assertEquals(99, fit().get("summary").get("observations").number());
    assertEquals(
        Arrays.stream(spreads, 1, 100).sum() / 99,
        fit().get("summary").get("mean").number(),
        1e-12);
    assertFalse(Files.readString(folder.resolve("out/report.html")).contains("<b>"));
  }

  @Test
  void aSpreadOfZeroStopsOnlyTheLogModel() throws IOException {
    double[] spreads = wander(100);
    Path file = file("zero.csv", "spread", 100, 1, t -> spreads[t] - spreads[0]);
    run(file).refused("zero.csv, row 2", "2020-01-01", "zero or less", "--jumps none");
    assertFalse(Files.exists(folder.resolve("out")));
    assertTrue(run(file, "--jumps", "none").succeeded().err().contains("exactly 0"));
    assertFalse(fit().has("jump"));
    assertEquals(0, fit().get("ckls").get("gamma").number());
  }

  @Test
  void namesTheCauseOfABadSeries() throws IOException {
    double[] spreads = wander(100);
    Path good = file("good.csv", "spread", 100, 1, t -> spreads[t]);
    run(file("flat.csv", "spread", 100, 1, t -> 1.25)).refused("flat.csv", "constant");
    run(good, "--minus", good).refused("constant");
    run(good, "--to", "2020-01-10").refused("good.csv", "too few observations (10)");
    run(good, "--minus", Files.writeString(folder.resolve("old.csv"), "date,y\n1999-01-04,1\n"))
        .refused("old.csv", "no date in common");
    run(Run.example("spread-yields.csv")).refused("3 columns", "--column");
    run(Files.writeString(good, Files.readString(good) + "2020-01-05,1.5\n"))
        .refused("duplicate date 2020-01-05");
  }

  @ParameterizedTest
  @CsvSource({
    "--horizon, 0",
    "--horizon, 250",
    "--paths, 5",
    "--write-paths, -1",
    "--rate, 4",
    "--level, NaN",
    "--strike, 1e9",
    "--start, 0",
    "--bandwidth, 0",
    "--jumps, many",
    "--versus-start, 1"
  })
  void refusesABadOption(String option, String value) {
    run(Run.example("spread-yields.csv"), "--column", "baa", option, value).refused(option);
  }

  @Test
  void warnsOfMonthlyDatesAndOfBasisPoints() throws IOException {
    double[] spreads = wander(100);
    Path file = file("monthly.csv", "spread", 100, 30, t -> 100 * spreads[t]);
    String warnings = run(file).succeeded().err();
    assertTrue(warnings.contains("30 days apart") && warnings.contains("--unit bp"), warnings);
    double mean = fit().get("summary").get("mean").number();
    assertFalse(run(file, "--unit", "bp").succeeded().err().contains("--unit"));
    assertEquals(mean / 100, fit().get("summary").get("mean").number(), 1e-12);
  }

  private Run run(Object... args) {
    boolean setsPaths = List.of(args).contains("--paths");
    return Run.of(
        Stream.of(
                List.of("spreads", "--out", folder.resolve("out")),
                List.of(args),
                setsPaths ? List.of() : List.of("--paths", 500))
            .flatMap(List::stream)
            .toArray());
  }

  private Json fit() throws IOException {
    return JsonReader.parse("fit.json", Files.readString(folder.resolve("out/fit.json")));
  }

  private static double[] wander(int count) {
    Random random = new Random(1);
    double[] spreads = new double[count];
    for (int t = 0; t < count; t++) {
      spreads[t] = t == 0 ? 2 : 0.2 + 0.9 * spreads[t - 1] + 0.05 * random.nextGaussian();
    }
    return spreads;
  }

  private Path file(String name, String heading, int rows, int daysApart, IntToDoubleFunction value)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of("date," + heading));
    for (int t = 0; t < rows; t++) {
      lines.add(
          LocalDate.of(2020, 1, 1).plusDays((long) t * daysApart) + "," + value.applyAsDouble(t));
    }
    return Files.write(folder.resolve(name), lines);
  }
}
