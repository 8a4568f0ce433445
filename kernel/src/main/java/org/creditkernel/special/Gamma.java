package org.creditkernel.special;

import static org.creditkernel.simd.internal.Arithmetic.fma;
import static org.creditkernel.simd.internal.Arithmetic.polynomial;
import static org.creditkernel.simd.internal.Arithmetic.productError;
import static org.creditkernel.simd.internal.Arithmetic.sumError;

import org.creditkernel.simd.internal.Elementary;

/**
 * Γ as a factor of an estimate, by Stirling's series and Euler's reflection (DLMF 5.11.1, 5.5.3).
 * log Γ(1e7) is 1.5e8, so a log-gamma in double would leave eight digits.
 */
final class Gamma {
  /** From here, ten terms of Stirling's series leave 2e-20. */
  private static final double STIRLING_FROM = 10;

  /** B₂ₖ/(2k·(2k − 1)), with Bernoulli's numbers. */
  private static final double[] STIRLING = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188,
    -691.0 / 360360, 1.0 / 156, -3617.0 / 122400, 43867.0 / 244188, -174611.0 / 125400
  };

  private static final double STIRLING_ERROR = 0x1p-58;
  private static final double HALF_LOG_2PI = 0x1.d67f1c864beb5p-1;
  private static final double HALF_LOG_2PI_LOW = -0x1.65b5a1b7ff5dfp-55;
  private static final double PI_LOW = 0x1.1a62633145c07p-53;

  /** Up to this many factors are cheaper to multiply than two gamma functions. */
  private static final int FEW = 24;

  private final Parameter argument = new Parameter();
  private final Parameter reflected = new Parameter();
  private final Twofold product = new Twofold();
  private final Twofold angle = new Twofold();

  /** Multiplies out by Γ(x + shift)^power, for a power of ±1, away from the poles. */
  void multiply(Parameter x, double shift, int power, Estimate out) {
    if (x.high(shift) < -STIRLING_FROM) {
      sineOverPi(x, shift);
      apply(-power, out);
      multiply(reflected.set(-1, x, 1 - shift), 0, -power, out);
      return;
    }
    if (x.high(shift) < STIRLING_FROM) {
      double steps = Math.ceil(STIRLING_FROM - x.high(shift));
      multiplyOut(x, shift, steps);
      apply(-power, out);
      shift += steps;
    }
    double high = x.high(shift);
    double low = x.low(shift);
    double lowLessHalf = ((high - (high - 0.5)) - 0.5) + low;
    out.multiplyPower(high, low, power * (high - 0.5), power * lowLessHalf);
    double linear = HALF_LOG_2PI - high;
    double linearLow = sumError(HALF_LOG_2PI, -high, linear) + (HALF_LOG_2PI_LOW - low);
    out.multiplyExp(power * linear, power * (linearLow + stirlingTail(high)));
    out.error += STIRLING_ERROR * STIRLING_FROM / high;
  }

  /** Multiplies out by (x)ₙ^power, for a power of ±1, where no factor x + k is zero. */
  void multiplyPochhammer(Parameter x, double n, int power, Estimate out) {
    if (n <= FEW) {
      multiplyOut(x, 0, n);
      apply(power, out);
    } else if (x.isPole()) {
      out.value.multiply(n % 2 == 0 ? 1 : -1, 0);
      multiplyPochhammer(argument.set(-1, x, 1 - n), n, power, out);
    } else {
      multiply(x, n, power, out);
      multiply(x, 0, -power, out);
    }
  }

  /** Returns log |Γ(x + shift)| to within 0.1, which is enough to compare sizes. */
  static double roughLog(Parameter x, double shift) {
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

  private static double stirlingTail(double x) {
    double inverse = 1 / x;
    return polynomial(STIRLING, inverse * inverse) * inverse;
  }

  private void apply(int power, Estimate out) {
    if (power > 0) {
      out.value.multiply(product);
    } else {
      out.value.divide(product);
    }
  }

  /** Sets the product to (x + shift)ₙ. The factor nearest zero, which may be tiny, goes in last. */
  private void multiplyOut(Parameter x, double shift, double n) {
    double high = 1;
    double low = 0;
    for (double k = shift; k < shift + n; k++) {
      if (x.whole + k != 0) {
        double factor = x.high(k);
        double next = high * factor;
        low = fma(low, factor, fma(high, x.low(k), productError(high, factor, next)));
        high = next;
      }
    }
    product.set(high, low);
    if (x.whole + shift <= 0 && x.whole + shift + n > 0) {
      product.multiply(x.fraction, x.fractionLow);
    }
  }

  /** Sets the product to sin(π(x + shift))/π by its Taylor series, the small terms in double. */
  private void sineOverPi(Parameter x, double shift) {
    angle.set(x.fraction, x.fractionLow);
    angle.multiply(Math.PI, PI_LOW);
    angle.multiply(angle.hi, angle.lo);
    angle.exponent *= 2;
    double square = angle.toDouble();
    double tail = 1;
    for (int k = 24; k > 6; k -= 2) {
      tail = fma(-square / (k * (k + 1)), tail, 1);
    }
    product.set(tail, 0);
    for (int k = 6; k > 0; k -= 2) {
      product.multiply(angle);
      product.divide(-k * (k + 1), 0);
      product.add(1, 0, 0);
    }
    double sign = ((long) (x.whole + shift) & 1) == 0 ? 1 : -1;
    product.multiply(sign * x.fraction, sign * x.fractionLow);
  }
}
