package org.creditkernel.cli.modelfile;

import java.util.function.Consumer;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.instrument.RecoveryOf;

/** The columns of an instrument file that hold a row's {@link InstrumentTerms}. */
public final class InstrumentColumns {
  private final String file;
  private final Consumer<String> warnings;
  private final Column type;
  private final Column coupon;
  private final Column frequency;
  private final Column recovery;
  private final Column recoveryOf;
  private final Column accrual;

  /** Looks the columns up; only {@code type} must be there. */
  public InstrumentColumns(Table table, Consumer<String> warnings) {
    this.warnings = warnings;
    file = table.file();
    type = table.column("type");
    coupon = table.optionalColumn("coupon", "coupon_rate");
    frequency = table.optionalColumn("frequency", "freq");
    recovery = table.optionalColumn("recovery", "recovery_rate");
    recoveryOf = table.optionalColumn("recovery_of");
    accrual = table.optionalColumn("accrual");
  }

  /** Returns a row's terms. */
  public InstrumentTerms terms(Row row) {
    InstrumentTerms.InstrumentType kind = row.cell(type).word(InstrumentTerms.InstrumentType.class);
    double rate = row.cell(coupon).rateOr(0);
    int payments =
        frequency(row.cell(frequency), kind == InstrumentTerms.InstrumentType.CDS ? 4 : 2);
    double recovered = row.cell(recovery).rateOr(0);
    RecoveryOf base = row.cell(recoveryOf).wordOr(RecoveryOf.FACE);
    boolean accrues = row.cell(accrual).yesOr(true);
    if (kind == InstrumentTerms.InstrumentType.CDS && base != RecoveryOf.FACE) {
      warnings.accept(
          file + ": recovery_of is for bonds; a CDS pays its notional less the recovery");
    }
    return kind == InstrumentTerms.InstrumentType.TREASURY
        ? new InstrumentTerms(kind, rate, payments, 1, RecoveryOf.TREASURY, accrues)
        : new InstrumentTerms(kind, rate, payments, recovered, base, accrues);
  }

  private static int frequency(Cell cell, int fallback) {
    if (cell.isMissing() || cell.isNumber()) {
      return cell.integerOr(fallback);
    }
    return switch (Words.key(cell.text())) {
      case "annual", "annually", "yearly", "1y", "12m" -> 1;
      case "semiannual", "semiannually", "halfyearly", "6m" -> 2;
      case "quarterly", "3m" -> 4;
      case "monthly", "1m" -> 12;
      default ->
          throw cell.error(
              "is not a number of payments a year, nor annual, semiannual, quarterly or monthly");
    };
  }
}
