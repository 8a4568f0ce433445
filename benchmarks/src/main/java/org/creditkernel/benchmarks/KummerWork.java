package org.creditkernel.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.special.Kummer;

/** Kummer's function. A peer reads all the a, then all the b, then all the z. */
final class KummerWork {
  private static final int PAIRS = 32;
  private static final int ARGUMENTS = 4096;

  private KummerWork() {}

  static Workload single(String region) {
    double[][] points = KummerPoints.of(region);
    double[] out = new double[points[0].length];
    Runnable work =
        () -> {
          for (int i = 0; i < out.length; i++) {
            out[i] = Kummer.m(points[0][i], points[1][i], points[2][i]);
          }
        };
    return new Workload(out.length, joined(points), work, () -> out);
  }

  static Workload arrays(String region) {
    double[][] points = KummerPoints.of(region);
    double[] out = new double[points[0].length];
    return new Workload(
        out.length,
        joined(points),
        () -> Kummer.m(points[0], points[1], points[2], out),
        () -> out);
  }

  /** The preparation is done once, and is not timed. */
  static Workload prepared() {
    double[][] pairs = KummerPoints.of("bond");
    SplittableRandom random = new SplittableRandom(2);
    double[] z = new double[ARGUMENTS];
    Arrays.setAll(z, i -> -KummerPoints.logUniform(random, 0.01, 5000));
    var functions =
        IntStream.range(0, PAIRS).mapToObj(i -> Kummer.of(pairs[0][i], pairs[1][i])).toList();
    double[][] out = new double[PAIRS][ARGUMENTS];
    double[][] points = new double[3][PAIRS * ARGUMENTS];
    Arrays.setAll(points[0], i -> pairs[0][i / ARGUMENTS]);
    Arrays.setAll(points[1], i -> pairs[1][i / ARGUMENTS]);
    Arrays.setAll(points[2], i -> z[i % ARGUMENTS]);
    Runnable work =
        () -> {
          for (int i = 0; i < PAIRS; i++) {
            functions.get(i).m(z, out[i]);
          }
        };
    return new Workload(PAIRS * ARGUMENTS, joined(points), work, () -> joined(out));
  }

  static double[] joined(double[]... rows) {
    return Stream.of(rows).flatMapToDouble(Arrays::stream).toArray();
  }
}
