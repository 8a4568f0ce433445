package org.creditkernel.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.special.Kummer;
import org.creditkernel.special.PreparedKummer;

/** Kummer's function. A peer reads all the a, then all the b, then all the z. */
final class KummerWork {
  private static final int FITS = 40;
  private static final int MONTHS = 132;
  private static final double[] YEARS = {1, 2, 3, 5, 7, 10, 30};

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

  /**
   * Steps of Hurd and Yi's (2008) calibration: each draws an inverse-CIR model, and needs M for 132
   * months of 7 yields (their Lemma 10.1). The first count of those z are taken.
   */
  static Workload fresh(int count) {
    SplittableRandom random = new SplittableRandom(3);
    int steps = FITS * MONTHS * YEARS.length / count;
    double[][] pairs = new double[2][steps];
    double[][] z = new double[steps][count];
    for (int step = 0; step < steps; step++) {
      double sigma = KummerPoints.logUniform(random, 0.05, 3);
      double variance = sigma * sigma;
      double speed = KummerPoints.logUniform(random, 0.01, 3);
      double drift = Math.max(speed / random.nextDouble(0.02, 0.1), 1.01 * variance);
      double root = Math.sqrt((2 * drift - variance) * (2 * drift - variance) + 8 * variance);
      pairs[0][step] = (root - 2 * drift + variance) / (2 * variance);
      pairs[1][step] = root / variance + 1;
      double state = 0;
      for (int i = 0; i < count; i++) {
        int maturity = i % YEARS.length;
        state = maturity == 0 ? 1 / KummerPoints.logUniform(random, 0.01, 0.08) : state;
        z[step][i] = -2 * speed * state / (variance * StrictMath.expm1(speed * YEARS[maturity]));
      }
    }
    return prepared(pairs, z, i -> Kummer.of(pairs[0][i], pairs[1][i]));
  }

  /** Each of a few pairs is prepared, and serves a million unsorted z in calls of 4,096. */
  static Workload kept() {
    double[][] pairs = KummerPoints.of("bond");
    double[] z = unsorted(-0.01, -5000);
    int count = 32;
    int calls = 256;
    double[][] out = new double[count][z.length];
    Runnable work =
        () -> {
          for (int i = 0; i < count; i++) {
            PreparedKummer function = Kummer.of(pairs[0][i], pairs[1][i]);
            for (int call = 0; call < calls; call++) {
              function.m(z, out[i]);
            }
          }
        };
    double[][] rows = IntStream.range(0, count).mapToObj(i -> z).toArray(double[][]::new);
    return new Workload(
        count * calls * z.length, calls, points(pairs, rows), work, () -> joined(out));
  }

  /** The polynomials are fitted once, which is not timed. */
  static Workload fitted() {
    double[][] pairs = KummerPoints.of("small");
    double[] z = unsorted(0.01, 50);
    var functions =
        IntStream.range(0, 32).mapToObj(i -> Kummer.of(pairs[0][i], pairs[1][i])).toList();
    return prepared(pairs, functions.stream().map(f -> z).toArray(double[][]::new), functions::get);
  }

  private static double[] unsorted(double from, double to) {
    SplittableRandom random = new SplittableRandom(2);
    double[] z = new double[4096];
    Arrays.setAll(z, i -> from * KummerPoints.logUniform(random, 1, to / from));
    return z;
  }

  private static Workload prepared(
      double[][] pairs, double[][] z, IntFunction<PreparedKummer> function) {
    double[][] out = new double[z.length][z[0].length];
    Runnable work =
        () -> {
          for (int i = 0; i < z.length; i++) {
            function.apply(i).m(z[i], out[i]);
          }
        };
    return new Workload(z.length * z[0].length, points(pairs, z), work, () -> joined(out));
  }

  /** Returns what a peer reads for a row of z at each pair. */
  private static double[] points(double[][] pairs, double[][] z) {
    int each = z[0].length;
    double[][] parameters = new double[2][z.length * each];
    Arrays.setAll(parameters[0], i -> pairs[0][i / each]);
    Arrays.setAll(parameters[1], i -> pairs[1][i / each]);
    return joined(parameters[0], parameters[1], joined(z));
  }

  static double[] joined(double[]... rows) {
    return Stream.of(rows).flatMapToDouble(Arrays::stream).toArray();
  }
}
