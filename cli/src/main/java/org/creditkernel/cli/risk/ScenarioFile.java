package org.creditkernel.cli.risk;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.market.CurveKey;
import org.creditkernel.cli.market.KeyColumns;
import org.creditkernel.cli.market.NameQuotes;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;

/** Reads scenarios. The rows that have one name in the column {@code scenario} make one. */
final class ScenarioFile {
  private static final int MOST_SCENARIOS = 100_000;
  private static final int MOST_ROWS = 2_000_000;

  /** Each scenario keeps a result for each name. */
  private static final long MOST_RESULTS = 50_000_000;

  private final Desk desk;
  private final Column scenario;
  private final KeyColumns keys;
  private final Column tenor;
  private final Column spread;
  private final Column spreadFactor;
  private final Column rate;
  private final Column recovery;
  private final Column defaults;

  private ScenarioFile(Table table, Desk desk) {
    this.desk = desk;
    scenario = table.column("scenario");
    keys = new KeyColumns(table);
    tenor = table.optionalColumn("tenor");
    spread = table.optionalColumn("spread", "spread shift");
    spreadFactor = table.optionalColumn("spread_factor");
    rate = table.optionalColumn("rate", "rate shift");
    recovery = table.optionalColumn("recovery", "recovery shift").asInFile();
    defaults = table.optionalColumn("default");
    if (Stream.of(spread, spreadFactor, rate, recovery, defaults).noneMatch(Column::isPresent)) {
      throw table.header().error("needs a column spread, spread_factor, rate, recovery or default");
    }
    table.checkOtherColumns();
  }

  static List<Scenario> read(Inputs inputs, Path path, Desk desk) {
    try (Table table = inputs.table(path, "scenario")) {
      ScenarioFile file = new ScenarioFile(table, desk);
      Map<String, Scenario> scenarios = new LinkedHashMap<>();
      for (Row row : table) {
        if (row.cell(file.scenario).isMissing()) {
          throw row.error("names no scenario");
        }
        String name = row.cell(file.scenario).text();
        file.add(row, scenarios.computeIfAbsent(Words.folded(name), key -> Scenario.named(name)));
        if (table.count() > MOST_ROWS
            || scenarios.size() > MOST_SCENARIOS
            || (long) scenarios.size() * desk.names.size() > MOST_RESULTS) {
          throw row.error(
              "is past the limits of %d rows, %d scenarios, and %d scenarios times names; split the file"
                  .formatted(MOST_ROWS, MOST_SCENARIOS, MOST_RESULTS));
        }
      }
      if (scenarios.isEmpty()) {
        throw new IllegalArgumentException(table.file() + ": has no scenarios under its header");
      }
      return List.copyOf(scenarios.values());
    }
  }

  private void add(Row row, Scenario to) {
    CurveKey key = keys.of(row);
    NameQuotes curve =
        key.label().isEmpty()
            ? null
            : desk.day.find(key, row.place() + ": the scenario " + Words.quote(to.name));
    double rateShift = row.cell(rate).yearlyRateOr("rate", 0);
    double recoveryShift = row.cell(recovery).rateOr(0);
    boolean oneTenor = !row.cell(tenor).isMissing();
    if (rateShift != 0 && (curve != null || oneTenor)) {
      throw row.cell(rate)
          .error("moves the whole discount curve; give it a row with no name and no tenor");
    }
    if (recoveryShift != 0 && oneTenor) {
      throw row.cell(recovery).error("is the same for all tenors; give it a row with no tenor");
    }
    double factor = row.cell(spreadFactor).numberOr(1);
    if (factor < 0) {
      throw row.cell(spreadFactor).error("must be at least 0; 1.5 widens spreads by half");
    }
    to.rate += rateShift;
    to.add(
        curve,
        new Scenario.Shift(
            oneTenor ? tenorOf(row.cell(tenor)) : Scenario.ALL_TENORS,
            factor,
            row.cell(spread).yearlyRateOr("spread", 0),
            recoveryShift));
    Cell cell = row.cell(defaults);
    if (isRecovery(cell) || cell.yesOr(false)) {
      if (curve == null) {
        throw cell.error("needs the name that defaults");
      }
      to.defaults.put(curve, isRecovery(cell) ? recovered(cell) : curve.recovery());
    }
  }

  /** A bare 0 or 1 means no or yes. */
  private static boolean isRecovery(Cell cell) {
    return cell.isNumber() && (cell.hasUnit() || (cell.number() != 0 && cell.number() != 1));
  }

  private static double recovered(Cell cell) {
    double fraction = cell.rate();
    if (!(fraction >= 0 && fraction <= 1)) {
      throw cell.error("must be yes, no, or the recovery at the default, from 0% to 100%");
    }
    return fraction;
  }

  private int tenorOf(Cell cell) {
    int found = desk.maturities.indexOf(desk.rates.terms().cdsMaturity(cell, desk.day.date()));
    if (found < 0) {
      throw cell.error("is not quoted; the tenors are " + Words.list(desk.tenors));
    }
    return found;
  }
}
