package org.creditkernel.reference.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.creditkernel.instrument.Bond;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bonds that other libraries were reported to misprice. They check the generator too. */
class KnownValuesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "no volatility,  CIR,     0.03, 0.1,  0.05,  1e-10, 10,    0.68826875281404725",
    "ten millennia,  CIR,     0.03, 0.1,  0.05,  0.1,   10000, 1.1089476976075761e-159",
    "Feller fails,   CIR,     0.02, 0.1,  0.042, 0.3,   10,    0.83095599533115639",
    "no reversion,   VASICEK, 0.05, 1e-7, 0.03,  0.01,  10,    0.61672426833251491",
  })
  void aZeroCouponBond(
      String name,
      Driver.DriverKind kind,
      double rate,
      double kappa,
      double theta,
      double sigma,
      double maturity,
      double wanted) {
    Scenario scenario =
        Scenario.of("known", name, Driver.of(kind, kappa, theta, sigma).direct(1, 0)).state(rate);
    assertEquals(
        wanted,
        Pricer.price(KernelTerms.model(scenario, 0), Bond.treasury(maturity)),
        1e-12 * wanted);
    double generated =
        new ScenarioCurves(scenario, 0).at(maturity, new double[] {rate}).value().toDouble();
    assertEquals(wanted, generated, 1e-13 * wanted);
  }
}
