package org.creditkernel.model.rating;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.function.Executable;

/** Generators for tests, with ratings named R0, R1 and so on. */
public final class Generators {
  private Generators() {}

  /** Three ratings, of which the best cannot default directly. */
  public static RatingGenerator ordinary() {
    return of(new double[][] {{0, 0.09, 0.01, 0}, {0.05, 0, 0.08, 0.01}, {0.01, 0.1, 0, 0.2}});
  }

  /** Each rating leads to the next, and the last to the first; only the first can default. */
  public static RatingGenerator cycle(int ratings, double intensity, double toDefault) {
    double[][] rows = new double[ratings][ratings + 1];
    for (int i = 0; i < ratings; i++) {
      rows[i][(i + 1) % ratings] = intensity;
    }
    rows[0][ratings] = toDefault;
    return of(rows);
  }

  /** Each rating leads to the next, and the last to default: one Jordan block. */
  public static RatingGenerator ladder(int ratings, double intensity) {
    double[][] rows = new double[ratings][ratings + 1];
    for (int i = 0; i < ratings; i++) {
      rows[i][i + 1] = intensity;
    }
    return of(rows);
  }

  /** Moves that are rarer the farther they go, with some missing. */
  static RatingGenerator random(int ratings, Random random) {
    double[][] rows = new double[ratings][ratings + 1];
    for (int i = 0; i < ratings; i++) {
      for (int j = 0; j <= ratings; j++) {
        boolean missing = j != i + 1 && random.nextInt(4) == 0;
        rows[i][j] = missing ? 0 : 0.5 * random.nextDouble() * Math.pow(0.4, Math.abs(i - j));
      }
    }
    return of(rows);
  }

  /** Fills in the diagonal. */
  static RatingGenerator of(double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      rows[i][i] = 0;
      rows[i][i] = -Arrays.stream(rows[i]).sum();
    }
    return RatingGenerator.of(names(rows.length), new DMatrixRMaj(rows));
  }

  static List<String> names(int ratings) {
    return IntStream.range(0, ratings).mapToObj(i -> "R" + i).toList();
  }

  /** Asserts that a call is refused with a message that holds the cause. */
  public static void assertRefused(String cause, Executable call) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, call).getMessage());
    assertTrue(message.contains(cause), message);
  }
}
