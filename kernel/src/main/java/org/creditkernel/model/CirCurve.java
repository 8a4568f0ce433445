package org.creditkernel.model;

import java.util.stream.IntStream;
import org.creditkernel.simd.internal.Elementary;
import org.creditkernel.simd.internal.Loops;

/**
 * The functions of time that price a CIR factor with weight l (Cox, Ingersoll and Ross, 1985). With
 * v′ = 1 − b·v − l·c²·v²/2 from 0, and u = v′,
 *
 * <pre>
 * E[exp(−l∫X)] = exp(−l·(x·v + a·∫v)),   and the mean of X(t) under that weight is x·u + a·v.
 * </pre>
 *
 * <p>With G = ±√(b² + 2lc²), signed like b, m = (G − b)/2 and φ = (1 − exp(−Gt))/G, the solution is
 * v = φ/(1 − mφ). Nothing in it divides by c, or cancels as c or l tends to 0.
 */
final class CirCurve {
  private static final Loops LOOPS = Loops.ACTIVE;

  /** Up to this speed times time, ∫v cancels, and its series gains a factor of 8 a term. */
  private static final double SERIES_REACH = 0.25;

  /** That cancellation is under an ulp of a price if the multiple of ∫v is below this·speed². */
  private static final double HARMLESS = 0.2;

  private static final int SERIES_TERMS = 19;

  private static final double[] RECIPROCALS =
      IntStream.range(0, SERIES_TERMS + 2).mapToDouble(k -> 1.0 / k).toArray();

  /** Past this, the square of exp(gt) is near overflow. */
  private static final double LARGEST_EXPONENT = 300;

  /** v, which is the bond's slope over l. */
  final double[] slope;

  /** ∫v. */
  final double[] integral;

  /** log u, if it was asked for. */
  final double[] logDecay;

  private final Factor factor;
  private final double weight;
  private final double b;
  private final double curvature;
  private final double[] times;
  private final int count;
  private final boolean withDecay;

  /**
   * Solves at the first {@code count} times, for an exponent that will gain {@code multiple}·∫v.
   */
  CirCurve(
      Factor factor, double weight, double multiple, double[] times, int count, boolean withDecay) {
    this.factor = factor;
    this.weight = weight;
    this.times = times;
    this.count = count;
    this.withDecay = withDecay;
    b = factor.pricingSpeed();
    curvature = weight * factor.sigma() * factor.sigma() / 2;
    slope = Loops.row(count);
    integral = Loops.row(count);
    double square = b * b + 4 * curvature;
    double g = Math.sqrt(Math.abs(square));
    double[] scratch = Loops.row(count);
    logDecay = withDecay ? Loops.row(count) : scratch;
    if (square < 0) {
      trigonometric(g);
    } else {
      exponential(b < 0 ? -g : g, scratch);
    }
    double speed = Math.max(Math.abs(b), g);
    if (Math.abs(multiple) >= HARMLESS * speed * speed) {
      shortTimes(speed, scratch);
    }
  }

  /** Returns u in a new row. */
  double[] decay() {
    double[] decay = Loops.row(count);
    LOOPS.exp(logDecay, decay, count);
    return decay;
  }

  private void exponential(double signedG, double[] logDenominator) {
    double p = (signedG + b) / 2;
    double m = Math.abs(curvature) > 1e-280 ? curvature / p : 0;
    double[] phi = slope;
    if (signedG == 0) {
      System.arraycopy(times, 0, phi, 0, count);
    } else {
      LOOPS.affine(-signedG, times, 0, phi, count);
      LOOPS.expm1(phi, phi, count);
      LOOPS.affine(-1 / signedG, phi, 0, phi, count);
    }
    if (m == 0) {
      LOOPS.addScaled(-1, phi, times, integral, count);
    } else {
      LOOPS.affine(-m, phi, 0, logDenominator, count);
      LOOPS.affine(1, logDenominator, 1, integral, count);
      if (m > 0 && weight < 0) {
        refusePole(integral);
      }
      LOOPS.divide(phi, integral, slope, count);
      LOOPS.log1p(logDenominator, logDenominator, count);
      LOOPS.addScaled(1 / m, logDenominator, times, integral, count);
    }
    LOOPS.affine(1 / p, integral, 0, integral, count);
    if (withDecay) {
      LOOPS.affine(-signedG, times, 0, logDecay, count);
      LOOPS.addScaled(-2, logDenominator, logDecay, logDecay, count);
    }
    if (signedG < 0 && m < 0) {
      explosive(-signedG, p, m);
    }
  }

  /** Where φ overflows, divides it and the denominator by exp(gt) first. */
  private void explosive(double g, double p, double m) {
    for (int i = 0; i < count; i++) {
      double exponent = g * times[i];
      if (exponent > LARGEST_EXPONENT) {
        double denominator = Elementary.exp(-exponent) - m / g;
        double log = Elementary.log(denominator);
        slope[i] = 1 / (g * denominator);
        integral[i] = (times[i] + (exponent + log) / m) / p;
        logDecay[i] = -exponent - 2 * log;
      }
    }
  }

  /** G = iω: the denominator is cos(ωt/2) + (b/ω)·sin(ωt/2), up to its first zero. */
  private void trigonometric(double omega) {
    double pole = 2 * StrictMath.atan2(omega, -b) / omega;
    for (int i = 0; i < count; i++) {
      double angle = omega * times[i] / 2;
      double phi = 2 * StrictMath.sin(angle) / omega;
      double denominator = StrictMath.cos(angle) + b * phi / 2;
      if (times[i] >= pole || !(denominator > 0)) {
        throw infinite(pole);
      }
      double log = Elementary.log(denominator);
      slope[i] = phi / denominator;
      integral[i] = (log - b * times[i] / 2) / curvature;
      logDecay[i] = -2 * log;
    }
  }

  private void refusePole(double[] denominators) {
    for (int i = 0; i < count; i++) {
      if (!(denominators[i] > 0)) {
        double g = Math.sqrt(b * b + 4 * curvature);
        double p = (b - g) / 2;
        throw infinite(g == 0 ? p / curvature : StrictMath.log1p(g * p / curvature) / g);
      }
    }
  }

  private IllegalArgumentException infinite(double from) {
    return new IllegalArgumentException(
        "the expectation is infinite from "
            + (float) from
            + " years on: the weight "
            + weight
            + " of factor "
            + factor.name()
            + " is too negative for its volatility");
  }

  /** Replaces ∫v by its Taylor series, in the time scaled to the speed, where that is short. */
  private void shortTimes(double speed, double[] scratch) {
    double scale = Math.max(speed, 1e-6);
    double damping = b / scale;
    double bend = curvature / (scale * scale);
    // v = t·Σ series[k]·(scale·t)^k, and then the same for ∫v over t².
    double[] series = new double[SERIES_TERMS];
    series[0] = 1;
    for (int k = 1; k < SERIES_TERMS; k++) {
      double square = 0;
      for (int j = 0; j < k - 1; j++) {
        square += series[j] * series[k - 2 - j];
      }
      series[k] = (damping * series[k - 1] + bend * square) * -RECIPROCALS[k + 1];
    }
    for (int k = 0; k < SERIES_TERMS; k++) {
      series[k] *= RECIPROCALS[k + 2];
    }
    LOOPS.affine(scale, times, 0, scratch, count);
    LOOPS.polynomial(series, SERIES_TERMS, scratch, scratch, count);
    LOOPS.multiply(scratch, times, scratch, count);
    LOOPS.multiply(scratch, times, scratch, count);
    LOOPS.select(times, SERIES_REACH / scale, scratch, integral, integral, count);
  }
}
