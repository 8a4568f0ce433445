package org.creditkernel.instrument;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.internal.Checks;

/**
 * Deterministic amounts that depend on default: the three building blocks of Lando (1994), and
 * riskless payments. Immutable and thread-safe. A claim is itself an instrument, whose price is
 * <b>dirty</b>: the value of all its amounts, with nothing taken off.
 *
 * <pre>{@code
 * Claim loan = Claim.builder()
 *     .flowUntilDefault(0, 5, 0.06)
 *     .onSurvival(5, 1)
 *     .atDefault(0, 5, 0.7)
 *     .build();
 * }</pre>
 *
 * @param payments amounts due at fixed times
 * @param flows amounts per year, paid until default: weights on V
 * @param atDefault amounts paid at the moment of default: weights on D
 */
public record Claim(List<Payment> payments, List<Period> flows, List<Period> atDefault)
    implements Instrument {
  /** The latest time in a claim, in years. */
  public static final double MAX_YEARS = 10_000;

  /** The most payments and periods in a claim. */
  public static final int MAX_PARTS = 1_000_000;

  /** The claim to nothing. */
  public static final Claim NONE = new Claim(List.of(), List.of(), List.of());

  /**
   * Copies the lists.
   *
   * @throws IllegalArgumentException if together they hold more than {@link #MAX_PARTS}
   */
  public Claim {
    Checks.between(
        "the number of a claim's parts",
        (double) payments.size() + flows.size() + atDefault.size(),
        0,
        MAX_PARTS);
    payments = List.copyOf(payments);
    flows = List.copyOf(flows);
    atDefault = List.copyOf(atDefault);
  }

  /** {@return a new builder, which holds no amounts yet} */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Legs legs() {
    return Legs.of(this);
  }

  /**
   * An amount due at a time, worth amount·E[exp(−∫(r + loss·h))].
   *
   * @param time years from today, from 0 to 10,000
   * @param amount what is due, per unit of notional and of either sign
   * @param loss the fraction of its market value lost at a default: 0 is P, and 1 is V
   */
  public record Payment(double time, double amount, double loss) implements Serializable {
    /**
     * Checks the ranges.
     *
     * @throws IllegalArgumentException naming a value that is not finite or is out of range
     */
    public Payment {
      Checks.between("the time of a payment", time, 0, MAX_YEARS);
      Checks.finite("the amount of a payment", amount);
      Checks.between("the loss of a payment", loss, 0, 1);
    }
  }

  /**
   * An amount that changes linearly over a period, as accrued interest does.
   *
   * @param start years from today, 0 or more
   * @param end years from today, from the start to 10,000
   * @param startAmount the amount at the start
   * @param endAmount the amount at the end
   */
  public record Period(double start, double end, double startAmount, double endAmount)
      implements Serializable {
    /**
     * Checks the ranges.
     *
     * @throws IllegalArgumentException naming a value that is not finite or is out of range
     */
    public Period {
      Checks.between("the start of a period", start, 0, MAX_YEARS);
      Checks.between("the end of a period", end, start, MAX_YEARS);
      Checks.finite("the amount at the start of a period", startAmount);
      Checks.finite("the amount at the end of a period", endAmount);
    }
  }

  /**
   * Adds up building blocks. Amounts are per unit of notional, and may have either sign. Not
   * thread-safe.
   */
  public static final class Builder {
    private final List<Payment> payments = new ArrayList<>();
    private final List<Period> flows = new ArrayList<>();
    private final List<Period> atDefault = new ArrayList<>();

    private Builder() {}

    /**
     * Adds an amount paid at a time whatever happens.
     *
     * @param time years from today, from 0 to 10,000
     * @param amount the weight on P at that time
     * @return this builder
     * @throws IllegalArgumentException if a number is not finite or is out of range
     */
    public Builder riskless(double time, double amount) {
      return payment(time, amount, 0);
    }

    /**
     * Adds an amount paid at a time if there was no default.
     *
     * @param time years from today, from 0 to 10,000
     * @param amount the weight on V at that time
     * @return this builder
     * @throws IllegalArgumentException if a number is not finite or is out of range
     */
    public Builder onSurvival(double time, double amount) {
      return payment(time, amount, 1);
    }

    /**
     * Adds an amount due at a time, which loses a fraction of its market value at a default.
     *
     * @param time years from today, from 0 to 10,000
     * @param amount what is paid if there was no default
     * @param loss that fraction, from 0 for a riskless payment to 1 for a payment on survival
     * @return this builder
     * @throws IllegalArgumentException if a number is not finite or is out of range
     */
    public Builder payment(double time, double amount, double loss) {
      payments.add(new Payment(time, amount, loss));
      return this;
    }

    /**
     * Adds a constant flow, paid continuously over a period until default.
     *
     * @param start years from today, 0 or more
     * @param end years from today, from the start to 10,000
     * @param rate the amount per year
     * @return this builder
     * @throws IllegalArgumentException if a number is not finite or is out of range
     */
    public Builder flowUntilDefault(double start, double end, double rate) {
      return flowUntilDefault(start, end, rate, rate);
    }

    /**
     * Adds a flow that changes linearly, paid continuously over a period until default.
     *
     * @param start years from today, 0 or more
     * @param end years from today, from the start to 10,000
     * @param startRate the amount per year at the start
     * @param endRate the amount per year at the end
     * @return this builder
     * @throws IllegalArgumentException if a number is not finite or is out of range
     */
    public Builder flowUntilDefault(double start, double end, double startRate, double endRate) {
      flows.add(new Period(start, end, startRate, endRate));
      return this;
    }

    /**
     * Adds a constant amount, paid at a default within a period.
     *
     * @param start years from today, 0 or more
     * @param end years from today, from the start to 10,000
     * @param amount what is paid, at the moment of default
     * @return this builder
     * @throws IllegalArgumentException if a number is not finite or is out of range
     */
    public Builder atDefault(double start, double end, double amount) {
      return atDefault(start, end, amount, amount);
    }

    /**
     * Adds an amount that changes linearly, paid at a default within a period.
     *
     * @param start years from today, 0 or more
     * @param end years from today, from the start to 10,000
     * @param startAmount what a default at the start pays
     * @param endAmount what a default at the end pays
     * @return this builder
     * @throws IllegalArgumentException if a number is not finite or is out of range
     */
    public Builder atDefault(double start, double end, double startAmount, double endAmount) {
      atDefault.add(new Period(start, end, startAmount, endAmount));
      return this;
    }

    /**
     * Makes the claim. The builder may go on to make others.
     *
     * @return a claim to all that was added so far
     * @throws IllegalArgumentException if that is more than {@link Claim#MAX_PARTS} parts
     */
    public Claim build() {
      return new Claim(payments, flows, atDefault);
    }
  }
}
