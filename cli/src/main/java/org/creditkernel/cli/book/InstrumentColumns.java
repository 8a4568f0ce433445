package org.creditkernel.cli.book;

import java.nio.file.Path;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.instrument.RecoveryOf;

/** The columns of an instrument file that hold a row's {@link InstrumentTerms}. */
public final class InstrumentColumns {
  private final Table table;
  private final SecurityTypes types;
  private final CouponColumn coupon;
  private final Column frequency;
  private final Column recovery;
  private final Column recoveryOf;
  private final Column accrual;
  private final Gaps recoveries;

  /** Looks the columns up, and refuses a file that does not tell the instruments' types. */
  public InstrumentColumns(Table table) {
    this.table = table;
    coupon = new CouponColumn(table);
    types = new SecurityTypes(table, coupon);
    if (!types.areKnown()) {
      table.column("type");
    }
    frequency = table.optionalColumn("frequency");
    recovery = table.optionalColumn("recovery");
    recoveryOf = table.optionalColumn("recovery_of");
    accrual = table.optionalColumn("accrual");
    recoveries = new Gaps(table, "recovery");
  }

  /** Opens a file of instruments. */
  public static Table open(Inputs inputs, Path file) {
    return inputs.table(file, "type?", "maturity");
  }

  /** Returns whether a row of published holdings is cash, which has no terms. */
  public boolean isCash(Row row) {
    return types.isCash(row);
  }

  /** Returns whether a row leaves its recovery to the default. */
  public boolean lacksRecovery(Row row) {
    return row.cell(recovery).isMissing();
  }

  /** Returns a row's terms. */
  public InstrumentTerms terms(Row row) {
    InstrumentTerms.InstrumentType kind = types.of(row);
    double rate = coupon.of(row, kind != InstrumentTerms.InstrumentType.CDS);
    int payments =
        frequency(row.cell(frequency), kind == InstrumentTerms.InstrumentType.CDS ? 4 : 2);
    double recovered = row.cell(recovery).rateOr(0);
    RecoveryOf base = row.cell(recoveryOf).wordOr(RecoveryOf.FACE);
    boolean accrues = row.cell(accrual).yesOr(true);
    if (kind == InstrumentTerms.InstrumentType.CDS && base != RecoveryOf.FACE) {
      table.warn("recovery_of is for bonds; a CDS pays its notional less the recovery");
    }
    if (kind != InstrumentTerms.InstrumentType.TREASURY && recovery.isPresent()) {
      recoveries.note(row, lacksRecovery(row));
    }
    return kind == InstrumentTerms.InstrumentType.TREASURY
        ? new InstrumentTerms(kind, rate, payments, 1, RecoveryOf.TREASURY, accrues)
        : new InstrumentTerms(kind, rate, payments, recovered, base, accrues);
  }

  /** Reads payments a year, as a number or a word. */
  public static int frequency(Cell cell, int fallback) {
    if (cell.isMissing() || cell.isNumber()) {
      return cell.integerOr(fallback);
    }
    return switch (Words.key(cell.text())) {
      case "a", "annual", "annually", "yearly", "1y", "12m" -> 1;
      case "s", "sa", "s/a", "semi", "semiannual", "semiannually", "halfyearly", "6m" -> 2;
      case "q", "quarterly", "3m" -> 4;
      case "monthly", "1m" -> 12;
      default ->
          throw cell.error(
              "is not a number of payments a year, nor annual, semiannual, quarterly or monthly");
    };
  }
}
