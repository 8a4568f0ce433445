package org.creditkernel.pricing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.TermStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Books on shared nodes: what a result may depend on, and what a user's own classes may rely on.
 */
class LadderTest {
  private static final FactorModel MODEL = cir(0.1);

  /** From level 0, through each finer one, to nodes of an instrument's own. */
  private static final double[] HAZARDS = {0.02, 4, 0, 30, 300, 0.5, 3000, 1e5};

  /** A user's model, which does not allow interpolation, and refuses times after its horizon. */
  private record Bounded(CreditModel model, double horizon) implements CreditModel {
    @Override
    public List<String> factorNames() {
      return model.factorNames();
    }

    @Override
    public double[] state() {
      return model.state();
    }

    @Override
    public TermStructure termStructure(double loss, double[] times, boolean density) {
      assertTrue(Arrays.stream(times).allMatch(time -> time <= horizon));
      return model.termStructure(loss, times, density);
    }
  }

  /** A model with no factors and this density, whose survival is not used. */
  private record Density(DoubleUnaryOperator of) implements CreditModel {
    @Override
    public List<String> factorNames() {
      return List.of();
    }

    @Override
    public double[] state() {
      return new double[0];
    }

    @Override
    public TermStructure termStructure(double loss, double[] times, boolean density) {
      return capacity ->
          block -> {
            for (int lane = 0; lane < block.count(); lane++) {
              block.survival()[lane] = 1;
              if (block.wantsDensity()) {
                block.density()[lane] = of.applyAsDouble(times[block.timeIndex(lane)]);
              }
            }
          };
    }
  }

  @ParameterizedTest
  @EnumSource
  void aResultDependsNeitherOnTheBookNorOnTheDirectionNorOnDeltas(Measure measure) {
    List<Instrument> book = book(300, 6);
    Evaluator evaluator = Plan.of(cir(0.3), book).withModel(MODEL).evaluator();
    double[][] states = {new double[HAZARDS.length], HAZARDS};
    Arrays.fill(states[0], 0.03);
    double[][] together = new double[book.size()][HAZARDS.length];
    double[][][] deltas = new double[book.size()][2][HAZARDS.length];
    evaluator.states(measure, states, HAZARDS.length, together, deltas);
    assertArrayEquals(together, evaluator.states(measure, states));
    for (int s = 0; s < HAZARDS.length; s++) {
      double[] state = {0.03, HAZARDS[s]};
      double[] values = new double[book.size()];
      double[][] bookDeltas = new double[book.size()][2];
      evaluator.book(measure, state, values, bookDeltas);
      for (int i = 0; i < book.size(); i++) {
        assertEquals(together[i][s], values[i]);
        assertArrayEquals(new double[] {deltas[i][0][s], deltas[i][1][s]}, bookDeltas[i]);
        if (i % 13 == s) {
          assertEquals(values[i], Plan.of(MODEL, book.get(i)).evaluator().book(measure, state)[0]);
        }
      }
    }
  }

  @Test
  void aUsersModelIsNeverAskedPastTheMaturityAndAgrees() {
    List<Instrument> book = book(200, 6);
    Evaluator shared = Plan.of(MODEL, book).evaluator();
    Evaluator own = Plan.of(MODEL, book).withModel(new Bounded(MODEL, 6)).evaluator();
    for (double hazard : HAZARDS) {
      double[] state = {0.03, hazard};
      assertArrayEquals(own.book(Measure.PRICE, state), shared.book(Measure.PRICE, state), 1e-10);
      assertArrayEquals(
          own.book(Measure.SPREAD, state), shared.book(Measure.SPREAD, state), 1e-9 * (1 + hazard));
    }
  }

  @Test
  void aUsersInstrumentIsResolvedOnce() {
    AtomicInteger calls = new AtomicInteger();
    Instrument counted =
        () -> {
          calls.incrementAndGet();
          return Bond.of(7).withCoupon(0.05).legs();
        };
    Evaluator evaluator = Plan.of(MODEL, counted).withModel(cir(0.2)).evaluator();
    evaluator.states(Measure.SPREAD, new double[][] {new double[HAZARDS.length], HAZARDS});
    assertEquals(1, calls.get());
  }

  /** The expectation is infinite from 4.44 years: past these maturities, and before their rung. */
  @Test
  void aPolePastTheMaturityIsNoReasonToRefuse() {
    Factor x = Factor.cir("x").kappa(0).theta(0).sigma(0.5).value(0.01);
    FactorModel model =
        FactorModel.builder().factor(x).rate("x", -1).hazard("constant", 0.01).build();
    List<Cds> book = List.of(Cds.of(4, 0.01, 0.4), Cds.of(3.4, 0.01, 0.4), Cds.of(1, 0.01, 0.4));
    double[] annuities = Pricer.measure(Measure.ANNUITY, model, book);
    for (int i = 0; i < book.size(); i++) {
      assertEquals(
          new SlowQuadrature(model, book.get(i).legs().annuity()).sums[0], annuities[i], 1e-10);
      assertEquals(annuities[i], Pricer.measure(Measure.ANNUITY, model, book.get(i)));
    }
    String message =
        assertThrows(IllegalArgumentException.class, () -> Plan.of(model, Cds.of(4.5, 0.01, 0.4)))
            .getMessage();
    assertTrue(message.contains("infinite from 4.44"), message);
  }

  @Test
  void aRefusalSaysWhereTheDensityIsNotSmooth() {
    CreditModel jumps = new Density(time -> time < 2.2 ? 0.01 : 0.02);
    String message =
        assertThrows(
                IllegalArgumentException.class, () -> Pricer.price(jumps, Cds.of(5, 0.01, 0.4)))
            .getMessage();
    assertTrue(
        message.matches(".*not smooth between (1\\.|2\\.[01]).* and (2\\.[2-9]|3\\.).*jump.*"),
        message);
  }

  @Test
  void theCallsThatReturnArraysGiveThePlainCallsValues() {
    List<Cds> book = List.of(Cds.of(1, 0.01, 0.4), Cds.of(5, 0.01, 0.4));
    assertEquals(Pricer.price(MODEL, book.get(1)), Pricer.price(MODEL, book)[1]);
    assertEquals(Pricer.parSpread(MODEL, book.get(0)), Pricer.parSpread(MODEL, book)[0]);
    assertEquals(0, Pricer.price(MODEL, List.of()).length);
    Evaluator evaluator = Plan.of(MODEL, book).evaluator();
    assertThrows(
        IllegalArgumentException.class,
        () -> evaluator.states(Measure.PRICE, new double[][] {{1, 2}, {1}}));
  }

  private static FactorModel cir(double sigma) {
    return FactorModel.builder()
        .factor(Factor.cir("r").kappa(0.3).theta(0.04).sigma(0.1).value(0.03))
        .factor(Factor.cir("h").kappa(0.5).theta(0.02).sigma(sigma).value(0.01))
        .rate("r", 1)
        .hazard("h", 1)
        .build();
  }

  /** Enough of each kind on one rung to fill a bundle. */
  private static List<Instrument> book(int size, double longest) {
    Random random = new Random(size);
    List<Instrument> book = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double years = random.nextDouble(i % 7 == 0 ? 0.01 : 0.6 * longest, longest);
      Bond bond = Bond.of(years).withCoupon(i % 11 == 0 ? 0 : 0.05);
      book.add(
          i % 3 == 0
              ? Cds.of(years, 0.01, 0.4)
              : bond.withRecovery(0.4, RecoveryOf.values()[random.nextInt(3)]));
    }
    return book;
  }
}
