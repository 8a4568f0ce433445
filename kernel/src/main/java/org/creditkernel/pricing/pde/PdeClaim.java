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

  /** Returns a builder of a claim to nothing yet. */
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

  /**
   * Adds up a claim's parts. Times are years from today, from 0 to 10,000, and any other is refused
   * with {@link IllegalArgumentException}. Not thread-safe.
   */
  public static final class Builder {
    private final List<StatePayment> payments = new ArrayList<>();
    private final List<SpreadPayment> spreadPayments = new ArrayList<>();
    private final List<StatePeriod> periods = new ArrayList<>();
    private double loss = 1;

    private Builder() {}

    /** Adds an amount due at a time if there was no default. It may have kinks and jumps in x. */
    public Builder onSurvival(double time, StateFunction amount) {
      return onSurvival(time, PdeCoefficients.anyRating(amount));
    }

    /** Adds an amount due at a time if there was no default, by the rating at that time. */
    public Builder onSurvival(double time, RatingFunction amount) {
      Checks.between("the time of a payment", time, 0, Claim.MAX_YEARS);
      payments.add(new StatePayment(time, Objects.requireNonNull(amount), false));
      return this;
    }

    /**
     * Adds an amount due at a time if there was no default, as a function of the firm's credit
     * spread then: that of a zero-coupon bond over the riskless one, continuously compounded.
     *
     * @param maturity when the bond is due, in years from today and after {@code time}
     * @param recovery the share of its market value that the bond keeps at default, from 0 to 1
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

    /** Adds an amount a year, paid continuously over a period or until default. */
    public Builder flowUntilDefault(double start, double end, StateFunction amount) {
      return flowUntilDefault(start, end, PdeCoefficients.anyRating(amount));
    }

    /** Adds an amount a year by the current rating, as a coupon that steps up does. */
    public Builder flowUntilDefault(double start, double end, RatingFunction amount) {
      return period(start, end, amount, false);
    }

    /** Adds an amount paid at the moment of a default within a period. */
    public Builder atDefault(double start, double end, StateFunction amount) {
      return atDefault(start, end, PdeCoefficients.anyRating(amount));
    }

    /** Adds an amount paid at default, by the last rating before it. */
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
     * Lets the whole claim keep this share of its market value at a default, from 0 (unless set) to
     * 1, at which it cannot default. Such a claim has no amount {@link #atDefault}.
     */
    public Builder recoveryOfMarketValue(double recovery) {
      loss = 1 - Checks.between("the recovery", recovery, 0, 1);
      return this;
    }

    /**
     * Returns the claim.
     *
     * @throws IllegalArgumentException past {@link #MAX_PARTS}, or with two kinds of recovery
     */
    public PdeClaim build() {
      return new PdeClaim(this);
    }
  }
}
