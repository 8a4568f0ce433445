package org.creditkernel.cli.market;

import java.util.regex.Pattern;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;

/** The columns that hold a row's {@link CurveKey}. Each may be absent. */
public final class KeyColumns {
  private static final Pattern TIERS =
      Pattern.compile(
          "(senior|snr|sen|sr|junior|jr|sub|subordinated|secured|unsecured|preferred){1,3}"
              + "|snrfor|snrlac|sublt2|secdom|jrsubut2|preft1");

  private final Column name;
  private final Column tier;
  private final Column currency;
  private final Column clause;

  /** Looks the columns up. */
  public KeyColumns(Table table) {
    name = table.optionalColumn("name");
    tier = table.columnOfWords("tier", TIERS);
    currency = table.extraColumn("currency");
    clause = table.extraColumn("clause");
  }

  /** Returns whether the file tells curves apart by more than their names. */
  public boolean goBeyondName() {
    return tier.isPresent() || currency.isPresent() || clause.isPresent();
  }

  /** Returns a row's key. */
  public CurveKey of(Row row) {
    return new CurveKey(
        row.cell(name).text(),
        row.cell(tier).text(),
        row.cell(currency).text(),
        row.cell(clause).text());
  }
}
