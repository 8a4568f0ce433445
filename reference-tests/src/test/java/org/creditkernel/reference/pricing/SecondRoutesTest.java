package org.creditkernel.reference.pricing;

import java.util.ArrayList;
import java.util.List;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;
import org.creditkernel.pricing.Pricer;
import org.creditkernel.reference.ErrorTally;
import org.junit.jupiter.api.Test;

/** The tables share their formulas with the kernel. These checks share none. */
class SecondRoutesTest {
  private static final int MODELS = Integer.getInteger("random.models", 150);

  @Test
  void anOdeSolverFindsTheSameBondsUpToFiftyYears() {
    ErrorTally errors = new ErrorTally("log V against an ODE solver");
    RandomModels random = new RandomModels(1);
    for (int i = 0; i < MODELS; i++) {
      compareWithOde(random.next(true, false), random.between(0.01, 50), errors);
    }
    for (Scenario scenario : ScenarioCatalogue.all()) {
      if (scenario.drivers().stream()
          .allMatch(each -> each.inverse().equals(Driver.DriverWeights.NONE))) {
        compareWithOde(KernelTerms.model(scenario, 0), scenario.horizon(), errors);
      }
    }
    errors.assertWithin(1e-12, 1e-13);
  }

  private static void compareWithOde(FactorModel model, double maturity, ErrorTally errors) {
    for (double loss : new double[] {0, 0.6, 1}) {
      double wanted = new RiccatiEquations(model, loss).exponent(maturity);
      if (wanted < 700) {
        double got =
            -Math.log(Pricer.price(model, Claim.builder().payment(maturity, 1, loss).build()));
        errors.add(
            Math.abs(got - wanted) / Math.max(1, Math.abs(wanted)),
            "loss " + loss + " at " + maturity + " under " + model);
      }
    }
  }

  @Test
  void withoutInterestTheDensityIntegratesToTheProbabilityOfDefault() {
    ErrorTally errors = new ErrorTally("the integral of D against 1 - V");
    RandomModels random = new RandomModels(2);
    for (int i = 0; i < MODELS; i++) {
      FactorModel model = random.next(false, true);
      double maturity = random.between(0.1, 50);
      double survival = Pricer.price(model, Bond.of(maturity));
      double defaults = Pricer.price(model, Claim.builder().atDefault(0, maturity, 1).build());
      // 1 − V cancels, so it is known only to the absolute error of V.
      double size = Math.max(Math.abs(1 - survival), 1e-3);
      errors.add(Math.abs(defaults - (1 - survival)) / size, maturity + " years under " + model);
    }
    errors.assertWithin(1e-10, 1e-11);
  }

  @Test
  void withoutInterestAnAnnuityWithAccrualIsTheExpectedLife() {
    ErrorTally errors = new ErrorTally("the annuity against the integral of V");
    RandomModels random = new RandomModels(3);
    for (int i = 0; i < MODELS; i++) {
      FactorModel model = random.next(false, true);
      double maturity = random.between(0.1, 50);
      double life = Pricer.price(model, Claim.builder().flowUntilDefault(0, maturity, 1).build());
      double annuity = Pricer.measure(Measure.ANNUITY, model, Cds.of(maturity, 0.01, 0.4));
      errors.add(Math.abs(annuity / life - 1), maturity + " years under " + model);
    }
    errors.assertWithin(1e-10, 1e-11);
  }

  @Test
  void deltasAreTheLimitsOfDifferences() {
    ErrorTally errors = new ErrorTally("deltas against differences");
    RandomModels random = new RandomModels(4);
    for (int i = 0; i < MODELS / 3; i++) {
      FactorModel model = random.next(true, true);
      double maturity = random.between(0.5, 10);
      Bond bond = Bond.of(maturity).withCoupon(0.05).withRecovery(0.4, RecoveryOf.values()[i % 3]);
      Evaluator ofBond = Plan.of(model, bond).evaluator();
      Evaluator ofCds = Plan.of(model, Cds.of(maturity, 0.01, 0.4)).evaluator();
      for (Measure measure : Measure.values()) {
        boolean isBonds = List.of(Measure.PRICE, Measure.YIELD, Measure.SPREAD).contains(measure);
        for (double error : deltaErrors(isBonds ? ofBond : ofCds, measure, model.state())) {
          errors.add(
              error,
              measure + " of " + (isBonds ? bond : "a CDS of " + maturity) + " under " + model);
        }
      }
    }
    errors.assertWithin(1e-6, 1e-7);
  }

  /** Errors in the derivative by the log of each factor, against a difference of fourth order. */
  private static List<Double> deltaErrors(Evaluator evaluator, Measure measure, double[] state) {
    double[] value = new double[1];
    double[][] deltas = new double[1][state.length];
    evaluator.book(measure, state, value, deltas);
    List<Double> errors = new ArrayList<>();
    for (int factor = 0; factor < state.length; factor++) {
      double step = 2e-4;
      double[] moved = state.clone();
      double[] out = new double[1];
      double difference = 0;
      for (int k : new int[] {-2, -1, 1, 2}) {
        moved[factor] = state[factor] * (1 + k * step);
        evaluator.book(measure, moved, out);
        difference += out[0] * (Math.abs(k) == 1 ? 8 * k : -k / 2) / (12 * step);
      }
      double size = Math.abs(value[0]) + Math.abs(difference) + 1e-4;
      errors.add(Math.abs(deltas[0][factor] * state[factor] - difference) / size);
    }
    return errors;
  }
}
