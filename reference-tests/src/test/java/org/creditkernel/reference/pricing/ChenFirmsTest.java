package org.creditkernel.reference.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;

/**
 * The 60 firms in Table 4 of Chen, Cheng, Fabozzi and Liu (2006), on the rates of their Table 2.
 */
class ChenFirmsTest {
  private static final List<Cds> CURVE =
      IntStream.rangeClosed(1, 10).mapToObj(years -> Cds.of(years, 0.01, 0.4)).toList();

  @Test
  void everyFirmPricesButTheOneWhoseCorrelationsAreImpossible() throws IOException {
    Path table = Path.of(System.getProperty("project.root"), "../shared/data/chen-firms.csv");
    assumeTrue(Files.exists(table), "the paper's table is not part of the repository");
    List<String> lines = Files.readAllLines(table);
    List<FactorModel> firms = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      try {
        firms.add(model(line.split(",(?! )")));
      } catch (IllegalArgumentException refusal) {
        refusals.add(refusal.getMessage().toLowerCase(Locale.ROOT));
      }
    }
    assertEquals(59, firms.size());
    assertEquals(1, refusals.size());
    assertTrue(refusals.get(0).matches("daimler.*correlation matrix.*"), refusals.get(0));
    firms.forEach(ChenFirmsTest::checkCurve);
  }

  private static void checkCurve(FactorModel firm) {
    double[] spreads = new double[CURVE.size()];
    Plan.of(firm, CURVE).evaluator().book(Measure.PAR_SPREAD, firm.state(), spreads);
    for (int i = 0; i < spreads.length; i++) {
      assertTrue(Double.isFinite(spreads[i]), firm.name());
      assertEquals(Pricer.parSpread(firm, CURVE.get(i)), spreads[i], firm.name());
    }
    double survival = Math.exp(-new RiccatiEquations(firm, 1).exponent(10));
    assertEquals(survival, Pricer.price(firm, Bond.of(10)), 1e-12 * survival, firm.name());
    Factor hazard = firm.factors().get(2);
    boolean canBeNegative = hazard.sigma() * hazard.sigma() > 4 * hazard.pricingDrift();
    assertEquals(canBeNegative ? 1 : 0, firm.warnings().size(), firm.name());
  }

  private static FactorModel model(String[] cells) {
    double[] p = IntStream.range(2, 8).mapToDouble(i -> Double.parseDouble(cells[i])).toArray();
    return KernelTerms.models("quadratic/ordinary-firm").get(0).toBuilder()
        .name(cells[0])
        .factor(Factor.quadratic("x2").kappa(p[0]).theta(p[1]).sigma(p[2]).lambda(p[3]).value(0.12))
        .correlation("x0", "x2", p[4])
        .correlation("x1", "x2", p[5])
        .build();
  }
}
