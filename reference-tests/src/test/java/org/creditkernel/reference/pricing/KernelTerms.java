package org.creditkernel.reference.pricing;

import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/** The generator's scenarios and contracts, as the kernel's models and instruments. */
public final class KernelTerms {
  private KernelTerms() {}

  /** Returns the model of the scenario named "region/name", once for each of its states. */
  public static List<FactorModel> models(String label) {
    return models(
        ScenarioCatalogue.all().stream()
            .filter(each -> label(each).equals(label))
            .findAny()
            .orElseThrow());
  }

  static List<FactorModel> models(Scenario scenario) {
    return IntStream.range(0, scenario.states().size()).mapToObj(i -> model(scenario, i)).toList();
  }

  static String label(Scenario scenario) {
    return scenario.region() + "/" + scenario.name();
  }

  static FactorModel model(Scenario scenario, int state) {
    FactorModel.Builder builder = FactorModel.builder().name(label(scenario));
    weigh(builder, "constant", scenario.constant());
    for (int i = 0; i < scenario.drivers().size(); i++) {
      Driver driver = scenario.drivers().get(i);
      String name = "x" + i;
      builder.factor(
          Factor.of(name, Diffusion.valueOf(driver.kind().name()))
              .kappa(driver.kappa())
              .theta(driver.theta())
              .sigma(driver.sigma())
              .lambda(driver.lambda())
              .value(scenario.states().get(state)[i]));
      weigh(
          builder,
          driver.kind() == Driver.DriverKind.QUADRATIC ? name + "^2" : name,
          driver.direct());
      weigh(builder, "1/" + name, driver.inverse());
    }
    for (Scenario.Link link : scenario.links()) {
      builder.correlation("x" + link.first(), "x" + link.second(), link.correlation());
    }
    return builder.build();
  }

  static Instrument instrument(TabulatedContract contract) {
    Bond bond =
        Bond.treasury(contract.maturity())
            .withCoupon(contract.coupon())
            .withFrequency(contract.frequency());
    Cds cds =
        Cds.of(contract.maturity(), contract.coupon(), contract.recovery())
            .withFrequency(contract.frequency());
    return switch (contract.type()) {
      case RISKLESS -> bond;
      case OF_TREASURY -> bond.withRecovery(contract.recovery(), RecoveryOf.TREASURY);
      case OF_MARKET -> bond.withRecovery(contract.recovery(), RecoveryOf.MARKET);
      case OF_FACE -> bond.withRecovery(contract.recovery(), RecoveryOf.FACE);
      case CDS -> cds;
      case CDS_WITHOUT_ACCRUAL -> cds.withAccrual(false);
    };
  }

  private static void weigh(
      FactorModel.Builder builder, String term, Driver.DriverWeights weights) {
    if (!weights.equals(Driver.DriverWeights.NONE)) {
      builder.rate(term, weights.rate()).hazard(term, weights.hazard());
    }
  }
}
