package org.creditkernel.model;

import org.creditkernel.special.internal.KummerFraction;

/**
 * Kummer's function as the term l/x of a CIR factor needs it (Hurd and Yi, 2008, Lemma 10.1), for
 * every state and time at once.
 *
 * <p>The price has the factor F(y) = y^p·Γ(q + 1)/Γ(p + q + 1)·M(p, p + q + 1, −y), which rises
 * from 0 to 1; p is the paper's v2. Its logarithmic slope is p·R, where R = M(p + 1, …)/M(p, …) is
 * a continued fraction. So F follows from R by one integration, with no gamma function.
 *
 * <p>With ε = c²/2, everything is scaled to stay finite as the volatility tends to 0: Y = ε·y and Q
 * = ε·q. In τ = Y/(Y + K), the function U = R/(1 − τ) is smooth from 1 at τ = 0 to Q/K at τ = 1,
 * and log F = p·(log τ − (1 − τ)·S), where S is the mean of (U − 1)/τ from τ to 1. U and S are kept
 * as Chebyshev series whose truncation is checked.
 */
final class KummerRatio {
  /** Where τ = ½, in y beyond p + q. This puts the death of exp(−y) mid-range. */
  private static final double HALFWAY = 18;

  private static final double NOISE = 0x1p-51;

  /** The last coefficients, which must all be noise for a series to be accepted. */
  private static final int MARGIN = 6;

  /** p. */
  final double power;

  /** ε. */
  final double halfVariance;

  /** K. */
  final double knee;

  /** K/Q, the inverse of U's least value. */
  final double range;

  /** S. */
  final double[] correction;

  /** U. */
  final double[] ratio;

  private final double q;

  KummerRatio(Factor factor, double weight) {
    halfVariance = factor.sigma() * factor.sigma() / 2;
    double excess = factor.pricingDrift() - halfVariance;
    double square = excess * excess + 4 * weight * halfVariance;
    if (square < 0) {
      throw new IllegalArgumentException(
          "the expectation is infinite: the weight "
              + weight
              + " of 1/"
              + factor.name()
              + " must be at least "
              + -excess * excess / (4 * halfVariance));
    }
    q = (Math.sqrt(square) + excess) / 2;
    power = weight / q;
    knee = Math.sqrt(square) + HALFWAY * halfVariance;
    range = knee / q;
    double[] quotient = fit(factor);
    ratio = ChebyshevSeries.onePlusTauTimes(quotient);
    correction =
        ChebyshevSeries.truncated(
            ChebyshevSeries.meanToOne(quotient), NOISE / Math.min(1, Math.abs(power)));
  }

  /** Returns the series of (U − 1)/τ. */
  private double[] fit(Factor factor) {
    for (int size = ChebyshevSeries.MIN_POINTS; size <= ChebyshevSeries.MAX_POINTS; size *= 2) {
      double[] values = sample(size);
      double largest = 1;
      for (double value : values) {
        largest = Math.max(largest, Math.abs(value));
      }
      double[] series = ChebyshevSeries.through(values);
      if (ChebyshevSeries.truncated(series, NOISE * largest).length <= size - MARGIN) {
        return ChebyshevSeries.truncated(series, NOISE / 4);
      }
    }
    throw tooNearZero(factor);
  }

  static IllegalArgumentException tooNearZero(Factor factor) {
    return new IllegalArgumentException(
        "the term 1/"
            + factor.name()
            + " is too near an infinite expectation to be priced accurately: raise its weight, or kappa*theta - lambda0 further above sigma^2/2");
  }

  /**
   * R = Q/(Q + Y·ρ), by the {@link KummerFraction}. Then (U − 1)/τ = (Y + K)·(Q − K·ρ)/(K·(Q +
   * Y·ρ)), which does not cancel near τ = 0.
   */
  private double[] sample(int size) {
    double[] y = new double[size];
    for (int j = 0; j < size; j++) {
      double point = ChebyshevSeries.point(size, j);
      y[j] = knee * (1 + point) / (1 - point);
    }
    double[] rho = KummerFraction.remainders(power, halfVariance, q, y);
    for (int j = 0; j < size; j++) {
      rho[j] = (y[j] + knee) * (q - knee * rho[j]) / (knee * (q + y[j] * rho[j]));
    }
    return rho;
  }
}
