package org.creditkernel.cli.book;

import java.util.regex.Pattern;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;

/** The columns {@code side} and {@code notional}, which say how much of an instrument is held. */
public final class PositionColumns {
  /** Words that can only be sides. Long and short may as well be maturities. */
  private static final Pattern SIDES =
      Pattern.compile("(protection)?(buy|bought|buyer|sell|sold|seller)(protection)?");

  private final Table table;
  private final Column side;
  private final Column notional;

  /** Looks the columns up; both may be absent. */
  public PositionColumns(Table table) {
    this.table = table;
    // A model's factor may have either name.
    notional =
        table.isReserved("notional") ? Column.absent("notional") : table.extraColumn("notional");
    side =
        notional.isPresent() && !table.isReserved("side")
            ? table.columnOfWords("side", SIDES)
            : Column.absent("side");
  }

  /** Returns the column of sides, which may be absent. */
  public Column side() {
    return side;
  }

  /** Returns whether the book has notionals. */
  public boolean arePresent() {
    return notional.isPresent();
  }

  /** Returns a row's notional, negated for a sale. A row with no side is a purchase. */
  public double signedNotional(Row row) {
    double amount = row.cell(notional).amount();
    boolean sale = isSale(row.cell(side));
    if (side.isPresent() && row.cell(side).text().isEmpty()) {
      table.warn("an empty side is read as buy");
    }
    if (sale && amount < 0) {
      table.warn(
          "a negative notional on the side sell counts as a purchase; if the sign only repeats the side, pass --column side=");
    }
    return sale ? -amount : amount;
  }

  /** Returns whether a cell says that a bond, or protection, was sold. */
  public static boolean isSale(Cell side) {
    return switch (Words.key(side.text()).replace("protection", "")) {
      case "", "buy", "b", "bought", "buyer", "long", "l" -> false;
      case "sell", "s", "sold", "seller", "short" -> true;
      default -> throw side.error("is not a side; use buy, sell, long or short");
    };
  }
}
