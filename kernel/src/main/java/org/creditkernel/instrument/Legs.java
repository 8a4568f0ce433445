package org.creditkernel.instrument;

import java.io.InvalidObjectException;
import java.util.Objects;
import org.creditkernel.internal.Checks;
import org.creditkernel.internal.Deserialised;

/**
 * A resolved instrument, whose price is {@link #received} − {@link #coupon}·{@link #annuity}. Its
 * form decides what else can be measured: a bond has a yield and a spread, and a swap has a par
 * spread. The price is <b>dirty</b>: nothing is taken off for accrued interest. Immutable and
 * thread-safe.
 */
public final class Legs implements Instrument {
  private static final long serialVersionUID = 1;

  private final Claim received;
  private final Claim annuity;
  private final double coupon;
  private final Claim promised;

  private Legs(Claim received, Claim annuity, double coupon, Claim promised) {
    this.received = Objects.requireNonNull(received);
    this.annuity = annuity;
    this.coupon = coupon;
    this.promised = promised;
  }

  /**
   * Resolves a plain claim.
   *
   * @param claim what the holder receives
   * @return legs that have a price, and no other measure
   */
  public static Legs of(Claim claim) {
    return new Legs(claim, Claim.NONE, 0, Claim.NONE);
  }

  /**
   * Resolves a bond.
   *
   * @param received what its holder gets, recovery included
   * @param promised the riskless payments that define its yield: at least one, none negative, and
   *     all after today
   * @return legs that have a price, a yield and a spread
   * @throws IllegalArgumentException if the promised claim holds anything else
   */
  public static Legs bond(Claim received, Claim promised) {
    boolean valid =
        !promised.payments().isEmpty()
            && promised.flows().isEmpty()
            && promised.atDefault().isEmpty();
    for (Claim.Payment payment : promised.payments()) {
      valid &= payment.loss() == 0 && payment.amount() >= 0 && payment.time() > 0;
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "a bond's promised cash flows must be riskless payments after today, none of them negative");
    }
    return new Legs(received, Claim.NONE, 0, promised);
  }

  /**
   * Resolves a swap, for the side that pays the coupon.
   *
   * @param protection what that side receives: protection, or a floating leg
   * @param annuity what it pays for each unit of coupon
   * @param coupon the running spread or fixed rate a year, as a decimal
   * @return legs that have a price, an annuity, a protection and a par spread
   * @throws IllegalArgumentException if the annuity is empty, or the coupon is not finite
   */
  public static Legs swap(Claim protection, Claim annuity, double coupon) {
    if (annuity.equals(Claim.NONE)) {
      throw new IllegalArgumentException("a swap's annuity must pay something");
    }
    return new Legs(protection, annuity, Checks.finite("coupon", coupon), Claim.NONE);
  }

  /** {@return what the holder receives, recovery or protection included} */
  public Claim received() {
    return received;
  }

  /**
   * {@return what the holder of a swap pays per unit of coupon, and otherwise {@link Claim#NONE}}
   */
  public Claim annuity() {
    return annuity;
  }

  /** {@return a swap's coupon as a decimal, and otherwise 0} */
  public double coupon() {
    return coupon;
  }

  /** {@return a bond's promised payments, and otherwise {@link Claim#NONE}} */
  public Claim promised() {
    return promised;
  }

  @Override
  public Legs legs() {
    return this;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Legs that
        && received.equals(that.received)
        && annuity.equals(that.annuity)
        && Double.compare(coupon, that.coupon) == 0
        && promised.equals(that.promised);
  }

  @Override
  public int hashCode() {
    return Objects.hash(received, annuity, coupon, promised);
  }

  @Override
  public String toString() {
    return "Legs[received="
        + received
        + ", annuity="
        + annuity
        + ", coupon="
        + coupon
        + ", promised="
        + promised
        + "]";
  }

  private Object readResolve() throws InvalidObjectException {
    return Deserialised.checked(Legs.class, this, this::rebuilt);
  }

  private Legs rebuilt() {
    if (!promised.equals(Claim.NONE)) {
      return bond(received, promised);
    }
    return annuity.equals(Claim.NONE) ? of(received) : swap(received, annuity, coupon);
  }
}
