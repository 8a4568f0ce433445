package org.creditkernel.model.rating;

import static org.creditkernel.model.rating.Generators.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class RatingModelTest {
  private static final Factor X = Factor.cir("x").kappa(0.4).theta(1).sigma(0.5).value(1.3);
  private static final FactorModel RATES = FactorModel.builder().factor(X).rate("x", 0.04).build();
  private static final Map<String, Double> SCALE = Map.of("x", 1.0);
  private static final List<Instrument> BOOK =
      List.of(
          Bond.treasury(7).withCoupon(0.04),
          Bond.of(7).withCoupon(0.05).withRecovery(0.4, RecoveryOf.FACE),
          Bond.of(7).withCoupon(0.05).withRecovery(0.4, RecoveryOf.TREASURY),
          Bond.of(7).withCoupon(0.05).withRecovery(0.4, RecoveryOf.MARKET),
          Cds.of(0.01, 0.01, 0.4),
          Cds.of(5, 0.01, 0.4),
          Cds.of(30, 0.01, 0.4));

  private static double[] prices(CreditModel model, double x) {
    double[] out = new double[BOOK.size()];
    Plan.of(model, BOOK).evaluator().book(Measure.PRICE, new double[] {x}, out);
    return out;
  }

  /** The textbook bond of {@link #X}, E[exp(−weight·∫x)], for a complex weight. */
  private static Complex transform(Complex weight, double t) {
    Complex g = weight.multiply(2 * 0.25).add(0.16).sqrt();
    Complex decay = g.multiply(-t).exp();
    Complex denominator = g.add(0.4).add(g.subtract(0.4).multiply(decay));
    Complex slope = weight.multiply(2).multiply(Complex.ONE.subtract(decay)).divide(denominator);
    Complex level =
        g.multiply(2).divide(denominator).log().add(g.negate().add(0.4).multiply(t / 2));
    return level.multiply(2 * 0.4 / 0.25).subtract(slope.multiply(1.3)).exp();
  }

  @Test
  void ratingsThatShareOneDefaultIntensityAreAPlainHazard() {
    RatingGenerator same = Generators.of(new double[][] {{0, 0.3, 0.02}, {0.2, 0, 0.02}});
    RatingModel model = RatingModel.of(RATES, same, "R1");
    assertArrayEquals(
        prices(RATES.toBuilder().hazard("constant", 0.02).build(), 2), prices(model, 2), 1e-13);
    assertArrayEquals(
        prices(RATES.toBuilder().hazard("1/x", 0.02).build(), 2),
        prices(model.withScale(Map.of("1/x", 1.0)), 2),
        1e-12);
  }

  @Test
  void aScaleThatStaysAtOneAgreesWithTheMatrixExponential() {
    FactorModel still = RATES.toBuilder().factor(X.sigma(1e-9).value(1)).build();
    Random random = new Random(3);
    List<RatingGenerator> generators = new ArrayList<>();
    for (int n : new int[] {1, 2, 3, 5, 7, 7, 12, 18}) {
      generators.add(Generators.random(n, random));
    }
    generators.add(Generators.ordinary());
    generators.add(Generators.ladder(2, 0.2));
    generators.add(Generators.of(new double[][] {{0, 0.1, 0}, {0.2, 0, 0}}));
    generators.add(Generators.of(new double[][] {{0, 0, 0}, {0.2, 0, 0.1}}));
    for (RatingGenerator generator : generators) {
      RatingModel constant = RatingModel.of(still, generator, "R0");
      RatingModel scaled = constant.withScale(SCALE);
      assertEquals(List.of(), scaled.warnings());
      assertArrayEquals(prices(constant, 1), prices(scaled, 1), 1e-11);
      assertArrayEquals(generator.transitions(10).data, scaled.transitions(10).data, 1e-10);
      assertEquals(constant.defaultProbability(10), scaled.defaultProbability(10), 1e-11);
    }
  }

  /** A cycle with no default is circulant, so its eigenvectors are the Fourier modes. */
  @Test
  void complexEigenvaluesAgreeWithTheComplexFormula() {
    RatingModel model = RatingModel.of(RATES, Generators.cycle(3, 0.5, 0), "R0").withScale(SCALE);
    Complex root = new Complex(0, 2 * Math.PI / 3).exp();
    for (double t : new double[] {0.1, 2, 10}) {
      Complex mode = transform(Complex.ONE.subtract(root).multiply(0.5), t);
      for (int j = 0; j < 3; j++) {
        double expected = (1 + 2 * mode.divide(root.pow(j)).getReal()) / 3;
        assertEquals(expected, model.transitions(t).get(0, j), 1e-9);
      }
    }
  }

  /** Survival is (1 + a·Λ)·exp(−a·Λ), and a complex step differentiates the transform exactly. */
  @Test
  void aRepeatedEigenvalueAgreesWithTheDerivativeOfTheFormula() {
    RatingModel model = RatingModel.of(RATES, Generators.ladder(2, 0.2), "R0").withScale(SCALE);
    assertTrue(model.error() < 1e-12);
    for (double t : new double[] {0.1, 2, 10, 100}) {
      Complex stepped = transform(new Complex(0.24, 1e-30), t);
      double expected = stepped.getReal() - 0.2 * stepped.getImaginary() / 1e-30;
      assertEquals(expected, Pricer.price(model, Bond.of(t)), model.error());
    }
  }

  @Test
  void strongCyclesAreAnsweredWithinTheStatedErrorOrRefused() {
    FactorModel still = RATES.toBuilder().factor(X.sigma(1e-9).value(1)).build();
    for (RatingGenerator hard : List.of(Generators.cycle(3, 1, 0.3), Generators.ladder(6, 0.5))) {
      RatingModel constant = RatingModel.of(still, hard, "R1");
      RatingModel scaled = constant.withScale(SCALE);
      assertArrayEquals(prices(constant, 1), prices(scaled, 1), 10 * scaled.error() + 1e-12);
      assertEquals(scaled.error() > 1e-11, !scaled.warnings().isEmpty());
    }
    RatingModel wheel = RatingModel.of(RATES, Generators.cycle(12, 1, 0.3), "R0");
    assertTrue(Pricer.price(wheel, Bond.of(5)) > 0);
    assertRefused("complex or repeated eigenvalues", () -> wheel.withScale(SCALE));
  }

  @Test
  void batchesMatchSingleStatesAndDeltasMatchDifferences() {
    RatingModel constant = RatingModel.of(RATES, Generators.ordinary(), "R0");
    for (RatingModel model : List.of(constant, constant.withScale(Map.of("x", 0.5, "1/x", 0.4)))) {
      double[][] states = {{0.05, 0.7, 1.3, 40}};
      double[][] out = new double[BOOK.size()][4];
      double[][][] deltas = new double[BOOK.size()][1][4];
      Evaluator evaluator = Plan.of(model, BOOK).evaluator();
      evaluator.states(Measure.PRICE, states, 4, out, deltas);
      double[][] book = new double[3][BOOK.size()];
      for (int s = 0; s < 4; s++) {
        double step = 1e-4 * states[0][s];
        for (int k = 0; k < 3; k++) {
          evaluator.book(Measure.PRICE, new double[] {states[0][s] + (k - 1) * step}, book[k]);
        }
        for (int i = 0; i < BOOK.size(); i++) {
          assertEquals(book[1][i], out[i][s]);
          assertEquals((book[2][i] - book[0][i]) / (2 * step), deltas[i][0][s], 1e-7);
        }
      }
    }
  }

  @Test
  void travelsAsAValue() throws Exception {
    RatingModel model = RatingModel.of(RATES, Generators.ordinary(), "R1").withScale(SCALE);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    }
    RatingModel copy =
        (RatingModel)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(model, copy);
    assertArrayEquals(prices(model, 1), prices(copy.withRating("R2").withRating("R1"), 1));
  }

  @Test
  void refusesWhatIsNoRatingModel() {
    RatingModel model = RatingModel.of(RATES, Generators.ordinary(), "R1");
    assertRefused("can go negative", () -> model.withScale(Map.of("x", -1.0)));
    assertRefused("unknown term", () -> model.withScale(Map.of("y", 1.0)));
    assertRefused("unknown rating", () -> model.withRating("AAA"));
    FactorModel withHazard = RATES.toBuilder().hazard("x", 1).build();
    assertRefused("remove the hazard", () -> RatingModel.of(withHazard, model.generator(), "R1"));
  }

  /** From the top of 21 notches, default within a year is far below the rounding of the mixture. */
  @Test
  void noProtectionLegIsNegative() {
    int notches = 21;
    DMatrixRMaj table = new DMatrixRMaj(notches, notches + 1);
    for (int i = 0; i < notches; i++) {
      table.set(i, i + 1, 0.12);
      table.set(i, i, i == 0 ? -0.12 : -0.19);
      if (i > 0) {
        table.set(i, i - 1, 0.07);
      }
    }
    List<String> names = IntStream.range(0, notches).mapToObj(i -> "N" + i).toList();
    FactorModel rates =
        FactorModel.builder()
            .factor(Factor.cir("r").kappa(0.3).theta(0.04).sigma(0.1).value(0.03))
            .rate("r", 1)
            .build();
    RatingModel model =
        RatingModel.of(rates, RatingGenerator.of(names, table), "N0")
            .withScale(Map.of("constant", 0.5, "r", 15.0));
    for (int notch = 0; notch < 8; notch++) {
      for (double years : new double[] {0.3, 1}) {
        double protection =
            Pricer.measure(
                Measure.PROTECTION, model.withRating("N" + notch), Cds.of(years, 0, 0.4));
        assertTrue(protection >= 0 && protection < 1e-13, notch + ": " + protection);
      }
    }
  }
}
