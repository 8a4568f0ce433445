package org.creditkernel.cli.calibrate;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.estimation.calibration.QuotedBond;
import org.creditkernel.instrument.RecoveryOf;

/** Reads the terms of the bonds that head the columns of price panels. */
final class PanelBonds {
  private static final int MAX_BONDS = 100_000;

  private PanelBonds() {}

  static Map<String, QuotedBond> read(Inputs inputs, Path file) {
    Map<String, QuotedBond> bonds = new LinkedHashMap<>();
    try (Table table = inputs.table(file, "id", "type", "maturity")) {
      Column id = table.column("id");
      Column type = table.column("type");
      Column maturity = table.column("maturity");
      Column coupon = table.optionalColumn("coupon");
      Column frequency = table.optionalColumn("frequency");
      Column recovery = table.optionalColumn("recovery");
      Column recoveryOf = table.optionalColumn("recovery_of");
      table.checkOtherColumns();
      for (Row row : table) {
        boolean treasury = row.cell(type).word("treasury", "bond").equals("treasury");
        String name = row.cell(id).text();
        var matures = row.cell(maturity).date();
        double rate = row.cell(coupon).rateOr(0);
        int payments = row.cell(frequency).integerOr(2);
        double recovered = treasury ? 1 : row.cell(recovery).rateOr(0);
        RecoveryOf basis =
            treasury ? RecoveryOf.TREASURY : row.cell(recoveryOf).wordOr(RecoveryOf.FACE);
        if (bonds.containsKey(name)) {
          throw row.cell(id).error("names an earlier bond too; give each its own id");
        }
        if (bonds.size() == MAX_BONDS) {
          throw row.error("a file holds at most " + MAX_BONDS + " bonds; split it");
        }
        try {
          bonds.put(name, new QuotedBond(name, matures, rate, payments, recovered, basis));
        } catch (IllegalArgumentException problem) {
          throw row.error(String.valueOf(problem.getMessage()));
        }
      }
    }
    return bonds;
  }
}
