package org.creditkernel.model.rating;

import static org.creditkernel.model.rating.Generators.assertRefused;
import static org.creditkernel.model.rating.Generators.names;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class GeneratorEstimateTest {
  private static TransitionMatrix yearly(double[][] rows) {
    return TransitionMatrix.of(names(rows.length), new DMatrixRMaj(rows), 1);
  }

  @Test
  void theGeneratorIsPerYearWhateverTheHorizon() {
    Random random = new Random(2);
    for (RatingGenerator generator :
        List.of(
            Generators.random(7, random),
            Generators.random(20, random),
            Generators.cycle(3, 0.4, 0.1),
            Generators.ladder(4, 0.3))) {
      for (double horizon : new double[] {0.25, 1, 5}) {
        GeneratorEstimate estimate =
            GeneratorEstimate.of(
                TransitionMatrix.of(generator.ratings(), generator.transitions(horizon), horizon));
        assertArrayEquals(
            generator.intensities().data, estimate.generator().intensities().data, 1e-13);
        assertEquals(0, estimate.probabilityError(), 1e-13);
      }
    }
  }

  /** R0 reaches default in two moves, yet never does within the year: no generator is exact. */
  @Test
  void negativeIntensitiesAreRepairedAndReported() {
    TransitionMatrix matrix = yearly(new double[][] {{0.9, 0.1, 0}, {0, 0.8, 0.2}});
    double down = 0.1 * Math.log(0.9 / 0.8) / (0.9 - 0.8);
    double deficit = down + Math.log(0.9);
    GeneratorEstimate diagonal = GeneratorEstimate.of(matrix, Repair.DIAGONAL);
    assertEquals(1, diagonal.negativeEntries());
    assertEquals(deficit, diagonal.intensityChange(), 1e-15);
    assertEquals(down, diagonal.generator().intensity(0, 1), 1e-15);
    assertEquals(
        diagonal.generator().defaultProbability("R0", 1), diagonal.probabilityError(), 2e-3);
    assertEquals(
        down - deficit / 2,
        GeneratorEstimate.of(matrix, Repair.NEAREST).generator().intensity(0, 1),
        1e-15);
    assertEquals(
        down * (1 - deficit / (down - Math.log(0.9))),
        GeneratorEstimate.of(matrix).generator().intensity(0, 1),
        1e-15);
  }

  @Test
  void roundedRowsAreRescaledAndReported() {
    TransitionMatrix matrix = yearly(new double[][] {{0.9, 0.08, 0.0198}, {0.1, 0.8, 0.1001}});
    assertEquals(2e-4, matrix.rowSumError(), 1e-15);
    assertEquals(0.9 / 0.9998, matrix.probabilities().get(0, 0), 1e-15);
    assertTrue(GeneratorEstimate.of(matrix).probabilityError() < 1e-14);
  }

  @Test
  void withdrawnRatingsAreSharedOut() {
    TransitionMatrix matrix = yearly(new double[][] {{0.72, 0.08, 0.2}});
    assertEquals(-Math.log(0.9), GeneratorEstimate.of(matrix).generator().intensity(0, 1), 1e-15);
  }

  @Test
  void countsGiveTheCohortAndDurationEstimates() {
    DMatrixRMaj counts = new DMatrixRMaj(new double[][] {{90, 8, 2}, {5, 40, 5}});
    assertEquals(0.1, TransitionMatrix.ofCounts(names(2), counts, 1).probabilities().get(1, 2));
    RatingGenerator generator = RatingGenerator.ofMoves(names(2), counts, 100, 40);
    assertArrayEquals(
        new double[] {-0.1, 0.08, 0.02, 0.125, -0.25, 0.125, 0, 0, 0},
        generator.intensities().data,
        1e-16);
    assertEquals(0.375, generator.withRiskPremia(2, 3).intensity(1, 2));
  }

  @Test
  void aLadderHasErlangsLaw() {
    double x = 0.3 * 7;
    assertEquals(
        1 - Math.exp(-x) * (1 + x + x * x / 2),
        Generators.ladder(3, 0.3).defaultProbability("R0", 7),
        1e-15);
  }

  @Test
  void badTablesAreRefusedByCause() {
    assertRefused(
        "no real logarithm",
        () -> GeneratorEstimate.of(yearly(new double[][] {{0.2, 0.7, 0.1}, {0.7, 0.2, 0.1}})));
    assertRefused("sum to 0.9", () -> yearly(new double[][] {{0.8, 0.1}}));
    assertRefused("not negative", () -> yearly(new double[][] {{1.1, -0.1}}));
    assertRefused("NaN", () -> yearly(new double[][] {{Double.NaN, 0.1}}));
    assertRefused("unknown rating", () -> Generators.ordinary().defaultProbability("AAA", 1));
    assertRefused("horizon", () -> Generators.ordinary().transitions(Double.NaN));
    assertRefused("risk premium", () -> Generators.ordinary().withRiskPremia(1, 0, 1));
  }
}
