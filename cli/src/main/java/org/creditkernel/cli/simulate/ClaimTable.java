package org.creditkernel.cli.simulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.creditkernel.cli.command.RefusedRows;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.pde.Formula;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.Progress;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.transitions.GeneratorJson;
import org.creditkernel.instrument.Bond;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.simulation.ContingentClaim;
import org.creditkernel.simulation.MonteCarloEstimate;
import org.creditkernel.simulation.StateAmount;

/** Prices each row of a table of claims in formulas by simulation. */
final class ClaimTable {
  private final CreditModel model;
  private final Table table;
  private final Map<String, Double> ratings = new HashMap<>();
  private final List<String> variables = new ArrayList<>(List.of("rating", "t"));
  private final List<Column> values;
  private final Column rating;
  private final Column id;
  private final Column maturity;
  private final Column payoff;
  private final Column flow;
  private final Column atDefault;
  private final Column spreadTenor;
  private final Column bondTenor;
  private final Column coupon;
  private final Column recovery;

  ClaimTable(CreditModel model, Table table) {
    this.model = model;
    this.table = table;
    if (!Collections.disjoint(variables, model.factorNames())) {
      throw new IllegalArgumentException(
          "in a claim's formulas t is the time and rating the rating; rename that factor");
    }
    variables.addAll(model.factorNames());
    if (model instanceof RatingModel rated) {
      for (String name : rated.generator().ratings()) {
        if (name.matches("[A-Za-z_]\\w*") && !variables.contains(name)) {
          ratings.put(name, (double) rated.generator().indexOf(name));
        }
      }
    }
    table.reserve(model.factorNames());
    values = model.factorNames().stream().map(table::exactColumn).toList();
    rating =
        model instanceof RatingModel ? table.optionalColumn("rating") : Column.absent("rating");
    id = table.idColumn();
    maturity = table.column("maturity");
    payoff = table.optionalColumn("payoff");
    flow = table.optionalColumn("flow");
    atDefault = table.optionalColumn("at_default");
    spreadTenor = table.optionalColumn("spread_tenor");
    bondTenor = table.optionalColumn("bond_tenor");
    coupon = table.optionalColumn("coupon");
    recovery = table.optionalColumn("recovery");
    table.checkOtherColumns();
  }

  void print(Batches batches, int stepsPerYear, long seed, RefusedRows refused) {
    Terminal terminal = batches.terminal();
    try (CsvWriter out = terminal.csv("id", "price", "standard_error", "step_error");
        Progress progress = terminal.progress("claims priced", 0)) {
      refused.forEach(
          table,
          id,
          out,
          terminal,
          row -> {
            ContingentClaim claim = claim(row);
            CreditModel firm = modelOf(row);
            MonteCarloEstimate price =
                MarketTerms.at(
                    row.place(), () -> claim.price(firm, batches.paths(), stepsPerYear, seed));
            batches.warnsOfStep(price);
            out.text(table.id(row, id))
                .numbers(price.value(), price.standardError(), price.stepError())
                .endRow();
            progress.advance(1);
          });
    }
  }

  /** Returns the model in the rating and the state that a row gives, if it gives any. */
  private CreditModel modelOf(Row row) {
    if (model instanceof RatingModel firm) {
      String today =
          has(row, rating)
              ? GeneratorJson.rating(row.cell(rating), firm.generator())
              : firm.rating();
      return RatingModel.of(inStateOf(row, firm.rates()), firm.generator(), today)
          .withScale(firm.scale());
    }
    return model instanceof FactorModel plain ? inStateOf(row, plain) : model;
  }

  private FactorModel inStateOf(Row row, FactorModel factors) {
    FactorModel.Builder moved = factors.toBuilder();
    for (int i = 0; i < values.size(); i++) {
      Factor factor = factors.factors().get(i);
      double value = row.cell(values.get(i)).rateOr(factor.value());
      MarketTerms.at(row.place(), () -> moved.factor(factor.value(value)));
    }
    return MarketTerms.at(row.place(), moved::build);
  }

  private ContingentClaim claim(Row row) {
    if (!has(row, payoff) && !has(row, flow) && !has(row, atDefault)) {
      throw row.error("a claim needs a payoff, a flow or an amount at_default");
    }
    double years = row.cell(maturity).tenor();
    ContingentClaim claim =
        withPayoff(row, MarketTerms.at(row.place(), () -> ContingentClaim.maturingIn(years)));
    claim = has(row, flow) ? claim.flowUntilDefault(amount(row.cell(flow))) : claim;
    return has(row, atDefault) ? claim.atDefault(amount(row.cell(atDefault))) : claim;
  }

  private ContingentClaim withPayoff(Row row, ContingentClaim claim) {
    boolean onSpread = has(row, spreadTenor);
    boolean onBond = has(row, bondTenor);
    if ((onSpread && onBond)
        || (has(row, coupon) && !onBond)
        || (has(row, recovery) && !onBond && !onSpread)) {
      throw row.error(
          "give one of spread_tenor and bond_tenor; recovery is that bond's, and coupon goes with bond_tenor");
    }
    if (!onSpread && !onBond) {
      return has(row, payoff) ? claim.onSurvival(amount(row.cell(payoff))) : claim;
    }
    double tenor = row.cell(onSpread ? spreadTenor : bondTenor).tenor();
    double recovered = row.cell(recovery).rateOr(0);
    double paid = row.cell(coupon).yearlyRateOr("coupon", 0);
    Formula formula = new Formula(row.cell(payoff), Map.of(), onSpread ? "spread" : "price");
    return MarketTerms.at(
        row.place(),
        () ->
            onSpread
                ? claim.onSpread(tenor, recovered, formula::at)
                : claim.onPrice(
                    Bond.of(tenor).withCoupon(paid).withRecovery(recovered, RecoveryOf.FACE),
                    formula::at));
  }

  private static boolean has(Row row, Column column) {
    return !row.cell(column).text().isEmpty();
  }

  private StateAmount amount(Cell cell) {
    Formula formula = new Formula(cell, ratings, variables.toArray(new String[0]));
    double[] arguments = new double[variables.size()];
    return (now, t, x) -> {
      arguments[0] = now;
      arguments[1] = t;
      System.arraycopy(x, 0, arguments, 2, x.length);
      return formula.at(arguments);
    };
  }
}
