package org.creditkernel.cli.price;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.cli.book.PositionColumns;
import org.creditkernel.cli.modelfile.DatedInstruments;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.instrument.Claim;
import org.creditkernel.instrument.Instrument;
import org.creditkernel.model.CreditModel;
import org.jspecify.annotations.Nullable;

/** Turns the rows of an instrument file into positions. */
final class PositionReader {
  /** Long ids end a chunk early, so that they cannot fill the memory. */
  private static final int MAX_ID_CHARS_IN_CHUNK = 1 << 20;

  /** A spreadsheet's serial day, or 20300620. Neither can be a number of years. */
  private static final Pattern DATE_AS_NUMBER = Pattern.compile("[2-7]\\d{4}|[12]\\d{7}");

  private final Table table;
  private final Iterator<Row> rows;
  private final ModelFile model;
  private final DatedInstruments dated;
  private final Consumer<String> warnings;
  private final Column id;
  private final Column maturity;
  private final Column rating;
  private final InstrumentColumns columns;
  private final PositionColumns held;
  private final boolean skipsRefused;
  private final List<Column> factors;
  private final Issuer usual;
  private final Map<String, Issuer> rated = new HashMap<>();
  private final boolean rowsHaveStates;
  private final State today;
  private boolean warnedOfRecovery;
  private @Nullable IllegalArgumentException fault;

  PositionReader(
      Table table,
      ModelFile model,
      DatedInstruments dated,
      Consumer<String> warnings,
      boolean skipsRefused) {
    this.skipsRefused = skipsRefused;
    this.table = table;
    this.model = model;
    this.dated = dated;
    this.warnings = warnings;
    List<String> names = model.model().factorNames();
    table.reserve(names);
    id = table.idColumn();
    maturity = table.column("maturity");
    rating = model.hasRatings() ? table.optionalColumn("rating") : Column.absent("rating");
    columns = new InstrumentColumns(table);
    dated.lookUp(table);
    factors = factorColumns(table, names);
    held = new PositionColumns(table);
    rowsHaveStates = factors.stream().anyMatch(Column::isPresent);
    usual = new Issuer(model.model());
    table.checkOtherColumns();
    today = new State(model.model().state());
    rows = table.iterator();
  }

  /**
   * Returns up to this many of the coming positions, and none at the end of the file. The rows
   * above a bad one are given out before it is refused, since one of them may fail too.
   */
  Chunk next(int most) {
    Chunk chunk = new Chunk(new ArrayList<>(), new ArrayList<>());
    try {
      if (fault == null) {
        fill(chunk, most);
      }
    } catch (IllegalArgumentException e) {
      fault = e;
    }
    if (chunk.size() == 0 && fault != null) {
      throw fault;
    }
    return chunk;
  }

  /** Returns whether the book says how much of each instrument is held. */
  boolean hasNotionals() {
    return held.arePresent();
  }

  private void fill(Chunk chunk, int most) {
    int idChars = 0;
    while (chunk.size() < most && idChars < MAX_ID_CHARS_IN_CHUNK && rows.hasNext()) {
      Row row = rows.next();
      String name = table.id(row, id);
      idChars += name.length();
      try {
        if (columns.isCash(row)) {
          table.warn("rows of cash are not priced, and their results are empty");
          chunk.blanks().add(new Chunk.BlankRow(chunk.positions().size(), name, null));
        } else {
          chunk.positions().add(position(row, name));
        }
      } catch (IllegalArgumentException refusal) {
        if (!skipsRefused) {
          throw refusal;
        }
        chunk.blanks().add(new Chunk.BlankRow(chunk.positions().size(), name, refusal));
      }
    }
  }

  private BookRow position(Row row, String name) {
    InstrumentTerms terms = columns.terms(row);
    if (!warnedOfRecovery && terms.recovery() == 0 && columns.lacksRecovery(row)) {
      warnedOfRecovery = true;
      warnOfNoRecovery(row);
    }
    return new BookRow(
        name,
        row.line(),
        issuer(row.cell(rating)),
        terms.type(),
        instrument(row, terms),
        state(row),
        notional(row));
  }

  private void warnOfNoRecovery(Row row) {
    OptionalDouble quoted = model.curveRecovery();
    if (quoted.isPresent()
        ? quoted.getAsDouble() > 0
        : model.hasHazardCurve() || table.isPublished()) {
      String value = quoted.isPresent() ? CsvWriter.format(quoted.getAsDouble()) : "VALUE";
      warnings.accept(
          row.place()
              + ": with no recovery, this and any row like it is priced at a recovery of 0"
              + (quoted.isPresent() ? ", on a curve that was built at " + value : "")
              + "; add the column, or pass --set recovery="
              + value);
    }
  }

  /**
   * The price does not rest on the notional or the side, so a fault in them costs only the value.
   */
  private double notional(Row row) {
    try {
      return held.arePresent() ? held.signedNotional(row) : Double.NaN;
    } catch (IllegalArgumentException unreadable) {
      warnings.accept(unreadable.getMessage() + "; the row's value is left empty");
      return Double.NaN;
    }
  }

  private static List<Column> factorColumns(Table table, List<String> names) {
    Set<Integer> taken =
        table.meanings().values().stream().map(Column::index).collect(Collectors.toSet());
    List<Column> columns = new ArrayList<>();
    for (String name : names) {
      Column column = table.exactColumn(name);
      if (column.index() >= 0 && taken.contains(column.index())) {
        throw new IllegalArgumentException(
            table.file()
                + ": the column "
                + Words.quote(column.name())
                + " could be the instrument's or the factor's; rename the factor in the model");
      }
      // Headings match in any letter case, but x and X may be two factors.
      boolean anothers = !column.name().equals(name) && names.contains(column.name());
      columns.add(anothers ? Column.absent(name) : column);
    }
    return columns;
  }

  private Instrument instrument(Row row, InstrumentTerms terms) {
    Cell end = row.cell(maturity);
    double years = end.isDate() ? Double.NaN : end.tenor();
    if (Double.isNaN(years)
        || (years > Claim.MAX_YEARS && DATE_AS_NUMBER.matcher(end.text()).matches())) {
      return dated.instrument(row, end, terms, model);
    }
    if (years > 1900 && years < 2200) {
      warnings.accept(
          table.file() + ": a maturity such as 2030 is read as that many years from today");
    }
    if (terms.type() == InstrumentTerms.InstrumentType.CDS
        && dated.takesTenorAsStandard(end, model, table)) {
      return dated.instrument(row, end, terms, model);
    }
    try {
      return terms.maturingIn(years);
    } catch (IllegalArgumentException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  private Issuer issuer(Cell cell) {
    if (cell.isMissing()) {
      return usual;
    }
    return rated.computeIfAbsent(
        model.rating(cell),
        name -> {
          CreditModel other = model.withRating(name);
          other.warnings().forEach(warnings);
          return new Issuer(other);
        });
  }

  private State state(Row row) {
    if (!rowsHaveStates) {
      return today;
    }
    double[] values = new double[factors.size()];
    for (int factor = 0; factor < values.length; factor++) {
      values[factor] = row.cell(factors.get(factor)).numberOr(today.values[factor]);
    }
    return new State(values);
  }
}
