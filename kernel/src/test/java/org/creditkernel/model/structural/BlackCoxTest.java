package org.creditkernel.model.structural;

import static org.creditkernel.model.rating.Generators.assertRefused;
import static org.creditkernel.model.structural.MertonTest.assertRelative;
import static org.creditkernel.model.structural.MertonTest.phi;
import static org.creditkernel.model.structural.MertonTest.wide;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;

class BlackCoxTest {
  private static final BlackCox FIRM =
      BlackCox.of(100, 60, 0.25, 0.04).withPayout(0.02).withBarrierGrowth(0.01);

  @Test
  void survivalAndDefaultAgreeWithFiftyDigits() {
    for (BlackCox firm :
        List.of(
            FIRM,
            BlackCox.of(60.0000001, 60, 0.25, 0.04),
            BlackCox.of(100, 60, 0.02, 0.01).withPayout(0.1),
            BlackCox.of(100, 90, 0.1, 0.1))) {
      for (double t : new double[] {0.05, 5, 40}) {
        Apfloat sigma = wide(firm.sigma());
        Apfloat x = ApfloatMath.log(wide(firm.assets()).divide(wide(firm.barrier())));
        Apfloat m = wide(firm.logDrift(firm.rate()));
        Apfloat deviation = sigma.multiply(ApfloatMath.sqrt(wide(t)));
        Apfloat above = m.multiply(wide(t)).add(x).divide(deviation);
        Apfloat mirror =
            ApfloatMath.exp(wide(-2).multiply(m).multiply(x).divide(sigma.multiply(sigma)))
                .multiply(phi(m.multiply(wide(t)).subtract(x).divide(deviation)));
        double survival = Pricer.price(firm, Bond.of(t)) * Math.exp(firm.rate() * t);
        assertRelative(phi(above).subtract(mirror), survival, 1e-12);
        assertRelative(phi(above.negate()).add(mirror), firm.defaultProbability(t), 1e-12);
      }
    }
  }

  /** Between two dates a Brownian bridge touches the barrier with a known probability. */
  @Test
  void agreesWithSimulatedPaths() {
    Random random = new Random(5);
    int paths = 100_000;
    double survived = 0;
    for (int path = 0; path < paths; path++) {
      double assets = 100;
      double alive = 1;
      for (int year = 0; year < 5; year++) {
        double before = Math.log(assets / (60 * Math.exp(0.01 * year)));
        assets *= Math.exp(0.09 - 0.02 - 0.25 * 0.25 / 2 + 0.25 * random.nextGaussian());
        double after = Math.log(assets / (60 * Math.exp(0.01 * (year + 1))));
        alive *= Math.min(before, after) <= 0 ? 0 : -Math.expm1(-2 * before * after / 0.0625);
      }
      survived += alive / paths;
    }
    assertEquals(1 - survived, FIRM.defaultProbability(5, 0.09), 4 * 0.45 / Math.sqrt(paths));
  }

  /** E[exp(−rτ); τ ≤ T] is a multiple of the default probability under the drift −√(m² + 2rσ²). */
  @Test
  void protectionAgreesWithTheLaplaceTransformOfTheDefaultTime() {
    Random random = new Random(6);
    for (int i = 0; i < 150; i++) {
      double sigma = 0.02 * Math.pow(50, random.nextDouble());
      double x = sigma * 0.03 * Math.pow(200, random.nextDouble());
      double t = 0.1 * Math.pow(300, random.nextDouble());
      BlackCox firm =
          BlackCox.of(Math.exp(x), 1, sigma, 0.04).withPayout(0.1 * random.nextDouble());
      double m = firm.logDrift(0.04);
      double g = Math.sqrt(m * m + 2 * 0.04 * sigma * sigma);
      double expected =
          Math.exp(-x * (m + g) / (sigma * sigma))
                  * Normal.below((g * t - x) / (sigma * Math.sqrt(t)))
              + Math.exp(x * (g - m) / (sigma * sigma))
                  * Normal.below((-g * t - x) / (sigma * Math.sqrt(t)));
      Claim protection = Claim.builder().atDefault(0, t, 1).build();
      assertEquals(
          expected, Pricer.price(firm, protection), 1e-10 * expected + 1e-17, firm::toString);
    }
  }

  @Test
  void batchesMatchSingleStatesAndDeltasMatchDifferences() {
    List<Instrument> book =
        List.of(
            Bond.treasury(5),
            Bond.of(10).withCoupon(0.05).withRecovery(0.4, RecoveryOf.TREASURY),
            Cds.of(5, 0.01, 0.4));
    double[][] states = {{60.5, 70, 100, 1000}};
    double[][] out = new double[3][4];
    double[][][] deltas = new double[3][1][4];
    Evaluator evaluator = Plan.of(FIRM, book).evaluator();
    evaluator.states(Measure.PRICE, states, 4, out, deltas);
    double[][] prices = new double[3][3];
    for (int s = 0; s < 4; s++) {
      for (int k = 0; k < 3; k++) {
        evaluator.book(Measure.PRICE, new double[] {states[0][s] + (k - 1) * 1e-3}, prices[k]);
      }
      for (int i = 0; i < 3; i++) {
        assertEquals(prices[1][i], out[i][s]);
        assertEquals((prices[2][i] - prices[0][i]) / 2e-3, deltas[i][0][s], 1e-8);
      }
    }
  }

  @Test
  void refusesRecoveryOfMarketValueAndAFirmInDefault() {
    Bond bond = Bond.of(5).withRecovery(0.4, RecoveryOf.MARKET);
    assertRefused("recovery of market value", () -> Pricer.price(FIRM, bond));
    assertRefused("already defaulted", () -> BlackCox.of(60, 60, 0.2, 0.04));
    Evaluator evaluator = Plan.of(FIRM, Bond.of(5)).evaluator();
    assertRefused("assets", () -> evaluator.book(Measure.PRICE, new double[] {59}, new double[1]));
  }
}
