package org.creditkernel.cli.market;

import java.time.LocalDate;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a file of CDS quotes leaves unsaid, as a picocli mixin. */
public final class QuoteOptions {
  @Option(
      names = {"--valuation-date", "--date"},
      paramLabel = "DATE",
      description = "Today, for quotes with no date of their own.")
  private @Nullable String date;

  @Option(
      names = "--recovery",
      paramLabel = "FRACTION",
      description = "The recovery of quotes that have none, such as 0.4.")
  private @Nullable String recovery;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description =
          "The unit of the quotes' spreads and coupons: decimal, percent or bp. By default, bp with a column for each tenor, and otherwise decimal.")
  private @Nullable Unit unit;

  @Option(
      names = "--quoted-spreads",
      description =
          "The spreads are not par spreads but quoted ones, of contracts with the column coupon.")
  private boolean quotedSpreads;

  /** Makes the options, for picocli to fill in. */
  public QuoteOptions() {}

  /** Returns the day that the option names, if it is given. */
  public @Nullable LocalDate date() {
    return date == null ? null : Cell.ofOption("--valuation-date", date).date();
  }

  /** Returns the reader of a table of quotes, which are of the given day if they name none. */
  QuoteFile file(Table table, MarketTerms terms, @Nullable LocalDate today) {
    Double recovered =
        recovery == null ? null : QuoteFile.recovery(Cell.ofOption("--recovery", recovery));
    QuoteFile file = new QuoteFile(table, terms, new QuoteFile.Defaults(today, recovered, unit));
    return quotedSpreads ? file.asQuotedSpreads() : file;
  }
}
