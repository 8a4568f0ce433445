package org.creditkernel.simd.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The elementary functions against a 45-digit exponential. */
class ElementaryTest {
  private static final MathContext WIDE = new MathContext(45);
  private static final int POINTS = 1500;

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void expIsWithinOneUlp() {
    for (int i = 0; i < POINTS; i++) {
      double x = anySize(700);
      assertWithin(1, exp(x), Elementary.exp(x), x);
    }
  }

  @Test
  void expm1IsWithinTwoUlps() {
    for (int i = 0; i < POINTS; i++) {
      double x = anySize(50);
      assertWithin(2, exp(x).subtract(BigDecimal.ONE), Elementary.expm1(x), x);
    }
  }

  @Test
  void logIsWithinOneUlp() {
    for (int i = 0; i < POINTS; i++) {
      double x = Math.exp(anySize(700));
      double log = Elementary.log(x);
      assertWithin(1, newtonLog(new BigDecimal(x), log), log, x);
    }
  }

  @Test
  void log1pIsWithinTwoUlps() {
    for (int i = 0; i < POINTS; i++) {
      double x = Math.expm1(anySize(20));
      double log = Elementary.log1p(x);
      assertWithin(2, newtonLog(BigDecimal.ONE.add(new BigDecimal(x)), log), log, x);
    }
  }

  @Test
  void specialValuesAreThoseOfMath() {
    double infinity = Double.POSITIVE_INFINITY;
    for (double x : new double[] {Double.NaN, infinity, -infinity, 710, -746, 0}) {
      assertEquals(Math.exp(x), Elementary.exp(x));
      assertEquals(Math.expm1(x), Elementary.expm1(x));
    }
    for (double x : new double[] {Double.NaN, infinity, -2, 0}) {
      assertEquals(Math.log(x), Elementary.log(x));
      assertEquals(Math.log1p(x), Elementary.log1p(x));
    }
  }

  @Test
  void theProductErrorIsExactWithoutFma() {
    for (int i = 0; i < POINTS; i++) {
      double a = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-300, 1020));
      double b = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-300, 3));
      BigDecimal exact = new BigDecimal(a).multiply(new BigDecimal(b));
      assertEquals(
          exact.subtract(new BigDecimal(a * b)).doubleValue(), Arithmetic.dekker(a, b, a * b), 0);
    }
  }

  private double anySize(double largest) {
    return (random.nextBoolean() ? largest : -largest) * Math.exp(random.nextDouble(-14, 0));
  }

  private static BigDecimal exp(double x) {
    BigDecimal reduced = new BigDecimal(x / 4096).round(WIDE);
    BigDecimal sum = BigDecimal.ONE;
    for (int k = 28; k >= 1; k--) {
      sum = BigDecimal.ONE.add(sum.multiply(reduced).divide(BigDecimal.valueOf(k), WIDE));
    }
    return sum.pow(4096, WIDE);
  }

  /** One Newton step squares the error of the guess. */
  private static BigDecimal newtonLog(BigDecimal x, double guess) {
    return new BigDecimal(guess).add(x.divide(exp(guess), WIDE)).subtract(BigDecimal.ONE);
  }

  private static void assertWithin(double ulps, BigDecimal exact, double actual, double x) {
    double error = exact.subtract(new BigDecimal(actual)).abs().doubleValue() / Math.ulp(actual);
    assertTrue(error <= ulps, () -> error + " ulps at " + x);
  }
}
