package org.creditkernel.instrument;

/** What a bond's recovery is a fraction of. */
public enum RecoveryOf {
  /** Its face value, paid at default. */
  FACE,

  /** The promised payments, each paid on its own date. */
  TREASURY,

  /** Its market value just before default. */
  MARKET;

  /**
   * Resolves a bond of face value 1 that recovers in this way.
   *
   * @param promised its promised payments, as riskless ones; the last of them is its maturity
   * @param recovery the fraction recovered at default, from 0 to 1
   * @return the legs of a bond, whose price is dirty
   * @throws IllegalArgumentException if the recovery is out of range, or {@link Legs#bond} refuses
   *     the payments
   */
  public Legs legs(Claim promised, double recovery) {
    Schedule.checkRecovery(recovery);
    double onTreasury = this == TREASURY ? recovery : 0;
    double loss = this == MARKET ? 1 - recovery : 1;
    Claim.Builder received = Claim.builder();
    double maturity = 0;
    for (Claim.Payment payment : promised.payments()) {
      if (onTreasury > 0) {
        received.riskless(payment.time(), onTreasury * payment.amount());
      }
      if (onTreasury < 1) {
        received.payment(payment.time(), (1 - onTreasury) * payment.amount(), loss);
      }
      maturity = Math.max(maturity, payment.time());
    }
    if (this == FACE && recovery > 0) {
      received.atDefault(0, maturity, recovery);
    }
    return Legs.bond(received.build(), promised);
  }
}
