package org.creditkernel.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.internal.Checks;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.pricing.Evaluator;
import org.creditkernel.pricing.Measure;
import org.creditkernel.pricing.Plan;

/**
 * A claim whose amounts depend on the factors and on the firm's rating, as in Lando (1994), section
 * 5. It ends at its maturity, or at default. Each method returns a copy with one more payment.
 * Immutable, and thread-safe if its amounts are.
 *
 * <pre>{@code
 * ContingentClaim call = ContingentClaim.maturingIn(1).onPrice(Bond.of(5), price -> Math.max(price - 0.8, 0));
 * MonteCarloEstimate value = call.price(model, 10_000, 24, seed);
 * }</pre>
 */
public final class ContingentClaim {
  private static final StateAmount NOTHING = (rating, t, x) -> 0;

  private final double maturity;
  private final StateAmount flow;
  private final StateAmount atDefault;

  /** The amounts at maturity, each made for a model, since it may need that model's prices. */
  private final List<Function<CreditModel, StateAmount>> payoffs;

  private ContingentClaim(
      double maturity,
      StateAmount flow,
      StateAmount atDefault,
      List<Function<CreditModel, StateAmount>> payoffs) {
    this.maturity = maturity;
    this.flow = flow;
    this.atDefault = atDefault;
    this.payoffs = payoffs;
  }

  /**
   * {@return a claim that pays nothing yet}
   *
   * @param years from 1e-6 to 10,000
   * @throws IllegalArgumentException for a time out of range
   */
  public static ContingentClaim maturingIn(double years) {
    Checks.between("the maturity", years, 1e-6, Claim.MAX_YEARS);
    return new ContingentClaim(years, NOTHING, NOTHING, List.of());
  }

  /**
   * {@return a copy that also pays at maturity, if there was no default}
   *
   * @param amount what is paid
   */
  public ContingentClaim onSurvival(StateAmount amount) {
    return paying(model -> amount);
  }

  /**
   * {@return a copy that also pays a flow until maturity or default}
   *
   * @param amount what is paid a year
   */
  public ContingentClaim flowUntilDefault(StateAmount amount) {
    return new ContingentClaim(maturity, sum(flow, amount), atDefault, payoffs);
  }

  /**
   * {@return a copy that also pays at a default before maturity}
   *
   * @param amount what is paid, given the last rating before default
   */
  public ContingentClaim atDefault(StateAmount amount) {
    return new ContingentClaim(maturity, flow, sum(atDefault, amount), payoffs);
  }

  /**
   * {@return a copy that also pays a function of a price at maturity, if there was no default}
   *
   * @param underlying a bond or a CDS, say, whose times count from the claim's maturity
   * @param amount a function of its price then
   */
  public ContingentClaim onPrice(Instrument underlying, DoubleUnaryOperator amount) {
    return onMeasure(Measure.PRICE, underlying, amount);
  }

  /**
   * {@return a copy that also pays a function of the firm's spread at maturity, if there was no
   * default} The spread is that of a zero-coupon bond, continuously compounded.
   *
   * @param tenor the years that the bond then has to run
   * @param recovery the share of its market value that it keeps at default, from 0 to 1
   * @param amount a function of the spread as a decimal
   * @throws IllegalArgumentException for a number out of range
   */
  public ContingentClaim onSpread(double tenor, double recovery, DoubleUnaryOperator amount) {
    return onMeasure(
        Measure.SPREAD, Bond.of(tenor).withRecovery(recovery, RecoveryOf.MARKET), amount);
  }

  /**
   * Prices by simulation on the calling thread. No default is drawn: each path weights its payments
   * by the chance of survival. The risky discount factor and the factors at maturity, whose means
   * are known, serve as control variates.
   *
   * @param model a {@link org.creditkernel.model.FactorModel} or a {@link RatingModel}
   * @param paths from 200 to a billion
   * @param stepsPerYear at least so many, from 1
   * @param seed picks the paths
   * @return the value today
   * @throws IllegalArgumentException for another model, a number out of range, an amount that is
   *     not finite, or a payment on a later price or spread under a quadratic factor
   */
  public MonteCarloEstimate price(CreditModel model, long paths, int stepsPerYear, long seed) {
    Checks.between("the number of paths", (double) paths, 200, 1e9);
    ClaimSimulation.Payments payments =
        new ClaimSimulation.Payments(
            maturity,
            flow,
            atDefault,
            payoffs.stream().map(payoff -> payoff.apply(model)).toList());
    return new ClaimSimulation(payments, model, stepsPerYear, seed).price(paths);
  }

  private ContingentClaim onMeasure(
      Measure measure, Instrument underlying, DoubleUnaryOperator amount) {
    return paying(
        model -> {
          if (ClaimSimulation.factorsOf(model).factors().stream()
              .anyMatch(factor -> factor.process() == Diffusion.QUADRATIC)) {
            throw new IllegalArgumentException(
                "a quadratic factor's shift counts from today, so the model gives no price or spread on a later date");
          }
          Map<Integer, Evaluator> byRating = new HashMap<>();
          return (rating, t, x) ->
              amount.applyAsDouble(
                  byRating.computeIfAbsent(
                          rating, r -> Plan.of(rated(model, r), underlying).evaluator())
                      .book(measure, x)[0]);
        });
  }

  private static CreditModel rated(CreditModel model, int rating) {
    return model instanceof RatingModel firm
        ? firm.withRating(firm.generator().ratings().get(rating))
        : model;
  }

  private ContingentClaim paying(Function<CreditModel, StateAmount> payoff) {
    return new ContingentClaim(
        maturity, flow, atDefault, Stream.concat(payoffs.stream(), Stream.of(payoff)).toList());
  }

  private static StateAmount sum(StateAmount first, StateAmount second) {
    return (rating, t, x) -> first.at(rating, t, x) + second.at(rating, t, x);
  }
}
