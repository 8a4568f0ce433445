package org.creditkernel.cli.price;

import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.instrument.Instrument;

/**
 * One row to be priced.
 *
 * @param id what the output calls it
 * @param line where it stands in the file
 * @param issuer whose model prices it
 * @param type its kind of instrument
 * @param instrument its contract
 * @param state the factors' values
 * @param notional how much is held, negative for a sale; NaN if the row does not say
 */
record BookRow(
    String id,
    long line,
    Issuer issuer,
    InstrumentTerms.InstrumentType type,
    Instrument instrument,
    State state,
    double notional) {}
