package org.creditkernel.cli.price;

import org.creditkernel.instrument.Instrument;

/**
 * One row to be priced.
 *
 * @param id what the output calls it
 * @param line where it stands in the file
 * @param instrument its contract
 * @param state the factors' values
 */
record Position(String id, long line, Instrument instrument, State state) {}
