package org.creditkernel.cli.price;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.creditkernel.cli.io.Cell;
import org.creditkernel.cli.io.Column;
import org.creditkernel.cli.io.Row;
import org.creditkernel.cli.io.Table;
import org.creditkernel.cli.io.Words;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.modelfile.InstrumentTerms;
import org.creditkernel.cli.modelfile.InstrumentTerms.Type;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.instrument.RecoveryOf;
import org.jspecify.annotations.Nullable;

/** Turns the rows of an instrument file into positions. */
final class PositionReader {
  /** Long ids end a chunk early, so that they cannot fill the memory. */
  private static final int MAX_ID_CHARS_IN_CHUNK = 1 << 20;

  private final Table table;
  private final Iterator<Row> rows;
  private final ModelFile model;
  private final DatedInstruments dated;
  private final Consumer<String> warnings;
  private final Column id;
  private final Column type;
  private final Column maturity;
  private final Column coupon;
  private final Column frequency;
  private final Column recovery;
  private final Column recoveryOf;
  private final Column accrual;
  private final List<Column> factors;
  private final State today;
  private @Nullable IllegalArgumentException fault;

  PositionReader(Table table, ModelFile model, DatedInstruments dated, Consumer<String> warnings) {
    this.table = table;
    this.model = model;
    this.dated = dated;
    this.warnings = warnings;
    id = table.optionalColumn("id");
    type = table.column("type");
    maturity = table.column("maturity");
    coupon = table.optionalColumn("coupon", "coupon_rate");
    frequency = table.optionalColumn("frequency", "freq");
    recovery = table.optionalColumn("recovery", "recovery_rate");
    recoveryOf = table.optionalColumn("recovery_of");
    accrual = table.optionalColumn("accrual");
    factors =
        factorColumns(
            table,
            model.model().factorNames(),
            List.of(id, type, maturity, coupon, frequency, recovery, recoveryOf, accrual));
    dated.lookUp(table);
    table.checkOtherColumns();
    today = new State(model.model().state());
    rows = table.iterator();
  }

  /**
   * Returns up to this many of the coming positions, and none at the end of the file. The rows
   * above a bad one are given out before it is refused, since one of them may fail too.
   */
  List<Position> next(int most) {
    List<Position> chunk = new ArrayList<>();
    try {
      if (fault == null) {
        fill(chunk, most);
      }
    } catch (IllegalArgumentException e) {
      fault = e;
    }
    if (chunk.isEmpty() && fault != null) {
      throw fault;
    }
    return chunk;
  }

  private void fill(List<Position> chunk, int most) {
    int idChars = 0;
    while (chunk.size() < most && idChars < MAX_ID_CHARS_IN_CHUNK && rows.hasNext()) {
      Row row = rows.next();
      String name = row.cell(id).text();
      idChars += name.length();
      InstrumentTerms terms = terms(row);
      chunk.add(
          new Position(
              name.isEmpty() ? Long.toString(table.count()) : name,
              row.line(),
              terms.type(),
              instrument(row, terms),
              state(row)));
    }
  }

  private static List<Column> factorColumns(Table table, List<String> names, List<Column> taken) {
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      Column column = table.optionalColumn(name);
      if (column.isPresent() && taken.contains(column)) {
        throw new IllegalArgumentException(
            table.file()
                + ": the column "
                + Words.quote(column.name())
                + " could be the instrument's or the factor's; rename the factor in the model");
      }
      // Headings match in any letter case, but x and X may be two factors.
      boolean anothers = !column.name().equals(name) && names.contains(column.name());
      columns.add(anothers ? new Column(name, -1, null) : column);
    }
    return columns;
  }

  private Instrument instrument(Row row, InstrumentTerms terms) {
    Cell end = row.cell(maturity);
    if (end.isDate()) {
      return dated.instrument(row, end, terms, model);
    }
    double years = end.tenor();
    if (years > 1900 && years < 2200) {
      warnings.accept(
          table.file() + ": a maturity such as 2030 is read as that many years from today");
    }
    try {
      return terms.maturingIn(years);
    } catch (IllegalArgumentException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  private InstrumentTerms terms(Row row) {
    Type kind = row.cell(type).word(Type.class);
    double rate = row.cell(coupon).rateOr(0);
    int payments = frequency(row.cell(frequency), kind == Type.CDS ? 4 : 2);
    double recovered = row.cell(recovery).rateOr(0);
    RecoveryOf base = row.cell(recoveryOf).wordOr(RecoveryOf.FACE);
    boolean accrues = row.cell(accrual).yesOr(true);
    if (kind == Type.CDS && base != RecoveryOf.FACE) {
      warnings.accept(
          table.file() + ": recovery_of is for bonds; a CDS pays its notional less the recovery");
    }
    return kind == Type.TREASURY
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

  private State state(Row row) {
    State state = today;
    for (int factor = 0; factor < factors.size(); factor++) {
      Cell cell = row.cell(factors.get(factor));
      if (!cell.isMissing()) {
        state = state.equals(today) ? new State(today.values.clone()) : state;
        state.values[factor] = cell.number();
      } else if (!cell.text().isEmpty()) {
        warnings.accept(
            table.file()
                + ": where "
                + factors.get(factor).name()
                + " is "
                + Words.quote(cell.text())
                + ", the model's value is used");
      }
    }
    return state;
  }
}
