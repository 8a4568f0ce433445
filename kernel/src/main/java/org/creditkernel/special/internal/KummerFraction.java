package org.creditkernel.special.internal;

import java.util.Arrays;

/**
 * The continued fraction for a ratio of Kummer functions at z = −y < 0 (compare DLMF 13.5.1). With
 * b = p + q + 1 and q > 0,
 *
 * <pre>
 * M(p + 1, b, −y)/M(p, b, −y) = q/(q + y·ρ₁),    ρₖ = δ/(p + k + δ),    δ = q + y·ρₖ₊₁
 * </pre>
 *
 * <p>For p > −1 every element is positive, so nothing cancels. q, y and p + k may all be multiplied
 * by one scale ε, which keeps them finite as a factor's volatility tends to 0.
 */
public final class KummerFraction {
  /** The fraction converges most slowly for y near 30, where it needs some 60 levels. */
  private static final int DEPTH = 80;

  /** A negative p slows it until p + k has climbed this many times √|p|. */
  private static final int WIDTHS = 16;

  private static final double MOST_EXTRA_LEVELS = 1e5;

  private KummerFraction() {}

  /** Returns ρ₁ at each y, given ε·q and each ε·y. */
  public static double[] remainders(double p, double scale, double scaledQ, double[] scaledY) {
    double[] rho = new double[scaledY.length];
    Arrays.fill(rho, 1);
    int depth = DEPTH + (int) Math.min(MOST_EXTRA_LEVELS, WIDTHS * Math.sqrt(Math.max(0, -p)));
    for (int k = depth; k >= 1; k--) {
      descend(scaledQ, (p + k) * scale, scaledY, rho);
    }
    return rho;
  }

  private static void descend(double q, double shift, double[] y, double[] rho) {
    for (int j = 0; j < rho.length; j++) {
      double delta = q + y[j] * rho[j];
      rho[j] = delta / (shift + delta);
    }
  }
}
