package org.creditkernel.cli.accuracy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.AprationalMath;

/**
 * M(a, b, z) to 25 digits, by the plainest means: the defining series with as many digits as its
 * cancellation takes, or for large |z| both series of DLMF 13.7.2. Thread-safe.
 */
public final class HighPrecision {
  /** Stands for any size beyond the range of doubles, and its inverse for any below. */
  private static final BigDecimal OUT_OF_RANGE = new BigDecimal("1e400");

  private static final int DIGITS = 25;
  private static final int FAR_DIGITS = 60;
  private static final double FAR = 2000;
  private static final double LARGEST_PARAMETER = 1e9;

  /** The most terms times digits for one point: some seconds' work. */
  private static final double BUDGET = 2e8;

  private static final int SHIFT = 40;
  private static final List<Apfloat> STIRLING =
      IntStream.range(0, 16).mapToObj(i -> stirlingCoefficient(16 - i)).toList();
  private static final Apfloat HALF_LOG_2PI =
      ApfloatMath.log(ApfloatMath.sqrt(ApfloatMath.pi(FAR_DIGITS).multiply(new Apfloat(2))));

  private HighPrecision() {}

  /** Returns the value, or nothing at a pole or where it would take more than some seconds. */
  public static Optional<BigDecimal> m(KummerPoint point) {
    if (point.isPole()
        || !Double.isFinite(point.z())
        || !(Math.max(Math.abs(point.a()), Math.abs(point.b())) <= LARGEST_PARAMETER)) {
      return Optional.empty();
    }
    if (Math.abs(point.z()) > FAR && !point.isPolynomial()) {
      return asymptotic(point).or(() -> series(point));
    }
    return series(point);
  }

  /** For z < 0, Kummer's transformation spares the digits that alternating terms would cancel. */
  private static Optional<BigDecimal> series(KummerPoint point) {
    BigDecimal a = new BigDecimal(point.a());
    if (point.z() > -100 || point.isPolynomial()) {
      return series(a, point.b(), point.z()).map(HighPrecision::clip);
    }
    return series(new BigDecimal(point.b()).subtract(a), point.b(), -point.z())
        .map(sum -> clip(sum.multiply(narrow(ApfloatMath.exp(wide(new BigDecimal(point.z())))))));
  }

  private static Optional<BigDecimal> series(BigDecimal a, double b, double z) {
    double whole = Math.rint(a.doubleValue());
    double fraction = a.subtract(new BigDecimal(whole)).doubleValue();
    // The terms' sizes, followed in double, tell how many terms and digits the sum needs.
    double lastPeak = Math.max(0, Math.abs(z) - b) + Math.sqrt(Math.abs(a.doubleValue() * z)) + 2;
    double end = isPole(a) ? -whole : Double.POSITIVE_INFINITY;
    for (int digits = 2 * DIGITS; Math.min(lastPeak, end) < BUDGET / 10; ) {
      double log = 0;
      double peak = 0;
      int terms = 0;
      for (int k = 0; k < end && (k < lastPeak || log > peak - digits); k++) {
        log += log10((whole + k) + fraction) + log10(z) - log10(b + k) - log10(k + 1);
        peak = Math.max(peak, log);
        terms = log > peak - digits ? k + 1 : terms;
      }
      if ((double) terms * (digits + 100) > BUDGET || peak > 1e8) {
        break;
      }
      BigDecimal sum = sum(a, b, z, terms, new MathContext(digits + 10));
      double lost = Math.min(digits, peak - log10(sum));
      // A sum that is lost 400 digits below 1 is zero in any double.
      if (lost < digits - DIGITS - 5 || digits > peak + 400) {
        return Optional.of(sum);
      }
      digits = lost < digits - 5 ? (int) lost + 2 * DIGITS : 2 * digits;
    }
    return Optional.empty();
  }

  /** Horner's rule over a common denominator, from the last term back. */
  private static BigDecimal sum(BigDecimal a, double b, double z, int terms, MathContext context) {
    BigDecimal lower = new BigDecimal(b);
    BigDecimal x = new BigDecimal(z).round(context);
    BigDecimal numerator = BigDecimal.ONE;
    BigDecimal denominator = BigDecimal.ONE;
    for (int k = terms - 1; k >= 0; k--) {
      BigDecimal index = BigDecimal.valueOf(k);
      BigDecimal below = lower.add(index, context).multiply(index.add(BigDecimal.ONE));
      denominator = denominator.multiply(below, context);
      numerator = numerator.multiply(a.add(index, context).multiply(x)).add(denominator, context);
    }
    return numerator.divide(denominator, context);
  }

  /** With x = |z| and, for z < 0, Kummer's transformation. Both parts are real on the axis. */
  private static Optional<BigDecimal> asymptotic(KummerPoint point) {
    BigDecimal b = new BigDecimal(point.b());
    BigDecimal given = new BigDecimal(point.a());
    BigDecimal a = point.z() > 0 ? given : b.subtract(given);
    BigDecimal c = b.subtract(a);
    BigDecimal x = new BigDecimal(Math.abs(point.z()));
    if (isPole(a)) {
      // eᶻ times a polynomial, which is below (|z| + |a| + |b|)^|a|/min |b + k|.
      double log = -a.doubleValue() * (Math.log(x.doubleValue()) + 25) + 750 + point.z();
      return log < -1000 ? Optional.of(BigDecimal.ZERO) : Optional.empty();
    }
    Optional<BigDecimal> growing = divergent(BigDecimal.ONE.subtract(a), c, x);
    Optional<BigDecimal> algebraic = divergent(a, BigDecimal.ONE.subtract(c), x.negate());
    if (growing.isEmpty() || algebraic.isEmpty()) {
      return Optional.empty();
    }
    Apfloat logX = ApfloatMath.log(wide(x));
    Apfloat log = logGamma(b).subtract(logGamma(a)).subtract(wide(c).multiply(logX));
    if (!isPole(c)) {
      Apfloat other = logGamma(b).subtract(logGamma(c)).subtract(wide(a).multiply(logX));
      double sizes = log10(algebraic.get()) - log10(growing.get());
      if (other.subtract(log).doubleValue() - x.doubleValue() + 2.4 * sizes > -3 * FAR_DIGITS) {
        return Optional.empty();
      }
    }
    log = log.add(ApfloatMath.log(wide(growing.get().abs())));
    double size = log.doubleValue() + Math.max(0, point.z());
    BigDecimal value = size > 0 ? OUT_OF_RANGE : BigDecimal.ONE.divide(OUT_OF_RANGE);
    if (Math.abs(size) < 900) {
      log = point.z() > 0 ? log.add(wide(x)) : log;
      value = narrow(ApfloatMath.exp(log.precision(FAR_DIGITS)));
    }
    int sign = gammaSign(b) * gammaSign(a) * growing.get().signum();
    return Optional.of(sign < 0 ? value.negate() : value);
  }

  /** Σ (p)ₖ(q)ₖ/(k!·xᵏ), if its terms become negligible without cancelling. */
  private static Optional<BigDecimal> divergent(BigDecimal p, BigDecimal q, BigDecimal x) {
    MathContext context = new MathContext(2 * FAR_DIGITS);
    BigDecimal term = BigDecimal.ONE;
    BigDecimal sum = BigDecimal.ONE;
    double peak = 0;
    for (int k = 0; k < 2000; k++) {
      BigDecimal index = BigDecimal.valueOf(k);
      BigDecimal above = p.add(index, context).multiply(q.add(index, context));
      BigDecimal ratio = above.divide(x.multiply(index.add(BigDecimal.ONE)), context);
      term = term.multiply(ratio, context);
      sum = sum.add(term, context);
      peak = Math.max(peak, log10(term));
      if (k > 1 && log10(term) < log10(sum) - FAR_DIGITS && ratio.abs().doubleValue() < 0.5) {
        return peak - log10(sum) < FAR_DIGITS ? Optional.of(sum) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** log |Γ(x)|. Reflection is done here, on the exact distance to the pole. */
  private static Apfloat logGamma(BigDecimal x) {
    if (x.signum() > 0) {
      return stirling(x.add(BigDecimal.valueOf(SHIFT)))
          .subtract(ApfloatMath.log(wide(rising(x, SHIFT))));
    }
    Apfloat pi = ApfloatMath.pi(FAR_DIGITS);
    BigDecimal distance = x.subtract(x.setScale(0, RoundingMode.HALF_EVEN)).abs();
    Apfloat sine = ApfloatMath.sin(pi.multiply(wide(distance)));
    return ApfloatMath.log(pi.divide(sine)).subtract(logGamma(BigDecimal.ONE.subtract(x)));
  }

  /** DLMF 5.11.1, to 1e-40 from x = 40 on. Apfloat's own log-gamma is many times slower. */
  private static Apfloat stirling(BigDecimal x) {
    Apfloat y = wide(x);
    Apfloat inverseSquare = Apfloat.ONE.divide(y.multiply(y));
    Apfloat tail = Apfloat.ZERO;
    for (Apfloat coefficient : STIRLING) {
      tail = tail.multiply(inverseSquare).add(coefficient);
    }
    Apfloat lead = wide(x.subtract(new BigDecimal("0.5"))).multiply(ApfloatMath.log(y));
    return lead.subtract(y).add(HALF_LOG_2PI).add(tail.divide(y));
  }

  private static Apfloat stirlingCoefficient(int k) {
    Apfloat divisor = new Apfloat(2L * k * (2 * k - 1), FAR_DIGITS);
    return AprationalMath.bernoulli(2L * k).precision(FAR_DIGITS).divide(divisor);
  }

  private static BigDecimal narrow(Apfloat x) {
    return new BigDecimal(x.toString());
  }

  private static BigDecimal rising(BigDecimal x, int factors) {
    BigDecimal product = BigDecimal.ONE;
    for (int k = 0; k < factors; k++) {
      product = product.multiply(x.add(BigDecimal.valueOf(k)), new MathContext(FAR_DIGITS));
    }
    return product;
  }

  private static int gammaSign(BigDecimal x) {
    return x.signum() > 0 || x.toBigInteger().testBit(0) ? 1 : -1;
  }

  private static boolean isPole(BigDecimal x) {
    return x.signum() <= 0 && x.stripTrailingZeros().scale() <= 0;
  }

  private static Apfloat wide(BigDecimal x) {
    return new Apfloat(x, FAR_DIGITS);
  }

  private static BigDecimal clip(BigDecimal x) {
    if (Math.abs(log10(x)) < 400 || x.signum() == 0) {
      return x;
    }
    BigDecimal size = log10(x) > 0 ? OUT_OF_RANGE : BigDecimal.ONE.divide(OUT_OF_RANGE);
    return x.signum() < 0 ? size.negate() : size;
  }

  private static double log10(double x) {
    return Math.log10(Math.abs(x));
  }

  /** To within 1. */
  private static double log10(BigDecimal x) {
    return x.signum() == 0 ? Double.NEGATIVE_INFINITY : (double) x.precision() - x.scale();
  }
}
