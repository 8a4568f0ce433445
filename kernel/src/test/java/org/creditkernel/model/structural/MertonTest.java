package org.creditkernel.model.structural;

import static org.creditkernel.model.rating.Generators.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;

class MertonTest {
  static Apfloat wide(double x) {
    return new Apfloat(new BigDecimal(x), 50);
  }

  static Apfloat phi(Apfloat z) {
    return ApfloatMath.erfc(z.negate().divide(ApfloatMath.sqrt(wide(2)))).divide(wide(2));
  }

  static void assertRelative(Apfloat expected, double actual, double tolerance) {
    double value = expected.doubleValue();
    assertEquals(value, actual, tolerance * Math.abs(value) + Double.MIN_NORMAL);
  }

  @Test
  void agreesWithFiftyDigitsFromSafeFirmsToHopelessOnes() {
    double[][] firms = {
      {100, 90, 5, 0.2, 0.06}, {100, 100, 1e-6, 0.01, 0.06}, {100, 20, 0.5, 0.15, 0.03},
      {10, 100, 1, 0.2, -0.01}, {100, 70, 100, 3, 0.02}, {50, 100, 0.01, 0.1, 0},
      {100, 99.9, 0.001, 0.01, 0}
    };
    for (double[] p : firms) {
      Merton firm = new Merton(p[0], p[1], p[2], p[3], p[4]);
      Apfloat assets = wide(p[0]);
      Apfloat riskless = wide(p[1]).multiply(ApfloatMath.exp(wide(-p[4]).multiply(wide(p[2]))));
      Apfloat deviation = wide(p[3]).multiply(ApfloatMath.sqrt(wide(p[2])));
      Apfloat d1 =
          ApfloatMath.log(assets.divide(riskless)).divide(deviation).add(deviation.divide(wide(2)));
      Apfloat d2 = d1.subtract(deviation);
      Apfloat equity = assets.multiply(phi(d1)).subtract(riskless.multiply(phi(d2)));
      Apfloat recovered = assets.multiply(phi(d1.negate()));
      Apfloat debt = riskless.multiply(phi(d2)).add(recovered);
      Apfloat loss = phi(d2.negate()).subtract(recovered.divide(riskless));
      Apfloat logRatio = loss.doubleValue() < 1e-20 ? loss : ApfloatMath.log(riskless.divide(debt));
      assertRelative(equity, firm.equity(), 1e-12);
      assertRelative(debt, firm.debt(), 1e-13);
      assertRelative(logRatio.divide(wide(p[2])), firm.spread(), 1e-12);
      assertRelative(phi(d2.negate()), firm.defaultProbability(), 1e-12);
      assertRelative(recovered.divide(riskless).divide(phi(d2.negate())), firm.recovery(), 1e-12);
      assertRelative(
          wide(p[3]).multiply(assets).multiply(phi(d1)).divide(equity),
          firm.equityVolatility(),
          1e-12);
    }
  }

  /** Hull's example in Options, Futures, and Other Derivatives, to the digits that he prints. */
  @Test
  void reproducesTheTextbookFirm() {
    Merton firm = Merton.ofEquity(3, 0.8, 10, 1, 0.05);
    assertEquals(12.40, firm.assets(), 0.005);
    assertEquals(0.2123, firm.sigma(), 0.00005);
    assertEquals(0.127, firm.defaultProbability(), 0.0005);
  }

  @Test
  void theEquityGivesBackTheFirm() {
    Random random = new Random(4);
    for (int i = 0; i < 300; i++) {
      double assets = 80 * Math.exp(3 * random.nextDouble());
      double sigma = 0.1 + random.nextDouble();
      Merton firm = new Merton(assets, 100, 0.5 + 20 * random.nextDouble(), sigma, 0.03);
      Merton implied =
          Merton.ofEquity(firm.equity(), firm.equityVolatility(), 100, firm.maturity(), 0.03);
      assertEquals(assets, implied.assets(), 1e-10 * assets);
      assertEquals(sigma, implied.sigma(), 1e-10);
      assertEquals(assets, firm.equity() + firm.debt(), 1e-14 * assets);
    }
  }

  @Test
  void refusesBadInput() {
    assertRefused("sigma", () -> new Merton(100, 90, 5, Double.NaN, 0.06));
    assertRefused("maturity", () -> new Merton(100, 90, 0, 0.2, 0.06));
    assertRefused("too small", () -> Merton.ofEquity(1e-12, 0.3, 1e9, 1, 0.05));
  }
}
