package org.creditkernel.pricing.pde;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Legs;
import org.creditkernel.internal.Checks;

/**
 * Amounts that depend on the state and on default: the three kinds of Lando's Theorem 5.1, and
 * payments that depend on a credit spread. Immutable, and thread-safe if its functions are.
 *
 * <pre>{@code
 * PdeClaim floater = PdeClaim.builder()
 *     .flowUntilDefault(0, 5, (t, x) -> x + 0.01)
 *     .onSurvival(5, (t, x) -> 1)
 *     .atDefault(0, 5, (t, x) -> 0.4)
 *     .build();
 * }</pre>
 */
public final class PdeClaim {
  /** The most payments and periods in a claim. */
  public static final int MAX_PARTS = 20_000;

  final List<StatePayment> payments;
  final List<SpreadPayment> spreadPayments;
  final List<StatePeriod> periods;

  /** The share of its value that the claim loses at default. */
  final double loss;

  private PdeClaim(Builder builder) {
    payments = List.copyOf(builder.payments);
    spreadPayments = List.copyOf(builder.spreadPayments);
    periods = List.copyOf(builder.periods);
    loss = builder.loss;
    Checks.between(
        "the number of a claim's parts",
        payments.size() + spreadPayments.size() + periods.size(),
        0,
        MAX_PARTS);
    if (loss != 1 && periods.stream().anyMatch(StatePeriod::atDefault)) {
      throw new IllegalArgumentException(
          "a claim recovers either a share of its market value or an amount at default, not both");
    }
  }

  /** {@return a builder of a claim to nothing yet} */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns claims that add up to an instrument: one for each loss among its payments. */
  static List<PdeClaim> of(Legs legs) {
    Map<Double, Builder> byLoss = new LinkedHashMap<>();
    add(legs.received(), 1, byLoss);
    add(legs.annuity(), -legs.coupon(), byLoss);
    return byLoss.entrySet().stream()
        .map(
            entry -> {
              entry.getValue().loss = entry.getKey();
              return entry.getValue().build();
            })
        .toList();
  }

  private static void add(Claim claim, double weight, Map<Double, Builder> byLoss) {
    for (Claim.Payment payment : claim.payments()) {
      Builder builder = byLoss.computeIfAbsent(payment.loss(), unseen -> builder());
      builder.payments.add(
          new StatePayment(payment.time(), (rating, t, x) -> weight * payment.amount(), true));
    }
    Builder risky = byLoss.computeIfAbsent(1.0, unseen -> builder());
    claim.flows().forEach(p -> risky.flowUntilDefault(p.start(), p.end(), linear(p, weight)));
    claim.atDefault().forEach(p -> risky.atDefault(p.start(), p.end(), linear(p, weight)));
  }

  private static StateFunction linear(Claim.Period period, double weight) {
    double slope = (period.endAmount() - period.startAmount()) / (period.end() - period.start());
    return (t, x) -> weight * (period.startAmount() + slope * (t - period.start()));
  }

  /** An amount due at a time; a fixed one is the same in every state. */
  record StatePayment(double time, RatingFunction amount, boolean fixed) {}

  /** An amount that depends on the spread of a zero-coupon bond. */
  record SpreadPayment(double time, double maturity, double loss, DoubleUnaryOperator amount) {}

  /** An amount a year, or one at default. */
  record StatePeriod(double start, double end, RatingFunction amount, boolean atDefault) {}

  /** Adds up a claim's parts, whose amounts may have either sign. Not thread-safe. */
  public static final class Builder {
    private final List<StatePayment> payments = new ArrayList<>();
    private final List<SpreadPayment> spreadPayments = new ArrayList<>();
    private final List<StatePeriod> periods = new ArrayList<>();
    private double loss = 1;

    private Builder() {}

    /**
     * Adds an amount due at a time if there was no default.
     *
     * @param time years from today, from 0 to 10,000
     * @param amount a function of the factor then, which may have kinks and jumps
     * @return this builder
     * @throws IllegalArgumentException for a time out of range
     */
    public Builder onSurvival(double time, StateFunction amount) {
      return onSurvival(time, PdeCoefficients.anyRating(amount));
    }

    /**
     * Adds an amount due at a time if there was no default, by rating.
     *
     * @param time years from today, from 0 to 10,000
     * @param amount a function of the rating and the factor then
     * @return this builder
     * @throws IllegalArgumentException for a time out of range
     */
    public Builder onSurvival(double time, RatingFunction amount) {
      Checks.between("the time of a payment", time, 0, Claim.MAX_YEARS);
      payments.add(new StatePayment(time, Objects.requireNonNull(amount), false));
      return this;
    }

    /**
     * Adds an amount due at a time if there was no default, as a function of the firm's credit
     * spread then: that of a zero-coupon bond over the riskless one, continuously compounded.
     *
     * @param time years from today, from 0 to 10,000
     * @param maturity when the bond is due, in years from today: from 1e-6 after {@code time} to
     *     10,000
     * @param recovery the share of its market value that the bond keeps at default, from 0 to 1
     * @param amount a function of the spread as a decimal
     * @return this builder
     * @throws IllegalArgumentException for a number out of range
     */
    public Builder onSpread(
        double time, double maturity, double recovery, DoubleUnaryOperator amount) {
      Checks.between("the time of a payment", time, 0, Claim.MAX_YEARS);
      Checks.between("the maturity of the spread's bond", maturity, time + 1e-6, Claim.MAX_YEARS);
      Checks.between("the recovery of the spread's bond", recovery, 0, 1);
      spreadPayments.add(
          new SpreadPayment(time, maturity, 1 - recovery, Objects.requireNonNull(amount)));
      return this;
    }

    /**
     * Adds a flow, paid continuously over a period or until default.
     *
     * @param start years from today, 0 or more
     * @param end from the start to 10,000 years
     * @param amount what is paid a year
     * @return this builder
     * @throws IllegalArgumentException for a time out of range
     */
    public Builder flowUntilDefault(double start, double end, StateFunction amount) {
      return flowUntilDefault(start, end, PdeCoefficients.anyRating(amount));
    }

    /**
     * Adds a flow by the current rating, as a coupon that steps up is.
     *
     * @param start years from today, 0 or more
     * @param end from the start to 10,000 years
     * @param amount what is paid a year
     * @return this builder
     * @throws IllegalArgumentException for a time out of range
     */
    public Builder flowUntilDefault(double start, double end, RatingFunction amount) {
      return period(start, end, amount, false);
    }

    /**
     * Adds an amount paid at the moment of a default within a period.
     *
     * @param start years from today, 0 or more
     * @param end from the start to 10,000 years
     * @param amount a function of the time of default and of the factor then
     * @return this builder
     * @throws IllegalArgumentException for a time out of range
     */
    public Builder atDefault(double start, double end, StateFunction amount) {
      return atDefault(start, end, PdeCoefficients.anyRating(amount));
    }

    /**
     * Adds an amount paid at the moment of a default within a period, by rating.
     *
     * @param start years from today, 0 or more
     * @param end from the start to 10,000 years
     * @param amount also a function of the last rating before default
     * @return this builder
     * @throws IllegalArgumentException for a time out of range
     */
    public Builder atDefault(double start, double end, RatingFunction amount) {
      return period(start, end, amount, true);
    }

    private Builder period(double start, double end, RatingFunction amount, boolean atDefault) {
      Checks.between("the start of a period", start, 0, Claim.MAX_YEARS);
      Checks.between("the end of a period", end, start, Claim.MAX_YEARS);
      periods.add(new StatePeriod(start, end, Objects.requireNonNull(amount), atDefault));
      return this;
    }

    /**
     * Lets the whole claim keep a share of its market value at a default. With a share above 0, it
     * may have no amount {@link #atDefault}.
     *
     * @param recovery from 0 (unless set) to 1, at which the claim cannot default
     * @return this builder
     * @throws IllegalArgumentException for a share out of range
     */
    public Builder recoveryOfMarketValue(double recovery) {
      loss = 1 - Checks.between("the recovery", recovery, 0, 1);
      return this;
    }

    /**
     * {@return the claim}
     *
     * @throws IllegalArgumentException past {@link #MAX_PARTS}, or with two kinds of recovery
     */
    public PdeClaim build() {
      return new PdeClaim(this);
    }
  }
}
