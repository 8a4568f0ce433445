package org.creditkernel.simulation;

import static org.creditkernel.simulation.Models.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.HazardCurve;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.structural.BlackCox;
import org.creditkernel.pricing.Pricer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MonteCarloTest {
  /** A longer run: -Dpaths=1000000. */
  private static final int PATHS = Integer.getInteger("paths", 8000);

  private static final Bond BOND = Bond.of(5).withCoupon(0.06);
  private static final Cds CDS = Cds.of(5, 0.01, 0.4);
  private static final List<Instrument> BOOK =
      List.of(
          CDS,
          Cds.of(2.6, 0.05, 0.25).withAccrual(false),
          Bond.treasury(5).withCoupon(0.04),
          Bond.of(3),
          BOND.withRecovery(0.4, RecoveryOf.FACE),
          BOND.withRecovery(0.4, RecoveryOf.TREASURY),
          Claim.builder().flowUntilDefault(1, 4, 0.1, 0.3).atDefault(2, 3, 1, 0).build(),
          BOND.withRecovery(0.4, RecoveryOf.MARKET));

  static Stream<CreditModel> models() {
    double[] pillars = {1.1, 3.3};
    return Stream.of(
        Models.HURD_YI,
        Models.CIR,
        Models.GAUSSIAN,
        Models.QUADRATIC,
        Models.RATED,
        Models.RATED.withScale(Map.of("constant", 1.5)),
        BlackCox.of(100, 70, 0.25, 0.04).withPayout(0.01).withBarrierGrowth(0.02),
        ShiftedModel.of(
            Models.GAUSSIAN,
            DiscountCurve.ofForwardRates(pillars, new double[] {0.01, 0.06}),
            HazardCurve.of(pillars, new double[] {0.08, 0.03})));
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyClosedFormIsWithinFourStandardErrors(CreditModel model) {
    List<Instrument> book = model instanceof BlackCox ? BOOK.subList(0, BOOK.size() - 1) : BOOK;
    Sample sample = MonteCarlo.of(model, book, 24, 11).sample(PATHS);
    for (int i = 0; i < book.size(); i++) {
      assertAgrees(Pricer.price(model, book.get(i)), sample.price(i));
    }
    assertAgrees(Pricer.parSpread(model, CDS), sample.parSpread(0));
    assertEquals(Double.NaN, sample.parSpread(2).value());
  }

  private static void assertAgrees(double exact, MonteCarloEstimate estimate) {
    assertEquals(exact, estimate.value(), 4 * estimate.standardError() + 1e-14);
    assertTrue(estimate.standardError() < 0.005, estimate::toString);
    assertTrue(estimate.stepError() <= estimate.standardError() / 4, estimate::toString);
  }

  @Test
  void standardErrorsAreTheScatterAmongBatches() {
    MonteCarlo simulation = MonteCarlo.of(Models.GAUSSIAN, List.of(Cds.of(1, 0.5, 0.4)), 4, 5);
    Sample[] samples =
        IntStream.range(0, 400)
            .mapToObj(n -> simulation.batch(200L * n, 200))
            .toArray(Sample[]::new);
    double price = Pricer.price(Models.GAUSSIAN, Cds.of(1, 0.5, 0.4));
    double spread = Pricer.parSpread(Models.GAUSSIAN, Cds.of(1, 0.5, 0.4));
    Models.assertMean(
        1, Stream.of(samples).mapToDouble(s -> zSquared(s.price(0), price)).toArray(), "price");
    Models.assertMean(
        1,
        Stream.of(samples).mapToDouble(s -> zSquared(s.parSpread(0), spread)).toArray(),
        "spread");
  }

  private static double zSquared(MonteCarloEstimate estimate, double exact) {
    return Math.pow((estimate.value() - exact) / estimate.standardError(), 2);
  }

  @Test
  void withoutVolatilityTheStepErrorIsTheWholeErrorAndOfFourthOrder() {
    Factor h = Factor.cir("h").kappa(2).theta(0.1).sigma(0).value(0.5);
    FactorModel model =
        FactorModel.builder().factor(h).rate("constant", 0.05).hazard("h", 1).build();
    double exact = Pricer.price(model, CDS);
    MonteCarloEstimate coarse = MonteCarlo.of(model, List.of(CDS), 32, 1).sample(2).price(0);
    MonteCarloEstimate fine = MonteCarlo.of(model, List.of(CDS), 64, 1).sample(2).price(0);
    assertEquals(0, fine.standardError());
    assertEquals(16, (coarse.value() - exact) / (fine.value() - exact), 0.5);
    assertEquals(1, fine.stepError() / Math.abs(fine.value() - exact), 0.05);
  }

  @Test
  void batchesOnManyThreadsGiveTheSameBits() {
    MonteCarlo simulation = MonteCarlo.of(Models.HURD_YI, List.of(CDS), 12, 9);
    List<Sample> batches =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(n -> simulation.batch((long) n * MonteCarlo.BATCH, MonteCarlo.BATCH))
            .toList();
    MonteCarloEstimate merged = batches.stream().reduce(Sample::plus).orElseThrow().price(0);
    assertEquals(simulation.sample(4L * MonteCarlo.BATCH).price(0), merged);
    MonteCarloEstimate whole = simulation.batch(0, 4 * MonteCarlo.BATCH).price(0);
    assertEquals(whole.standardError(), merged.standardError(), 1e-16);
  }

  @Test
  void startsFromAnotherState() {
    FactorModel moved =
        Models.CIR.toBuilder().factor(Models.CIR.factors().get(1).value(0.4)).build();
    assertEquals(
        MonteCarlo.of(moved, List.of(CDS), 12, 1).sample(10).price(0),
        MonteCarlo.of(Models.CIR, moved.state(), List.of(CDS), 12, 1).sample(10).price(0));
  }

  @Test
  void whatHasNoValueIsRefused() {
    Factor x = Factor.cir("x").kappa(0.1).theta(0.1).sigma(0.5).value(0.1);
    FactorModel explosive = FactorModel.builder().factor(x).rate("x", -5).build();
    assertRefused("infinite", () -> MonteCarlo.of(explosive, List.of(Bond.of(30)), 12, 1));
    assertRefused("market value", () -> MonteCarlo.of(BlackCox.of(2, 1, 0.2, 0), BOOK, 12, 1));
    MonteCarlo one = MonteCarlo.of(Models.CIR, List.of(CDS), 12, 1);
    MonteCarlo other = MonteCarlo.of(Models.GAUSSIAN, List.of(CDS), 12, 1);
    assertRefused("different", () -> one.sample(2).plus(other.sample(2)));
    assertRefused("paths", () -> one.sample(0));
  }
}
