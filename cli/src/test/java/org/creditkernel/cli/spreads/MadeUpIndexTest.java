package org.creditkernel.cli.spreads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The twin of {@link PublishedTablesTest}: two downloads, whose difference has a known law. */
class MadeUpIndexTest {
  private static final int DAYS = 3000;
  private static final double ALPHA = 2;
  private static final double THETA = -4.2;
  private static final double SIGMA = 0.3;
  private static final double LAMBDA = 25;
  private static final double SIZE = 0.08;

  @TempDir Path folder;

  @Test
  void theFitCoversTheLawThatMadeTheSpreads() throws IOException {
    StringBuilder index = new StringBuilder("observation_date,INDEX\n");
    StringBuilder treasury = new StringBuilder("observation_date,DGS10\n1989-12-29,\n");
    Random random = new Random(1);
    LocalDate date = LocalDate.of(1990, 1, 1);
    double logSpread = THETA;
    double sum = 0;
    for (int day = 0; day < DAYS; day++) {
      double spread = 100 * StrictMath.exp(logSpread);
      double rate = 5 + StrictMath.sin(day / 100.0);
      sum += spread;
      index.append(date).append(',').append(rate + spread).append('\n');
      treasury.append(date).append(',').append(rate).append('\n');
      date = date.plusDays(date.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
      logSpread +=
          ALPHA * (THETA - logSpread) / 250 + SIGMA / Math.sqrt(250) * random.nextGaussian();
      if (random.nextDouble() < LAMBDA / 250) {
        logSpread += random.nextBoolean() ? SIZE : -SIZE;
      }
    }
    Run.of(
            "spreads",
            Files.writeString(folder.resolve("index.csv"), index),
            "--minus",
            Files.writeString(folder.resolve("treasury.csv"), treasury),
            "--paths",
            100,
            "--out",
            folder)
        .succeeded();
    Json fit = JsonReader.parse("fit.json", Files.readString(folder.resolve("fit.json")));
    assertEquals(DAYS, fit.get("summary").get("observations").number());
    assertEquals(sum / DAYS, fit.get("summary").get("mean").number(), 1e-12);
    for (String model : List.of("ckls", "ornstein_uhlenbeck", "jump", "asymmetric_jump")) {
      assertEquals("true", fit.get(model).get("converged").text(), model);
    }
    Json jump = fit.get("jump");
    Map.of("alpha", ALPHA, "theta", THETA, "sigma", SIGMA, "lambda", LAMBDA, "size", SIZE)
        .forEach(
            (name, truth) ->
                assertEquals(
                    truth,
                    jump.get(name).number(),
                    3 * jump.get("standard_errors").get(name).number(),
                    name));
    assertTrue(fit.get("no_jump").get("likelihood_ratio").get("p_value").number() < 1e-10);
    assertTrue(jump.get("likelihood_ratio").get("p_value").number() > 0.05);
  }
}
