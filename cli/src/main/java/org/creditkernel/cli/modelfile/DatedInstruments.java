package org.creditkernel.cli.modelfile;

import java.time.LocalDate;
import org.creditkernel.cli.io.Cell;
import org.creditkernel.instrument.Instrument;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Instruments whose maturity is a date, and the option that says which day is today. */
public final class DatedInstruments {
  @Option(
      names = "--valuation-date",
      paramLabel = "DATE",
      description = "Today, for maturities that are dates.")
  private @Nullable String valuationDate;

  /** Makes the options, for picocli to fill in. */
  public DatedInstruments() {}

  /** Returns the day that the option names, if it is given. */
  public @Nullable LocalDate valuationDate() {
    return valuationDate == null ? null : Cell.ofOption("--valuation-date", valuationDate).date();
  }

  /** Returns the instrument with these terms that matures on the cell's date. */
  public Instrument instrument(Cell maturity, InstrumentTerms terms, ModelFile model) {
    throw maturity.error("is a date; give the maturity in years");
  }
}
