package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.polynomial;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.remainder;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import java.util.stream.IntStream;
import org.creditkernel.simd.internal.Elementary;

/**
 * Γ as a factor of an approximation, by Stirling's series and Euler's reflection (DLMF 5.11.1,
 * 5.5.3).
 *
 * <p>Commons Numbers' gamma overflows past 171, and its log-gamma is a double. Since log Γ(1e7) is
 * 1.5e8, that leaves eight digits of Γ. On 400 log-uniform x from 10 to 1e7, beside 45 digits, its
 * largest relative error in Γ was 2.3e-8, and this class's 1.1e-16. This class is also 1.4 times as
 * fast, in the benchmark {@code BesideCommonsNumbers} on JDK 17.
 */
final class Gamma {
  /** From here, ten terms of Stirling's series leave 2e-20. */
  private static final double STIRLING_FROM = 10;

  /** B₂ₖ/(2k·(2k − 1)), with Bernoulli's numbers. */
  private static final double[] STIRLING = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188,
    -691.0 / 360360, 1.0 / 156, -3617.0 / 122400, 43867.0 / 244188, -174611.0 / 125400
  };

  /** The rounding of that series, in double, at STIRLING_FROM. */
  private static final double STIRLING_ERROR = 0x1p-58;

  private static final double HALF_LOG_2PI = 0x1.d67f1c864beb5p-1;
  private static final double HALF_LOG_2PI_LOW = -0x1.65b5a1b7ff5dfp-55;
  private static final double PI_LOW = 0x1.1a62633145c07p-53;

  /**
   * 1 − x²/(8·9)·(1 − x²/(10·11)·(1 − …)) in powers of x²: the part of sin x that can be double.
   */
  private static final double[] SINE_TAIL =
      IntStream.range(0, 10)
          .mapToDouble(
              n ->
                  IntStream.range(0, n)
                      .mapToDouble(k -> -1.0 / ((2 * k + 8) * (2 * k + 9)))
                      .reduce(1, (x, y) -> x * y))
          .toArray();

  /** Up to this many factors are cheaper to multiply than two gamma functions. */
  private static final int FEW = 24;

  private Gamma() {}

  /** Returns m, multiplied by Γ(x). x is no pole. */
  static Approximation times(Approximation m, MixedNumber x) {
    return gamma(m, x.whole, x.fraction, x.fractionLow, 1);
  }

  /** Returns m, divided by Γ(x). x is no pole. */
  static Approximation over(Approximation m, MixedNumber x) {
    return gamma(m, x.whole, x.fraction, x.fractionLow, -1);
  }

  /** The same for a double. */
  static Approximation over(Approximation m, double x) {
    return gamma(m, Math.rint(x), x - Math.rint(x), 0, -1);
  }

  /** Returns m, multiplied by the rising factorial (x)ₙ, in which no factor is zero. */
  static Approximation timesRising(Approximation m, double x, double n) {
    return rising(m, Math.rint(x), x - Math.rint(x), 0, n, 1);
  }

  /** Returns m, divided by (x)ₙ. */
  static Approximation overRising(Approximation m, MixedNumber x, double n) {
    return rising(m, x.whole, x.fraction, x.fractionLow, n, -1);
  }

  /** Returns log |Γ(x + shift)| to within 0.1, which is enough to compare sizes. */
  static double roughLog(MixedNumber x, double shift) {
    double value = x.high(shift);
    if (value > 0) {
      return roughLog(value);
    }
    // Bhaskara's approximation of the sine.
    double f = Math.abs(x.fraction) * (1 - Math.abs(x.fraction));
    return -Elementary.log(f * (16 / Math.PI / (5 - 4 * f))) - roughLog(1 - value);
  }

  /** Returns log Γ(x) to within 0.1, for x > 0. */
  static double roughLog(double x) {
    return x < 1
        ? roughLog(x + 1) - Elementary.log(x)
        : (x - 0.5) * Elementary.log(x) - x + HALF_LOG_2PI;
  }

  /** Returns the coefficient of x^−(2k + 1) in Stirling's series. */
  static double stirlingCoefficient(int k) {
    return STIRLING[k];
  }

  // Below, x = whole + f + fLow, and the power is 1 to multiply and −1 to divide.

  private static Approximation rising(
      Approximation m, double whole, double f, double fLow, double n, int power) {
    if (n <= FEW) {
      return product(m, whole, f, fLow, (int) n, power);
    }
    if (f == 0 && whole <= 0) {
      // At a pole, (x)ₙ = (−1)ⁿ·(1 − n − x)ₙ.
      return rising(m.times(n % 2 == 0 ? 1 : -1, 0), 1 - n - whole, 0, 0, n, power);
    }
    return gamma(gamma(m, whole + n, f, fLow, power), whole, f, fLow, -power);
  }

  private static Approximation gamma(
      Approximation m, double whole, double f, double fLow, int power) {
    if (whole + f < -STIRLING_FROM) {
      return stirling(sineOverPi(m, whole, f, fLow, -power), 1 - whole, -f, -fLow, -power);
    }
    if (whole + f < STIRLING_FROM) {
      int n = (int) Math.ceil(STIRLING_FROM - (whole + f));
      return stirling(product(m, whole, f, fLow, n, -power), whole + n, f, fLow, power);
    }
    return stirling(m, whole, f, fLow, power);
  }

  /** Γ(x) = x^(x − ½)·exp(½ log 2π − x + the series). */
  private static Approximation stirling(
      Approximation m, double whole, double f, double fLow, int power) {
    double x = whole + f;
    double xLow = (f - (x - whole)) + fLow;
    double lessHalfLow = ((x - (x - 0.5)) - 0.5) + xLow;
    double linear = HALF_LOG_2PI - x;
    double linearLow = sumError(HALF_LOG_2PI, -x, linear) + (HALF_LOG_2PI_LOW - xLow);
    double inverse = 1 / x;
    double series = polynomial(STIRLING, inverse * inverse) * inverse;
    return m.timesPower(x, xLow, power * (x - 0.5), power * lessHalfLow)
        .timesExp(power * linear, power * (linearLow + series))
        .plusError(STIRLING_ERROR * STIRLING_FROM * inverse);
  }

  /** (x)ₙ. The factor nearest zero, which may be tiny, goes in by itself. */
  private static Approximation product(
      Approximation m, double whole, double f, double fLow, int n, int power) {
    double high = 1;
    double low = 0;
    int nearestZero = (int) -whole;
    double k = whole;
    for (int i = 0; i < n; i++) {
      if (i == nearestZero) {
        apply(m, f, fLow, power);
      } else {
        double factor = k + f;
        double next = high * factor;
        low =
            fma(
                low,
                factor,
                fma(high, (f - (factor - k)) + fLow, productError(high, factor, next)));
        high = next;
      }
      k++;
    }
    double sum = high + low;
    return apply(m, sum, low - (sum - high), power);
  }

  /** sin(πx)/π = ±f·(1 − t/(2·3)·(1 − t/(4·5)·(1 − …))), with t = (πf)². */
  private static Approximation sineOverPi(
      Approximation m, double whole, double f, double fLow, int power) {
    double angle = Math.PI * f;
    double angleLow = fma(Math.PI, fLow, fma(PI_LOW, f, productError(Math.PI, f, angle)));
    double t = angle * angle;
    double tLow = fma(2 * angle, angleLow, productError(angle, angle, t));
    double high = polynomial(SINE_TAIL, t);
    double low = 0;
    for (int k = 6; k > 0; k -= 2) {
      double divisor = k * (k + 1);
      double ratio = t / divisor;
      double ratioLow = (remainder(t, ratio, divisor) + tLow) / divisor;
      double term = ratio * high;
      double termLow = fma(ratio, low, fma(ratioLow, high, productError(ratio, high, term)));
      high = 1 - term;
      low = ((1 - high) - term) - termLow;
    }
    double sign = ((long) whole & 1) == 0 ? 1 : -1;
    return apply(apply(m, high, low, power), sign * f, sign * fLow, power);
  }

  private static Approximation apply(Approximation m, double high, double low, int power) {
    return power > 0 ? m.times(high, low) : m.over(high, low);
  }
}
