package org.creditkernel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.simd.internal.Loops;
import org.jspecify.annotations.Nullable;

/**
 * What planning finds for a factor model, as rows over the times. log V and the hazard's mean D/V
 * are each a constant, plus a coefficient times each monomial of the state, plus a part for each
 * factor that enters through its inverse.
 */
final class FactorCoefficients {
  /** The second factor of a monomial that is linear. */
  static final int NONE = -1;

  /** x_first, x_first², or 2·x_first·x_second, with its coefficients. */
  static final class Monomial {
    final int first;
    final int second;
    final double[] exponent;
    final double @Nullable [] mean;

    Monomial(int first, int second, double[] exponent, double @Nullable [] mean) {
      this.first = first;
      this.second = second;
      this.exponent = exponent;
      this.mean = mean;
    }
  }

  final List<Factor> factors;
  final double[][] correlations;
  final double[] times;
  final int count;

  /** The weights in r + L·h. */
  final Loadings discount;

  final double[] exponent;
  final double[] mean;
  final List<Monomial> monomials = new ArrayList<>();

  private final @Nullable Loadings hazard;

  /** The hazard is null if D is not wanted. */
  FactorCoefficients(
      List<Factor> factors,
      double[][] correlations,
      Loadings discount,
      @Nullable Loadings hazard,
      double[] times) {
    this.factors = factors;
    this.correlations = correlations;
    this.discount = discount;
    this.hazard = hazard;
    count = times.length;
    this.times = count == Loops.padded(count) ? times : Arrays.copyOf(times, Loops.padded(count));

    exponent = scaled(-discount.constant(), this.times);
    mean = Loops.row(hazard == null ? 0 : count);
    Arrays.fill(mean, hazard == null ? 0 : hazard.constant());
  }

  /** Returns the hazard's weight on a factor, or 0 if D is not wanted. */
  double observed(int factor) {
    return hazard == null ? 0 : hazard.direct(factor);
  }

  /** Returns the hazard's weight on a factor's inverse, or 0 if D is not wanted. */
  double observedInverse(int factor) {
    return hazard == null ? 0 : hazard.inverse(factor);
  }

  /** Returns whether a factor's own term matters. */
  boolean involves(int factor) {
    return discount.direct(factor) != 0 || observed(factor) != 0;
  }

  /** Returns weight·row as a new row. */
  double[] scaled(double weight, double[] row) {
    double[] scaled = Loops.row(count);
    if (weight != 0) {
      Loops.ACTIVE.affine(weight, row, 0, scaled, count);
    }
    return scaled;
  }

  /** A weight of zero adds nothing, even where the row has overflowed. */
  void addToExponent(double weight, double[] row) {
    if (weight != 0) {
      Loops.ACTIVE.addScaled(weight, row, exponent, exponent, count);
    }
  }

  void addToMean(double weight, double[] row) {
    if (weight != 0) {
      Loops.ACTIVE.addScaled(weight, row, mean, mean, count);
    }
  }

  /**
   * Adds a factor's term as a CIR process with this constant drift: x itself, or x² if {@code
   * second} is the factor too. Takes over the curve's slope.
   */
  void addCir(int factor, int second, double drift, CirCurve curve) {
    double weight = discount.direct(factor);
    double observed = observed(factor);
    addToExponent(-weight * drift, curve.integral);
    addToMean(observed * drift, curve.slope);
    Loops.ACTIVE.affine(-weight, curve.slope, 0, curve.slope, count);
    monomials.add(
        new Monomial(
            factor, second, curve.slope, observed == 0 ? null : scaled(observed, curve.decay())));
  }
}
