package org.creditkernel.cli.ratings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationEstimatesTest {
  private static final Path HISTORIES = Run.example("rating-histories.csv");

  /** By hand: eight years in A with one move, and twelve in B with one default. */
  @Test
  void censoredFirmsAddTimeAtRiskAndNoMove() {
    Run run =
        Run.of("ratings", HISTORIES, "--histories", "--names", "A,B", "--to", "2024-01-01")
            .succeeded();
    assertArrayEquals(new double[] {1 / 8.0, -1 / 12.0, 0}, run.numbers("B"), 1e-15);
    assertArrayEquals(new double[] {0, 1 / 12.0, 0}, run.numbers("default"), 1e-15);
    Run late =
        Run.of(
            "ratings",
            HISTORIES,
            "--histories",
            "--names",
            "A,B",
            "--from",
            "2019-01-01",
            "--to",
            "2020-01-01");
    assertEquals(365.25 / 365, late.succeeded().numbers("default")[1], 1e-15);
    Run.of("ratings", HISTORIES, "--histories", "--names", "A").refused("rating B");
    Run.of("ratings", HISTORIES, "--histories", "--names", "A,B,C").refused("no firm spent time");
  }

  @Test
  void aFirmIsTheSameInAnotherLetterCase(@TempDir Path folder) throws IOException {
    Path typed =
        Files.writeString(
            folder.resolve("typed.csv"),
            Files.readString(HISTORIES).replaceFirst("north", "North"));
    Run run = Run.of("ratings", typed, "--histories", "--names", "A,B", "--to", "2024-01-01");
    assertEquals(1 / 8.0, run.succeeded().numbers("B")[0], 1e-15);
  }

  @Test
  void spreadsThatFallWithTheRateGiveItNoWeight() {
    String spreads =
        "rating,maturity,spread,r\nA,5,100bp,2%\nBBB,5,200bp,2%\nA,5,80bp,5%\nBBB,5,150bp,5%\n";
    Path model = Run.example("lando.json");
    Run run = Run.withInput(spreads, "ratings", model, "--fit-scale", "-").succeeded();
    assertEquals(0, run.numbers("weight")[1]);
    assertTrue(run.numbers("weight")[0] > 1);
    Run slip = Run.withInput(spreads.replace("%", ""), "ratings", model, "--fit-scale", "-");
    assertTrue(slip.err().contains("check the units"), slip.err());
  }

  @Test
  void spreadsByRatingGiveBackTheScaleThatMadeThem(@TempDir Path folder) throws IOException {
    Path truth = Run.example("lando.json");
    String spreads = Run.of("ratings", truth, "--defaults", "1,5").succeeded().out();
    Files.copy(Run.example("transitions.csv"), folder.resolve("transitions.csv"));
    Path guess =
        Files.writeString(
            folder.resolve("guess.json"),
            Files.readString(truth).replace("0.5, \"r\": 30", "2, \"r\": 5"));
    Run fit = Run.withInput(spreads, "ratings", guess, "--fit-scale", "-").succeeded();
    assertArrayEquals(new double[] {0.5, 30}, fit.numbers("weight"), 1e-4);
    Run flat =
        Run.withInput(
            "rating,maturity,spread\nBB,5,0.02\nBB,5,0.021\n",
            "ratings",
            guess,
            "--fit-scale",
            "-");
    assertTrue(flat.succeeded().err().contains("cannot identify"), flat.err());
  }
}
