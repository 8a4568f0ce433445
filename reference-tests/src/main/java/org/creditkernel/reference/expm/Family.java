package org.creditkernel.reference.expm;

import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;

/** A kind of matrix, with the sizes of entry at which it is drawn. */
enum Family {
  DENSE(1e-12, 0.01, 0.3, 1, 3, 10, 50),
  /** Dense, with a diagonal so negative that the result is tiny. */
  DECAYING(3, 30, 200, 600),
  /** Skew-symmetric: all its eigenvalues are imaginary. */
  ROTATION(1, 20, 60, 1e3, 1e8, 1e14),
  /** A Markov chain's generator, with rates spread over six orders of magnitude. */
  GENERATOR(0.1, 10, 100, 1e4, 1e9, 1e15),
  /** Dense, with rows and columns scaled by up to the size and its inverse. */
  BADLY_SCALED(10, 1e3, 1e8, 1e40),
  /** Upper triangular, with entries of this size above a diagonal near 1. */
  TRIANGULAR(1, 10, 1e3, 1e8),
  /** Lower triangular, with decay rates from 1 to the size. */
  STIFF_CHAIN(100, 1e4, 1e10, 1e30),
  /** A triangular matrix in another orthogonal basis, where its powers cancel. */
  NON_NORMAL(1, 3, 6, 12, 30, 100),
  /** The same with a zero diagonal. */
  NILPOTENT(1, 3, 6, 12, 30, 100),
  /** [[B, Σ], [Q, −B]], as in a Riccati equation over this many years. */
  HAMILTONIAN(0.25, 5, 30, 100);

  @SuppressWarnings("ImmutableEnumChecker") // It is private and never changed.
  private final double[] sizes;

  Family(double... sizes) {
    this.sizes = sizes;
  }

  double[] sizes() {
    return sizes.clone();
  }

  String region() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  double[][] draw(int order, double size, Random random) {
    double[][] normal = fill(order, (i, j) -> random.nextGaussian());
    double[] spread = random.doubles(order).map(u -> StrictMath.pow(size, u)).toArray();
    return switch (this) {
      case DENSE -> fill(order, (i, j) -> size * normal[i][j]);
      case DECAYING -> fill(order, (i, j) -> normal[i][j] - (i.equals(j) ? size : 0));
      case ROTATION -> fill(order, (i, j) -> size * (normal[i][j] - normal[j][i]) / 2);
      case GENERATOR -> generator(order, size, random);
      case BADLY_SCALED -> fill(order, (i, j) -> normal[i][j] * spread[i] / spread[j]);
      case TRIANGULAR -> triangular(normal, size, 1);
      case STIFF_CHAIN ->
          fill(order, (i, j) -> i < j ? 0 : spread[j] * (i > j ? random.nextDouble() / order : -1));
      case NON_NORMAL -> reflected(triangular(normal, size, 1), random);
      case NILPOTENT -> reflected(triangular(normal, size, 0), random);
      case HAMILTONIAN -> hamiltonian((order + 1) / 2, size, random);
    };
  }

  private static double[][] triangular(double[][] normal, double above, double diagonal) {
    return fill(normal.length, (i, j) -> i > j ? 0 : normal[i][j] * (i < j ? above : diagonal));
  }

  private static double[][] generator(int order, double size, Random random) {
    double[][] rates =
        fill(order, (i, j) -> i.equals(j) ? 0 : size * StrictMath.pow(1e-6, random.nextDouble()));
    for (int i = 0; i < order; i++) {
      double leaving = 0;
      for (double rate : rates[i]) {
        leaving += rate;
      }
      rates[i][i] = -leaving;
    }
    return rates;
  }

  /** HAH, for a random Householder reflection H. */
  private static double[][] reflected(double[][] a, Random random) {
    double[] v = random.doubles(a.length, -1, 1).toArray();
    double squared = 0;
    for (double entry : v) {
      squared += entry * entry;
    }
    double weight = 2 / squared;
    double[][] h = fill(a.length, (i, j) -> (i.equals(j) ? 1 : 0) - weight * v[i] * v[j]);
    return product(h, product(a, h));
  }

  private static double[][] hamiltonian(int factors, double years, Random random) {
    double[][] h = new double[2 * factors][2 * factors];
    double[] sigmas = random.doubles(factors, 0.05, 2).toArray();
    for (int i = 0; i < factors; i++) {
      h[i][i] = years * random.nextDouble();
      h[factors + i][factors + i] = -h[i][i];
      h[factors + i][i] = years;
      for (int j = 0; j < factors; j++) {
        h[i][factors + j] = years * sigmas[i] * sigmas[j] * (i == j ? 0.5 : 0.15);
      }
    }
    return h;
  }

  private static double[][] product(double[][] a, double[][] b) {
    return fill(
        a.length,
        (i, j) -> {
          double sum = 0;
          for (int k = 0; k < a.length; k++) {
            sum += a[i][k] * b[k][j];
          }
          return sum;
        });
  }

  private static double[][] fill(int order, ToDoubleBiFunction<Integer, Integer> entry) {
    double[][] matrix = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        matrix[i][j] = entry.applyAsDouble(i, j);
      }
    }
    return matrix;
  }
}
