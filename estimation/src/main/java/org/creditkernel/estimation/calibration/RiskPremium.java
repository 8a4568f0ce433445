package org.creditkernel.estimation.calibration;

import java.util.List;
import java.util.stream.IntStream;
import org.creditkernel.instrument.Cds;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;

/**
 * The default risk premium of Chen, Cheng, Fabozzi and Liu (2006): a CDS's par spread, less its par
 * spread if the firm's own factors had no price of risk. Those are the factors that the short rate
 * does not name, and both their lambda and their lambda0 are set to 0. Immutable and thread-safe.
 */
public final class RiskPremium {
  private final Plan priced;
  private final Plan neutral;

  private RiskPremium(Plan priced, Plan neutral) {
    this.priced = priced;
    this.neutral = neutral;
  }

  /**
   * {@return the premia of some CDS, planned for any state}
   *
   * @param model usually that of a firm's {@link Fit}
   * @param swaps the contracts, whose coupons do not matter
   * @throws IllegalArgumentException if the hazard has no factor of its own, or either model cannot
   *     price the CDS
   */
  public static RiskPremium of(FactorModel model, List<Cds> swaps) {
    int[] own = TwoSteps.factors(model, false);
    if (own.length == 0 || model.hazard().isEmpty()) {
      throw new IllegalArgumentException(
          "a default risk premium needs a hazard with a factor that is not in the rate");
    }
    FactorModel.Builder builder = model.toBuilder();
    for (int i : own) {
      Factor factor = model.factors().get(i);
      builder.factor(factor.lambda(0).lambda0(0));
    }
    Plan priced = Plan.of(model, swaps);
    return new RiskPremium(priced, priced.withModel(builder.build()));
  }

  /**
   * {@return each swap's split in one state, in the order of the swaps}
   *
   * @param state a value for each of the model's factors
   * @throws IllegalArgumentException for a state that the model cannot be in
   */
  public List<Split> at(double... state) {
    double[] with = new double[priced.size()];
    double[] without = new double[with.length];
    priced.evaluator().book(Measure.PAR_SPREAD, state, with);
    neutral.evaluator().book(Measure.PAR_SPREAD, state, without);
    return IntStream.range(0, with.length).mapToObj(i -> new Split(with[i], without[i])).toList();
  }

  /**
   * A par spread and its parts, as decimals.
   *
   * @param parSpread the model's spread
   * @param withoutPremium the spread if the firm's own factors had no price of risk
   */
  public record Split(double parSpread, double withoutPremium) {
    /** {@return the difference, which a negative lambda makes positive} */
    public double premium() {
      return parSpread - withoutPremium;
    }
  }
}
