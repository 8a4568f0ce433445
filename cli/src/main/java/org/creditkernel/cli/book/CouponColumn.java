package org.creditkernel.cli.book;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Unit;

/** The coupons of bonds, which publishers give in percent, in fractions, or only in the name. */
public final class CouponColumn {
  /** A column with a bare number above this is not one of bonds' coupons in percent. */
  private static final double LARGEST_PERCENT = 25;

  private static final Pattern IN_NAME =
      Pattern.compile(
          "(?:^|\\s)((?:\\d{1,2}(?:\\.\\d{1,6})?)? ?(?:\\d{1,2}/\\d{1,2}|[¼-¾⅛-⅞])?) ?%");

  private final Table table;
  private final Column coupon;
  private final Column name;
  private final boolean inPercent;
  private final Gaps gaps;

  /** Looks up the coupon and, in a published file, the security's name. */
  public CouponColumn(Table table) {
    this.table = table;
    coupon =
        table.optionalColumn(
            "coupon",
            table.isPublished() ? new String[] {"coupon rate", "cpn", "rate"} : new String[0]);
    name =
        table.isPublished() ? table.extraColumn("security_name") : Column.absent("security_name");
    inPercent = coupon.index() >= 0 && coupon.unit() == null && provesPercent();
    if (inPercent) {
      table.noteUnit("coupon", Unit.PERCENT);
    }
    gaps = new Gaps(table, "coupon");
  }

  /** Returns the column of the securities' names, if a published file has one. */
  Column names() {
    return name;
  }

  /**
   * Returns a row's yearly coupon as a decimal, or 0. A CDS's may be in basis points, so is never
   * guessed.
   */
  public double of(Row row, boolean isBond) {
    Cell cell = row.cell(coupon);
    if (!coupon.isPresent()) {
      return table.isPublished() ? inName(row) : 0;
    }
    gaps.note(row, cell.isMissing());
    if (inPercent && isBond && !cell.isFraction() && !row.cell(coupon.asInFile()).isMissing()) {
      table.warn(
          "bare coupons of bonds are read as percent; --column-unit coupon=decimal overrules that");
      return cell.rate(Unit.PERCENT);
    }
    return cell.yearlyRateOr("coupon", 0);
  }

  private double inName(Row row) {
    Matcher found = IN_NAME.matcher(row.cell(name).text());
    if (found.find() && !found.group(1).isBlank()) {
      table.warn("there is no column of coupons, so they are read from the names");
      return Cell.ofOption(row.place(), found.group(1) + "%").rate();
    }
    table.warn(
        "there is no column of coupons, so they are 0; name one with --column coupon=HEADING");
    return 0;
  }

  /** Coupons such as 4.5 prove percent among fractions or in a published file, if most are such. */
  private boolean provesPercent() {
    List<Cell> bare =
        table.sample().stream()
            .map(row -> row.cell(coupon.index()))
            .filter(cell -> !cell.hasUnit())
            .toList();
    long fractions = bare.stream().filter(Cell::isFraction).count();
    if (fractions == 0 && !table.isPublished()) {
      return false;
    }
    double[] values =
        bare.stream()
            .filter(Cell::isNumber)
            .mapToDouble(CouponColumn::valueOrZero)
            .filter(value -> value > 0)
            .toArray();
    long large =
        Arrays.stream(values)
            .filter(
                value -> value > Cell.LARGEST_USUAL_RATE || (fractions > 0 && value % 0.125 == 0))
            .count();
    return large > 0
        && 2 * large + fractions >= values.length
        && Arrays.stream(values).allMatch(value -> value <= LARGEST_PERCENT);
  }

  /** A number that cannot be read is no evidence, and its row is refused in its turn. */
  private static double valueOrZero(Cell cell) {
    try {
      return cell.number();
    } catch (IllegalArgumentException unreadable) {
      return 0;
    }
  }
}
