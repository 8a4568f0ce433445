package org.creditkernel.cli.spreads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Moody's spreads against Tables 1 to 4 of Prigent, Renault and Scaillet, and an independent fit.
 */
@Tag("market-data")
class PublishedTablesTest {
  private static final String CKLS = "alpha beta sigma gamma";
  private static final String JUMP = "alpha theta sigma lambda size";
  private static final String SUMMARY = "mean sd minimum maximum skewness kurtosis dickey_fuller";

  /** For the same days, to five digits. */
  private static final double SAME_DATA = 1e-4;

  /** The paper has five days fewer, and prints some figures to two digits. */
  private static final double PAPER = 0.035;

  @TempDir Path folder;

  @Test
  void aaa() throws IOException {
    Json fit = fit("DAAA.csv", "2000-03");
    assertClose(fit.get("summary"), "observations mean sd", SAME_DATA, 3566, 1.04046, 0.27890);
    assertClose(fit.get("jump"), JUMP, SAME_DATA, 2.7880, -4.4847, 0.39716, 44.797, 0.080118);
    assertClose(fit.get("summary"), SUMMARY, PAPER, 1.04, 0.28, 0.31, 1.96, 0.363, 2.719, -4.392);
    assertClose(fit.get("ckls"), CKLS, PAPER, 0.0116, -0.0110, 0.0416, 0);
    assertClose(
        fit.get("ckls").get("standard_errors"),
        "alpha beta sigma",
        PAPER,
        0.00270,
        0.00251,
        0.00049);
    assertClose(fit.get("ornstein_uhlenbeck"), "alpha beta sigma", PAPER, 2.916, -2.768, 0.662);
    assertClose(fit.get("jump"), JUMP, PAPER, 2.828, -4.489, 0.397, 44.879, 0.0801);
    assertClose(
        fit.get("jump").get("standard_errors"),
        "theta sigma lambda size",
        PAPER,
        0.0496,
        0.0098,
        3.4026,
        0.0026);
    assertJumpsAreSymmetric(fit, 0.0751, 0.0806);
  }

  @Test
  void baa() throws IOException {
    Json fit = fit("DBAA.csv", "2000-03");
    assertClose(fit.get("ckls"), CKLS, SAME_DATA, 0.013153, -0.0068866, 0.023233, 0.94010);
    assertClose(fit.get("summary"), SUMMARY, PAPER, 1.91, 0.38, 1.16, 3.16, 0.751, 3.007, -3.470);
    assertClose(fit.get("ckls"), CKLS, PAPER, 0.0133, -0.0071, 0.0232, 0.9395);
    assertClose(
        fit.get("ckls").get("standard_errors"), CKLS, PAPER, 0.00368, 0.00202, 0.00098, 0.06418);
    assertClose(fit.get("nested").get("brennan_schwartz"), CKLS, PAPER, 0.0134, -0.0070, 0.0224, 1);
    assertClose(fit.get("jump"), JUMP, PAPER, 1.048, -3.975, 0.224, 34.337, 0.0405);
    assertClose(
        fit.get("jump").get("standard_errors"),
        "theta sigma lambda size",
        PAPER,
        0.0709,
        0.0060,
        3.8850,
        0.0018);
    assertJumpsAreSymmetric(fit, 0.0401, 0.0418);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DAAA.csv", "DBAA.csv"})
  void fortyYearsFit(String index) throws IOException {
    Json fit = fit(index, "2025");
    assertTrue(fit.get("summary").get("observations").number() > 9900);
    for (String model : List.of("ckls", "ornstein_uhlenbeck", "jump", "asymmetric_jump")) {
      assertEquals("true", fit.get(model).get("converged").text(), model);
    }
  }

  /** The paper prints these two sizes under each other's names. */
  private static void assertJumpsAreSymmetric(Json fit, double up, double down) {
    assertClose(fit.get("asymmetric_jump"), "up down", 0.002, up, down);
    assertTrue(fit.get("no_jump").get("likelihood_ratio").get("p_value").number() < 1e-10);
    assertTrue(fit.get("jump").get("likelihood_ratio").get("p_value").number() > 0.05);
  }

  private static void assertClose(Json json, String keys, double tolerance, double... expected) {
    String[] names = keys.split(" ", -1);
    assertEquals(expected.length, names.length);
    for (int i = 0; i < names.length; i++) {
      assertEquals(
          expected[i], json.get(names[i]).number(), tolerance * Math.abs(expected[i]), names[i]);
    }
  }

  private Json fit(String index, String to) throws IOException {
    Run.of(
            "spreads",
            Run.marketData(index),
            "--minus",
            Run.marketData("DGS10.csv"),
            "--from",
            "1986-01",
            "--to",
            to,
            "--paths",
            100,
            "--out",
            folder)
        .succeeded();
    return JsonReader.parse("fit.json", Files.readString(folder.resolve("fit.json")));
  }
}
