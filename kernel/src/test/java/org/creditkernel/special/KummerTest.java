package org.creditkernel.special;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KummerTest {
  /** Points from public bug reports against other libraries, with values from high precision. */
  @ParameterizedTest
  @CsvSource({
    "50, 100, 0.01, 1.005012645242146341109",
    "0.5, 1.5, -709.7827128934, 0.03326459435722544303366",
    "0.5, 1.5, -1000, 0.02802495608198964349656",
    "-1, -2, 2, 2",
    "-1, -4, 10, 3.5",
    "0, 0, 0.1, 1",
    "9, 8.5, -355, -4.595407159813368262010e-20",
    "-0.5, 0.5, -706, 47.09526954413143632618",
    "-0.5, 0.5, 706, -2.903986191003925140578e+303",
    "-10, 10, 10, -0.0009065581820999777656124",
    "-10, 2.5, 2.5, 0.03653236643641043387212",
    "-2.05, 1, 5.05, 3.793933895167850289695",
    "-26.1, 2, 100, 13415571995759848280.38",
    "1, 1000000.5, 1001000.5, 3480.369955743185616635",
    "-1.1, 1000000.5, 1001000.5, -0.0005300664886974455367737",
    "1.5, 1000000.5, 800000.5, 11.1800128897789465047",
    "-1.5, 1.5, 710, 2.365631872174178981698e+299"
  })
  void pointsThatOtherLibrariesGotWrong(double a, double b, double z, double wanted) {
    assertClose(wanted, Kummer.m(a, b, z));
  }

  @ParameterizedTest
  @CsvSource({"NaN, 2, 3", "0, NaN, 3", "0, 2, NaN", "NaN, 1e9, 0"})
  void nanGivesNan(double a, double b, double z) {
    assertEquals(NaN, Kummer.m(a, b, z));
    assertEquals(NaN, Kummer.logAbsM(a, b, z));
    assertEquals(NaN, Kummer.sign(a, b, z));
    assertEquals(NaN, Kummer.regularized(a, b, z));
    assertEquals(NaN, Kummer.derivative(a, b, z));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 1", "1, -0.0, 0", "0.5, -3, 1", "-4, -3, 1", "-1, 0, 1"})
  void aPoleGivesNan(double a, double b, double z) {
    assertEquals(NaN, Kummer.m(a, b, z));
    assertEquals(NaN, Kummer.logAbsM(a, b, z));
    assertEquals(NaN, Kummer.derivative(a, b, z));
    assertEquals(NaN, Kummer.of(a, b).m(z));
  }

  @Test
  void overflowAndUnderflowKeepTheirSignAndLogarithm() {
    assertEquals(POSITIVE_INFINITY, Kummer.m(2, 3, 1e30));
    assertClose(1e30, Kummer.logAbsM(2, 3, 1e30));
    assertEquals(NEGATIVE_INFINITY, Kummer.m(-0.5, 3, Double.MAX_VALUE));
    assertClose(Double.MAX_VALUE, Kummer.logAbsM(-0.5, 3, Double.MAX_VALUE));
    // M(a, a, z) = eᶻ, and M(a + 1, a, z) = (1 + z/a)·eᶻ.
    assertEquals(0.0, Kummer.m(2.5, 2.5, -1e300));
    assertEquals(-1e300, Kummer.logAbsM(2.5, 2.5, -1e300));
    assertEquals(-0.0, Kummer.m(3, 2, -1000));
    assertEquals(-1, Kummer.sign(3, 2, -1000));
    assertEquals(StrictMath.exp(-740), Kummer.m(7, 7, -740));
  }

  @Test
  void aRootOfAPolynomialIsExactlyZero() {
    assertEquals(0.0, Kummer.m(-1, 0.1, 0.1));
    assertEquals(0.0, Kummer.m(-2, 3, 6));
    assertEquals(0.0, Kummer.m(3, 2, -2));
    assertEquals(0, Kummer.sign(-2, 3, 2));
    assertEquals(NEGATIVE_INFINITY, Kummer.logAbsM(-2, 3, 2));
  }

  @Test
  void theRegularizedFunctionHasNoPoles() {
    // M(1, b, z)/Γ(b) = Σ zᵏ/Γ(b + k), which is z^(1 − b)·eᶻ at a whole b ≤ 1.
    assertClose(-27 * StrictMath.exp(-3), Kummer.regularized(1, -2, -3));
    assertClose(0x1p201 * StrictMath.exp(2), Kummer.regularized(1, -200, 2));
    assertClose(-8, Kummer.regularized(-3, -2, 2));
    assertEquals(0, Kummer.regularized(-2, -2, 1));
    assertEquals(0, Kummer.regularized(0.5, 0, 0));
    assertClose(1 / Math.sqrt(Math.PI), Kummer.regularized(3, 0.5, 0));
  }

  @Test
  void theDerivativeOfAPolynomialIsAPolynomial() {
    assertEquals(0, Kummer.derivative(0, 0, 5));
    assertEquals(1, Kummer.derivative(-1, -1, 5));
    assertEquals(6, Kummer.derivative(-2, -2, 5));
  }

  @Test
  void limitsAreNamed() {
    assertRefused("|a| must be at most 1e7", () -> Kummer.m(1.1e7, 1, 1));
    assertRefused("|b| must be at most 1e7", () -> Kummer.logAbsM(1, NEGATIVE_INFINITY, 1));
    assertRefused("|b| must be at most 1e7", () -> Kummer.of(1, 2e7));
    assertRefused("z must be finite", () -> Kummer.regularized(1, 2, POSITIVE_INFINITY));
    assertRefused("z must be finite", () -> Kummer.of(1, 2).m(POSITIVE_INFINITY));
    assertClose(Math.E, Kummer.m(1e7, 1e7, 1));
    assertClose(Math.E, Kummer.derivative(1e7, 1e7, 1));
  }

  private static void assertRefused(String fragment, Executable call) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, call).getMessage());
    assertTrue(message.contains(fragment), message);
  }

  private static void assertClose(double wanted, double got) {
    assertEquals(wanted, got, 4 * Math.ulp(wanted));
  }
}
