package org.creditkernel.cli.text;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options {@code --from} and {@code --to}, as a picocli mixin. A new one has no bounds. */
public final class DateRange {
  @Option(names = "--from", paramLabel = "DATE", description = "First day, month or year to use.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "Last day, month or year to use.")
  private @Nullable String to;

  /** Returns the first day in the range. */
  public LocalDate first() {
    if (from == null) {
      return LocalDate.MIN;
    }
    Cell cell = Cell.ofOption("--from", from.matches("\\d{4}") ? from + "-01" : from);
    return cell.isMonth() ? cell.dateOrMonthEnd().withDayOfMonth(1) : cell.date();
  }

  /** Returns the last day in the range, and refuses one before the first. */
  public LocalDate last() {
    if (to == null) {
      return LocalDate.MAX;
    }
    Cell cell = Cell.ofOption("--to", to.matches("\\d{4}") ? to + "-12" : to);
    if (cell.dateOrMonthEnd().isBefore(first())) {
      throw cell.error("is before --from " + from + "; swap them");
    }
    return cell.dateOrMonthEnd();
  }
}
