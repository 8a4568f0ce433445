package org.creditkernel.matrix;

import java.util.Arrays;
import org.creditkernel.simd.internal.Loops;

/**
 * The Taylor polynomial of exp A − I of degree 18, in five matrix products and no solve (Bader,
 * Blanes and Casas, 2019). Its backward error is below 2^−53 while A is within {@link #REACH}.
 *
 * <p>With each of B₁, B₅, L, N and R a combination of A, A², A³ and A⁶, and P = B₁B₅, the
 * polynomial is (P + L)(P + N) + cP + R. This is the paper's B₂ + (B₃ + A₉)A₉, with A₉ = P + B₄,
 * multiplied out so that I drops out and A itself enters with the exact weight 1: N is B₄ and L is
 * B₃ + B₄ without their constants b₀₃ and b₀₂; c = b₀₂ + 2b₀₃; R = B₂ + b₀₃(L − N) + cN.
 */
final class TaylorPolynomial {
  /** The bound on ‖A‖, or on both ‖A²‖^(1/2) and ‖A³‖^(1/3). */
  static final double REACH = 1.09;

  // Weights on (P + L)(P + N), P, A⁶, A³, A² and A: the smallest terms are summed first.
  private static final double[] B1_AND_B5 = {
    0,
    0,
    0,
    -0.00089213849804573,
    -0.00802924648241157,
    -0.10036558103014462,
    0,
    0,
    -1.400867981820361e-05,
    -0.016936493900208172,
    -0.09233646193671186,
    0
  };
  private static final double[] P_PLUS_L_AND_N = {
    0, 1, 1.957947595700098e-05, 0.02257315581805103, 0.12477411482493252, 1.6125176868819238,
    0, 1, -1.391802575160607e-05, 0.029555257042931552, 0.06759613017704597, -0.06764045190713819
  };
  private static final double[] WHOLE = {
    1, -11.148502971774368, -0.00048576227860552416, 0.16942415471701652, 0.6090714250489465, 1
  };
  private static final int TERMS = 6;
  private static final int[] IN_ORDER = {0, 1, 2, 3, 4, 5};

  /** The power of A that each weight multiplies, where that is one of its own. */
  private static final int[] DEGREES = {0, 0, 6, 3, 2, 1};

  /**
   * Up to this many halvings are taken in the weights, which is as exact and saves three passes.
   */
  private static final int MOST_IN_WEIGHTS = 8;

  private static final double[][][] HALVED = new double[MOST_IN_WEIGHTS + 1][][];

  static {
    Arrays.setAll(
        HALVED,
        s -> new double[][] {halved(B1_AND_B5, s), halved(P_PLUS_L_AND_N, s), halved(WHOLE, s)});
  }

  private final Padded shape;
  private final double[] a;
  private final double[] square;
  private final double[] cube;
  private final double[] sixth;
  private final double[] inner;
  private final double[] outer;
  private final double[] left;
  private final double[] right;
  private final double[][] terms;

  /** Makes a workspace for the matrices that the caller will put in {@code a}. */
  TaylorPolynomial(Padded shape, double[] a) {
    this.shape = shape;
    this.a = a;
    square = shape.zeros();
    cube = shape.zeros();
    sixth = shape.zeros();
    inner = shape.zeros();
    outer = shape.zeros();
    left = shape.zeros();
    right = shape.zeros();
    terms = new double[][] {outer, inner, sixth, cube, square, a};
  }

  private static double[] halved(double[] weights, int halvings) {
    double[] halved = new double[weights.length];
    Arrays.setAll(halved, k -> Math.scalb(weights[k], -halvings * DEGREES[k % TERMS]));
    return halved;
  }

  /** Forms A² and A³, which the other methods need. */
  void formPowers() {
    shape.product(a, a, square);
    shape.product(square, a, cube);
  }

  /**
   * Returns a power of two's exponent s such that A/2^s is in reach. It is judged on the powers,
   * which for a matrix far from normal is much less than the norm asks (Al-Mohy and Higham, 2009).
   */
  int halvingsFromPowers() {
    double cubeNorm = shape.norm(cube);
    if (cubeNorm == 0) {
      return 0;
    }
    int bySquare = bitsAbove(shape.norm(square), REACH * REACH);
    int byCube = bitsAbove(cubeNorm, REACH * REACH * REACH);
    return Math.max((bySquare + 1) / 2, (byCube + 2) / 3);
  }

  /** Returns the least s ≥ 0 such that size/2^s is below the bound. */
  static int bitsAbove(double size, double bound) {
    return Math.max(0, Math.getExponent(size / bound) + 1);
  }

  /** out = exp(A/2^halvings) − I. May overwrite A and its powers. */
  void evaluate(int halvings, double[] out) {
    if (halvings > MOST_IN_WEIGHTS) {
      double factor = Math.scalb(1.0, -halvings);
      shape.scale(factor, a);
      shape.scale(factor * factor, square);
      shape.scale(factor * factor * factor, cube);
    }
    double[][] weights = HALVED[halvings > MOST_IN_WEIGHTS ? 0 : halvings];
    shape.product(cube, cube, sixth);
    combineTwice(weights[0], 2);
    shape.product(left, right, inner);
    combineTwice(weights[1], 1);
    shape.product(left, right, outer);
    Loops.ACTIVE.combine(weights[2], IN_ORDER, 0, TERMS, terms, 0, out, shape.size);
  }

  private void combineTwice(double[] weights, int first) {
    Loops.ACTIVE.combineTwice(
        weights, TERMS, IN_ORDER, first, TERMS, terms, left, right, shape.size);
  }
}
