package org.creditkernel.matrix;

import static org.creditkernel.simd.internal.SquareLoops.GROUP;

import java.util.Arrays;
import org.creditkernel.simd.internal.SquareLoops;

/**
 * The Taylor polynomial of exp A − I of degree 18, in five matrix products and no solve (Bader,
 * Blanes and Casas, 2019), for one padded matrix or for a group side by side.
 *
 * <p>With each of B₁, B₅, L, N and R a combination of A, A², A³ and A⁶, and P = B₁B₅, the
 * polynomial is (P + L)(P + N) + cP + R. This is the paper's B₂ + (B₃ + A₉)A₉, with A₉ = P + B₄,
 * multiplied out so that I drops out and A itself enters with the exact weight 1: N is B₄ and L is
 * B₃ + B₄ without their constants b₀₃ and b₀₂; c = b₀₂ + 2b₀₃; R = B₂ + b₀₃(L − N) + cN.
 *
 * <p>A is halved in the weights, so its powers can be measured before the halvings are chosen.
 */
abstract class TaylorPolynomial {
  /** The most halvings that the weights can take. */
  static final int MOST_HALVINGS = 14;

  /** The first term left out is below 2^−53·‖A‖ while ‖A⁶‖^(1/6) is below this. */
  private static final double REACH = 1.09;

  private static final double OVER_REACH_TO_THE_12TH = 1 / StrictMath.pow(REACH, 12);

  /** Weights on P, A⁶, A³, A² and A, in which order the smallest terms are summed first. */
  private static final double[][] WEIGHTS = {
    // B₁ and B₅
    {
      0,
      0,
      -0.00089213849804573,
      -0.00802924648241157,
      -0.10036558103014462,
      0,
      -1.400867981820361e-05,
      -0.016936493900208172,
      -0.09233646193671186,
      0
    },
    // P + L and P + N
    {
      1, 1.957947595700098e-05, 0.02257315581805103, 0.12477411482493252, 1.6125176868819238,
      1, -1.391802575160607e-05, 0.029555257042931552, 0.06759613017704597, -0.06764045190713819
    },
    // cP + R
    {-11.148502971774368, -0.00048576227860552416, 0.16942415471701652, 0.6090714250489465, 1}
  };

  /** The power of A that each weight multiplies, where that is one of its own. */
  private static final int[] DEGREES = {0, 6, 3, 2, 1};

  private static final double[][][] HALVED = new double[MOST_HALVINGS + 1][][];

  /** A large sum is made in calls of this length, so that the JIT soon compiles their loop. */
  private static final int CHUNK = 1024;

  static {
    Arrays.setAll(HALVED, TaylorPolynomial::newWeights);
  }

  /** A, for the caller to fill. */
  final double[] a;

  /** A⁶, after {@link #formPowers}. */
  final double[] sixth;

  private final double[] square;
  private final double[] cube;
  private final double[] inner;
  private final double[] left;
  private final double[] right;
  private final int order;
  private final int used;
  private final double overSquaredNormLimit;

  /** Makes a workspace for matrices of this order, in arrays that are 0 past their used part. */
  TaylorPolynomial(int order, int size, int used) {
    this.used = used;
    this.order = order;
    a = new double[size];
    square = new double[size];
    cube = new double[size];
    sixth = new double[size];
    inner = new double[size];
    left = new double[size];
    right = new double[size];
    // The Frobenius norm of an ordinary matrix is about √order times its spectral radius.
    double normLimit = 2 + Math.sqrt(order) / 2;
    overSquaredNormLimit = 1 / (normLimit * normLimit);
  }

  /** out = x·y, in the layout of the arrays. */
  abstract void product(double[] x, double[] y, double[] out);

  /** Returns the weights for exp(A/2^halvings), which must not be changed. */
  static double[][] weights(int halvings) {
    return HALVED[halvings];
  }

  /** Returns weights for exp(A/2^halvings) that the caller may change by {@link #setHalvings}. */
  static double[][] newWeights(int halvings) {
    double[][] weights = new double[WEIGHTS.length][];
    for (int stage = 0; stage < weights.length; stage++) {
      weights[stage] = new double[WEIGHTS[stage].length * GROUP];
      for (int at = 0; at < weights[stage].length; at++) {
        int k = at / GROUP;
        weights[stage][at] = Math.scalb(WEIGHTS[stage][k], -halvings * DEGREES[k % DEGREES.length]);
      }
    }
    return weights;
  }

  /** Gives one matrix of a group its own number of halvings. */
  static void setHalvings(double[][] weights, int lane, int halvings) {
    for (int stage = 0; stage < weights.length; stage++) {
      double[] from = HALVED[halvings][stage];
      double[] to = weights[stage];
      for (int at = lane; at < to.length; at += GROUP) {
        to[at] = from[at];
      }
    }
  }

  /**
   * Returns the halvings that bring the polynomial within reach, given ‖A⁶‖². Powers often ask for
   * far fewer than the norm would (Al-Mohy and Higham, 2009).
   */
  static int halvingsForTruncation(double squaredNormOfSixth) {
    return (bitsAbove(squaredNormOfSixth * OVER_REACH_TO_THE_12TH) + 11) / 12;
  }

  /** Returns the halvings after which the products cannot cancel much, given ‖A‖². */
  final int halvingsForRounding(double squaredNorm) {
    return (bitsAbove(squaredNorm * overSquaredNormLimit) + 1) / 2;
  }

  /**
   * Returns the halvings that keep the truncation small beside every entry of the exponential of a
   * Metzler matrix, given ‖A‖². An entry may first appear in the power order − 1, so the order
   * counts as the norm does (Shao, Gao and Xue, 2014).
   */
  final int halvingsForEveryEntry(double squaredNorm) {
    return bitsAbove((order - 1 + Math.sqrt(squaredNorm)) * (1 / REACH));
  }

  /** Returns the least s ≥ 0 such that size is below 2^s, and over 1000 if it is not finite. */
  static int bitsAbove(double size) {
    return Math.max(0, Math.getExponent(size) + 1);
  }

  /** Forms A², A³ and A⁶. */
  final void formPowers() {
    product(a, a, square);
    product(square, a, cube);
    product(cube, cube, sixth);
  }

  /** out = exp(A/2^halvings) − I, for the halvings of these weights. */
  final void evaluate(double[][] weights, double[] out) {
    // P is not known yet. Its weight is zero, so any finite matrix can stand in for it.
    formFactors(weights[0], a);
    product(left, right, inner);
    formFactors(weights[1], inner);
    product(left, right, out);
    for (int from = 0; from < used; from += CHUNK) {
      int to = Math.min(used, from + CHUNK);
      SquareLoops.ACTIVE.addSum(weights[2], inner, sixth, cube, square, a, out, from, to);
    }
  }

  private void formFactors(double[] weights, double[] p) {
    for (int from = 0; from < used; from += CHUNK) {
      int to = Math.min(used, from + CHUNK);
      SquareLoops.ACTIVE.twoSums(weights, p, sixth, cube, square, a, left, right, from, to);
    }
  }
}
