package org.creditkernel.cli.pde;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.cli.transitions.GeneratorJson;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.pricing.pde.PdeClaim;
import org.creditkernel.pricing.pde.PdeSolution;
import org.creditkernel.pricing.pde.RatingFunction;
import org.jspecify.annotations.Nullable;

/** Solves an equation for each row of a table: an instrument, or a claim in formulas. */
final class ClaimRows {
  /** An error past this, per unit of price or absolute for prices under 1, gets a warning. */
  private static final double NOTABLE_ERROR = 1e-4;

  private final EquationFile equation;
  private final Table table;
  private final Terminal terminal;
  private final InstrumentColumns instruments;
  private final Column id;
  private final Column type;
  private final Column maturity;
  private final Column state;
  private final Column rating;
  private final Column payoff;
  private final Column flow;
  private final Column atDefault;
  private final Column spreadTenor;
  private final Column recovery;
  private final Column coupon;

  /** One solution holds every state, so rows that differ only in theirs share it. */
  private List<String> solvedFor = List.of();

  private @Nullable PdeSolution solution;

  /** Looks up the table's columns. */
  ClaimRows(EquationFile equation, Table table, Terminal terminal) {
    this.equation = equation;
    this.table = table;
    this.terminal = terminal;
    table.reserve(List.of(equation.factor));
    instruments = new InstrumentColumns(table);
    id = table.idColumn();
    type = table.optionalColumn("type");
    maturity = table.column("maturity");
    state = table.exactColumn(equation.factor);
    rating =
        equation.generator == null
            ? new Column("rating", -1, null)
            : table.optionalColumn("rating");
    payoff = table.optionalColumn("payoff");
    flow = table.optionalColumn("flow");
    atDefault = table.optionalColumn("at_default");
    spreadTenor = table.optionalColumn("spread_tenor");
    recovery = table.optionalColumn("recovery");
    coupon = table.optionalColumn("coupon");
    table.checkOtherColumns();
  }

  /** Prints a row of results for each row of the table. */
  void solve(RefusedRows refused) {
    try (CsvWriter out = terminal.csv("id", "price", "delta", "error");
        Progress progress = terminal.progress("rows solved", 0)) {
      refused.forEach(
          table,
          id,
          out,
          terminal,
          row -> {
            out.text(table.id(row, id)).numbers(results(row)).endRow();
            progress.advance(1);
          });
    }
  }

  private double[] results(Row row) {
    double x = row.cell(state).numberOr(equation.value);
    RatingGenerator generator = equation.generator;
    int firm =
        generator == null || row.cell(rating).isMissing()
            ? -1
            : generator.indexOf(GeneratorJson.rating(row.cell(rating), generator));
    PdeSolution solved = solution(row);
    double[] results =
        inRow(
            row,
            () ->
                firm < 0
                    ? new double[] {solved.value(x), solved.delta(x), solved.error(x)}
                    : new double[] {
                      solved.value(firm, x), solved.delta(firm, x), solved.error(firm, x)
                    });
    if (results[2] > NOTABLE_ERROR * Math.max(1, Math.abs(results[0]))) {
      terminal.warn(
          row.place()
              + (Double.isInfinite(results[2])
                  ? ": the factor is too near an end of the grid for the error to be known; widen the grid"
                  : String.format(
                      Locale.ROOT,
                      ": the error is about %.0e; raise --intervals and --steps, or widen the grid",
                      results[2])));
    }
    return results;
  }

  private PdeSolution solution(Row row) {
    List<String> contract =
        table.columns().stream()
            .filter(
                c ->
                    c.index() != id.index()
                        && c.index() != state.index()
                        && c.index() != rating.index())
            .map(column -> row.cell(column).text())
            .toList();
    if (solution == null || !contract.equals(solvedFor)) {
      double years = row.cell(maturity).tenor();
      boolean isClaim = Words.key(row.cell(type).text()).equals("claim");
      solution = isClaim ? claim(row, years) : instrument(row, years);
      solvedFor = contract;
    }
    return solution;
  }

  private PdeSolution instrument(Row row, double years) {
    for (Column column : List.of(payoff, flow, atDefault, spreadTenor)) {
      if (!row.cell(column).isMissing()) {
        throw row.cell(column).error("is for the type claim; remove it, or change the type");
      }
    }
    InstrumentTerms terms = instruments.terms(row);
    return inRow(row, () -> equation.upTo(years).solve(terms.maturingIn(years)));
  }

  private PdeSolution claim(Row row, double years) {
    if (!row.cell(coupon).isMissing()) {
      throw row.cell(coupon).error("is for bonds and CDS; give a claim's coupon as its flow");
    }
    double recovered = row.cell(recovery).rateOr(0);
    boolean onSpread = !row.cell(spreadTenor).isMissing();
    double horizon = years + (onSpread ? row.cell(spreadTenor).tenor() : 0);
    RatingFunction due = onSpread ? null : amount(row.cell(payoff));
    Formula ofSpread =
        onSpread ? new Formula(row.cell(payoff), equation.constants, "spread") : null;
    RatingFunction running = amount(row.cell(flow));
    RatingFunction settled = amount(row.cell(atDefault));
    if (!onSpread && due == null && running == null && settled == null) {
      throw row.error("a claim needs a payoff, a flow or an amount at_default");
    }
    return inRow(
        row,
        () -> {
          PdeClaim.Builder claim = PdeClaim.builder();
          if (ofSpread != null) {
            claim.onSpread(years, horizon, recovered, ofSpread::at);
          } else {
            claim.recoveryOfMarketValue(recovered);
          }
          if (due != null) {
            claim.onSurvival(years, due);
          }
          if (running != null) {
            claim.flowUntilDefault(0, years, running);
          }
          if (settled != null) {
            claim.atDefault(0, years, settled);
          }
          return equation.upTo(horizon).solve(claim.build());
        });
  }

  private @Nullable RatingFunction amount(Cell cell) {
    return cell.text().isEmpty() ? null : EquationFile.ofRating(cell, equation.constants);
  }

  /** Puts the row's place in front of the kernel's refusals. */
  private static <T> T inRow(Row row, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }
}
