package org.creditkernel.cli.book;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.Words;
import org.creditkernel.market.DayCount;
import org.creditkernel.market.FixedRateBond;

/** The optional columns that give a dated bond's conventions. */
public final class BondColumns {
  /** The columns, for a command's help. */
  public static final String NAMES =
      "day_count, issue_date, first_coupon_date, last_coupon_date, ex_dividend_days and street_yield";

  /** A bare price below 3 per 100 is more likely a fraction of face. */
  private static final double LEAST_BARE_PRICE = 0.03;

  private static final Map<String, DayCount> DAY_COUNTS =
      new TreeMap<>(
          Map.of(
              "ACT/360", DayCount.ACT_360,
              "ACT/365F", DayCount.ACT_365F,
              "ACT/ACT ISDA", DayCount.ACT_ACT_ISDA,
              "ACT/ACT ICMA", DayCount.ACT_ACT_ICMA,
              "30/360", DayCount.THIRTY_360,
              "30/360 US", DayCount.THIRTY_360_US,
              "30E/360", DayCount.THIRTY_E_360));

  private final Column dayCount;
  private final Column issueDate;
  private final Column firstCouponDate;
  private final Column lastCouponDate;
  private final Column exDividendDays;
  private final Column streetYield;

  /** Looks the columns up. */
  public BondColumns(Table table) {
    dayCount = table.optionalColumn("day_count");
    issueDate = table.optionalColumn("issue_date");
    firstCouponDate = table.optionalColumn("first_coupon_date");
    lastCouponDate = table.extraColumn("last_coupon_date", "penultimate coupon date");
    exDividendDays = table.extraColumn("ex_dividend_days");
    streetYield = table.extraColumn("street_yield");
  }

  /** Gives a bond the conventions that its row states, and builds it. */
  public FixedRateBond build(Row row, FixedRateBond.Builder bond) {
    if (!row.cell(dayCount).isMissing()) {
      bond.dayCount(dayCount(row.cell(dayCount)));
    }
    if (!row.cell(issueDate).isMissing()) {
      bond.issueDate(row.cell(issueDate).date());
    }
    if (!row.cell(firstCouponDate).isMissing()) {
      bond.firstCouponDate(row.cell(firstCouponDate).date());
    }
    if (!row.cell(lastCouponDate).isMissing()) {
      bond.lastCouponDate(row.cell(lastCouponDate).date());
    }
    bond.exDividendDays(row.cell(exDividendDays).integerOr(0))
        .streetYield(row.cell(streetYield).yesOr(false));
    try {
      return bond.build();
    } catch (IllegalArgumentException problem) {
      throw row.error(String.valueOf(problem.getMessage()));
    }
  }

  /** Reads a price that is quoted per 100, as a fraction. */
  public static double quotedPrice(Cell cell) {
    double price = cell.price(Unit.PERCENT);
    if (price < LEAST_BARE_PRICE && !cell.hasUnit()) {
      throw cell.error(
          "is very low for a price per 100; if it is right, add %, and for fractions of face pass --column-unit price=decimal");
    }
    return price;
  }

  /** Returns a fraction per 100, with its decimal digits unchanged, or NaN for NaN. */
  public static double perHundred(double fraction) {
    return Double.isFinite(fraction)
        ? BigDecimal.valueOf(fraction).movePointRight(2).doubleValue()
        : fraction;
  }

  /** Without a qualifier, ACT/ACT is ICMA's, and ACT/365 is fixed. */
  private static DayCount dayCount(Cell cell) {
    String key =
        Words.key(cell.text())
            .replace("actual", "act")
            .replace("fixed", "f")
            .replace("isma", "icma")
            .replaceAll("[()]", "");
    String spelled =
        key.equals("act/act") ? "act/acticma" : key.equals("act/365") ? "act/365f" : key;
    String name =
        Words.match(spelled, DAY_COUNTS.keySet())
            .orElseGet(() -> cell.word(DAY_COUNTS.keySet().toArray(String[]::new)));
    return Objects.requireNonNull(DAY_COUNTS.get(name));
  }
}
