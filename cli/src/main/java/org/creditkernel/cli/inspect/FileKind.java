package org.creditkernel.cli.inspect;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.table.Headings;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Rows;
import org.creditkernel.cli.text.Tenors;

/** The kinds of table that the commands read, and how each is told from its header. */
enum FileKind {
  TRADES("CDS trades, for upfront", "trade_date", "maturity"),
  POINTS("arguments of Kummer's function, for kummer and accuracy", "a", "b", "z"),
  FIRMS("firms, for merton", "maturity", "rate"),
  HAZARDS("a hazard curve, for a model's curves"),
  RATES("rates of a discount curve, for bootstrap, upfront, risk and a model's curves"),
  QUOTES("CDS quotes, for bootstrap, risk and a model's curves"),
  POSITIONS("CDS positions, for risk", "maturity"),
  BOOK("instruments, for price, simulate and pde", "type?", "maturity"),
  PANEL("a panel of dated series, for calibrate and spreads"),
  TRANSITIONS("rating transitions, for ratings"),
  MATRIX("a matrix, for expm"),
  TABLE("a table of no kind that a command knows");

  /** Every heading that tells a kind, by which a workbook's sheet is chosen. */
  static final List<String> TELLING =
      List.of("maturity?", "coupon?", "rate?", "spread?", "date?", "z?");

  private static final int ROWS_TRIED = 100;

  final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> headings;

  FileKind(String description, String... headings) {
    this.description = description;
    this.headings = List.of(headings);
  }

  String[] headings() {
    return headings.toArray(String[]::new);
  }

  /** Returns the first kind that one of the top rows could be the header of. */
  static FileKind of(Rows rows, Inputs inputs) {
    List<Row> top = rows.peek(ROWS_TRIED);
    boolean dated = top.stream().filter(row -> row.cell(0).isDate()).count() > 1;
    FileKind found =
        Arrays.stream(values())
            .filter(
                kind ->
                    top.stream()
                        .anyMatch(row -> row.size() > 1 && kind.startsWith(row, dated, inputs)))
            .findFirst()
            .orElse(TABLE);
    // A table of transitions may number its states in a row of its own.
    return found == MATRIX && top.size() == top.get(0).size() + 1 ? TRANSITIONS : found;
  }

  private boolean startsWith(Row row, boolean dated, Inputs inputs) {
    Predicate<String> all =
        names -> inputs.headings(names.split(" ", 0)).countIn(row) == names.split(" ", 0).length;
    Predicate<String> any = names -> inputs.headings(names.split(" ", 0)).countIn(row) > 0;
    long numbers = IntStream.range(0, row.size()).filter(i -> row.cell(i).isNumber()).count();
    boolean tenors =
        numbers == 0
            && row.texts().stream().filter(text -> Tenors.find(text).isPresent()).count() > 1;
    return switch (this) {
      case TRADES ->
          all.test("trade_date maturity notional") && any.test("quoted_spread clean_upfront");
      case POINTS -> all.test("a b z");
      case FIRMS -> all.test("maturity rate") && any.test("assets asset_value equity");
      case HAZARDS -> all.test("hazard_rate");
      case RATES ->
          all.test("tenor")
              && !any.test("coupon notional id cusip")
              && (any.test("zero_rate par_yield forward_rate") || all.test("instrument rate"));
      case QUOTES ->
          (all.test("tenor") && any.test("spread upfront") && !any.test("type notional"))
              || (tenors && (any.test("name recovery") || !(dated || any.test("date month"))));
      case POSITIONS -> all.test("name side notional maturity coupon") && !any.test("type");
      case BOOK ->
          Headings.isFedInvest(row)
              || (all.test("maturity") && any.test("type coupon notional issue_date"));
      case PANEL -> row.cell(0).isDate() || (any.test("date month") && !row.cell(1).isDate());
      case TRANSITIONS ->
          numbers == 0
              && row.texts().stream()
                  .anyMatch(text -> text.matches("(?i)d|def(ault)?|from states"));
      case MATRIX -> numbers == row.size();
      case TABLE -> true;
    };
  }
}
