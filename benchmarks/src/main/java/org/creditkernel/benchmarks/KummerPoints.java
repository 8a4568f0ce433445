package org.creditkernel.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.creditkernel.special.Kummer;

/** Points (a, b, z) with finite values of M, by region. */
final class KummerPoints {
  /** The system property that names a folder of tables to use in place of the seeded points. */
  static final String TABLES = "creditkernel.kummer.tables";

  private static final int COUNT = 2000;

  private KummerPoints() {}

  /** Returns all the a, then all the b, then all the z. */
  static double[][] of(String region) {
    String folder = System.getProperty(TABLES, "");
    Stream<double[]> all =
        folder.isEmpty() ? seeded(region) : read(Path.of(folder, region + ".csv"));
    List<double[]> points = all.filter(p -> Double.isFinite(Kummer.m(p[0], p[1], p[2]))).toList();
    double[][] columns = new double[3][points.size()];
    for (int i = 0; i < points.size(); i++) {
      for (int k = 0; k < 3; k++) {
        columns[k][i] = points.get(i)[k];
      }
    }
    return columns;
  }

  private static Stream<double[]> seeded(String region) {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> draw(region, random)).limit(COUNT);
  }

  private static double[] draw(String region, SplittableRandom random) {
    return switch (region) {
      case "bond" -> {
        // The inverse-CIR points: the part of the bond region that typical models reach.
        double a = logUniform(random, 0.02, 4);
        yield new double[] {
          a, a + 2 + logUniform(random, 0.3, 5000), -logUniform(random, 0.01, 1e5)
        };
      }
      case "small" -> uniform(random, 10, 50);
      case "medium" -> uniform(random, 100, 300);
      case "large" -> new double[] {signed(random, 10), signed(random, 10), signed(random, 1)};
      default -> throw new IllegalArgumentException("no region is named " + region);
    };
  }

  private static double[] uniform(SplittableRandom random, double ab, double z) {
    return new double[] {
      random.nextDouble(-ab, ab), random.nextDouble(-ab, ab), random.nextDouble(-z, z)
    };
  }

  private static double signed(SplittableRandom random, double least) {
    return (random.nextBoolean() ? 1 : -1) * logUniform(random, least, 1e4);
  }

  static double logUniform(SplittableRandom random, double low, double high) {
    return StrictMath.exp(random.nextDouble(StrictMath.log(low), StrictMath.log(high)));
  }

  /** A table has a header, and a, b and z as its first three columns. */
  private static Stream<double[]> read(Path table) {
    try {
      return Files.readAllLines(table).stream()
          .skip(1)
          .map(
              line ->
                  Stream.of(line.split(",", 4))
                      .limit(3)
                      .mapToDouble(Double::parseDouble)
                      .toArray());
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
