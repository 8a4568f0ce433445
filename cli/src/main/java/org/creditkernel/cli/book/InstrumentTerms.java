package org.creditkernel.cli.book;

import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.Cds;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;

/**
 * What a row of an instrument file says besides the maturity, with the defaults filled in. A
 * Treasury has a recovery of 1, of {@link RecoveryOf#TREASURY}.
 *
 * @param type the kind of instrument
 * @param coupon the yearly rate, or a CDS's running spread
 * @param frequency payments a year
 * @param recovery the fraction recovered
 * @param recoveryOf what a bond's recovery is a fraction of
 * @param accrual whether a CDS pays the premium accrued at default
 */
public record InstrumentTerms(
    InstrumentType type,
    double coupon,
    int frequency,
    double recovery,
    RecoveryOf recoveryOf,
    boolean accrual) {
  /** The words of the column {@code type}. */
  public enum InstrumentType {
    /** A bond that cannot default. */
    TREASURY,
    /** A bond that can. */
    BOND,
    /** A credit default swap. */
    CDS
  }

  /** Returns the instrument whose payments are counted back from this many years ahead. */
  public Instrument maturingIn(double years) {
    return type == InstrumentType.CDS
        ? new Cds(years, coupon, recovery, frequency, accrual)
        : new Bond(years, coupon, frequency, recovery, recoveryOf);
  }
}
