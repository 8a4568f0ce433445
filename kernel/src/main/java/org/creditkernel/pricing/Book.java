package org.creditkernel.pricing;

import java.util.List;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.Legs;

/**
 * A plan's instruments, and the two legs of each that it values. A {@link Bond} or a {@link Cds} is
 * a hundred times smaller than its legs, so it is resolved again when needed. Any other instrument
 * is resolved once. Immutable.
 */
final class Book {
  static final int RECEIVED = 0;

  /** A swap's annuity, or a bond's promised payments if the book has riskless values. */
  static final int OTHER = 1;

  static final int LEGS = 2;

  private final Instrument[] instruments;
  private final boolean riskless;

  private Book(Instrument[] instruments, boolean riskless) {
    this.instruments = instruments;
    this.riskless = riskless;
  }

  static Book of(List<? extends Instrument> list) {
    Instrument[] instruments = list.toArray(new Instrument[0]);
    for (int i = 0; i < instruments.length; i++) {
      if (!(instruments[i] instanceof Bond || instruments[i] instanceof Cds)) {
        instruments[i] = instruments[i].legs();
      }
    }
    return new Book(instruments, false);
  }

  /** Returns the book that values bonds without default too, as spreads need. */
  Book withRiskless() {
    return new Book(instruments, true);
  }

  int size() {
    return instruments.length;
  }

  Legs legs(int instrument) {
    return instruments[instrument].legs();
  }

  Claim leg(Legs legs, int leg) {
    if (leg == RECEIVED) {
      return legs.received();
    }
    return riskless && Kind.of(legs) == Kind.BOND ? legs.promised() : legs.annuity();
  }
}
