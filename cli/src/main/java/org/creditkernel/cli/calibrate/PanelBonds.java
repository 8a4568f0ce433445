package org.creditkernel.cli.calibrate;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.estimation.calibration.QuotedBond;

/** Reads the terms of the bonds that head the columns of price panels. */
final class PanelBonds {
  private static final int MAX_BONDS = 100_000;

  private PanelBonds() {}

  static Map<String, QuotedBond> read(Inputs inputs, Path file) {
    Map<String, QuotedBond> bonds = new LinkedHashMap<>();
    try (Table table = inputs.table(file, "id?", "type?", "maturity")) {
      Column id = table.idColumn().isPresent() ? table.idColumn() : table.column("id");
      Column maturity = table.column("maturity");
      InstrumentColumns columns = new InstrumentColumns(table);
      table.checkOtherColumns();
      for (Row row : table) {
        if (columns.isCash(row)) {
          continue;
        }
        InstrumentTerms terms = columns.terms(row);
        if (terms.type() == InstrumentTerms.InstrumentType.CDS) {
          throw row.error("is a CDS; the type must be treasury or bond");
        }
        String name = row.cell(id).text();
        var matures = row.cell(maturity).date();
        if (bonds.containsKey(name)) {
          throw row.cell(id).error("names an earlier bond too; give each its own id");
        }
        if (bonds.size() == MAX_BONDS) {
          throw row.error("a file holds at most " + MAX_BONDS + " bonds; split it");
        }
        try {
          bonds.put(
              name,
              new QuotedBond(
                  name,
                  matures,
                  terms.coupon(),
                  terms.frequency(),
                  terms.recovery(),
                  terms.recoveryOf()));
        } catch (IllegalArgumentException problem) {
          throw row.error(String.valueOf(problem.getMessage()));
        }
      }
    }
    return bonds;
  }
}
