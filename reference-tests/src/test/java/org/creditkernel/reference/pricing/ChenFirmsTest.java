package org.creditkernel.reference.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.reference.OutsideData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The 60 firms in Table 4 of Chen, Cheng, Fabozzi and Liu (2006), on the rates of their Table 2.
 */
class ChenFirmsTest {
  private static final List<Cds> CURVE =
      IntStream.rangeClosed(1, 10).mapToObj(years -> Cds.of(years, 0.01, 0.4)).toList();

  @Test
  @Tag("market-data")
  void everyFirmPricesButTheOneWhoseCorrelationsAreImpossible() throws IOException {
    List<String> lines = Files.readAllLines(OutsideData.at("data/chen-firms.csv"));
    assertEquals(1 + 60, lines.size());
    checkAllBut("daimler", lines.subList(1, lines.size()));
  }

  @Test
  void soDoMadeUpFirms() {
    Random random = new Random(4);
    List<String> rows = new ArrayList<>(List.of("impossible,A,0.6,0.1,1,0,0.999,-0.999"));
    for (int firm = 0; firm < 12; firm++) {
      rows.add(
          "firm %s,A,%s,%s,%s,%s,%s,%s"
              .formatted(
                  firm,
                  random.nextDouble(0.3, 1),
                  random.nextDouble(0.02, 0.3),
                  random.nextDouble(0.1, 1.3),
                  random.nextDouble(-0.2, 0),
                  random.nextDouble(-0.3, 0.3),
                  random.nextDouble(-0.3, 0.3)));
    }
    checkAllBut("impossible", rows);
  }

  private static void checkAllBut(String refused, List<String> rows) {
    List<FactorModel> firms = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (String row : rows) {
      try {
        firms.add(model(row.split(",(?! )")));
      } catch (IllegalArgumentException refusal) {
        refusals.add(refusal.getMessage().toLowerCase(Locale.ROOT));
      }
    }
    assertEquals(1, refusals.size(), refusals::toString);
    assertTrue(refusals.get(0).matches(refused + ".*correlation matrix.*"), refusals.get(0));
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
