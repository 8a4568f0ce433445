package org.creditkernel.cli.bond;

import java.time.LocalDate;
import org.creditkernel.cli.book.BondColumns;
import org.creditkernel.cli.book.CouponColumn;
import org.creditkernel.cli.book.InstrumentColumns;
import org.creditkernel.cli.book.InstrumentTerms;
import org.creditkernel.cli.book.SecurityTypes;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.market.DayCount;
import org.creditkernel.market.DiscountCurve;
import org.creditkernel.market.FixedRateBond;
import org.jspecify.annotations.Nullable;

/** The columns of a file of dated bonds, each with a price, a yield or a Z-spread. */
final class QuotedBonds {
  private static final int MOST_SETTLEMENT_DAYS = 30;

  private final LocalDate today;
  private final BusinessCalendar calendar;
  private final SecurityTypes types;
  private final CouponColumn coupon;
  private final Column frequency;
  private final Column maturity;
  private final Column settlementDays;
  private final Column settlementDate;
  private final BondColumns conventions;
  private final Column price;
  private final Column quotedYield;
  private final Column zSpread;

  QuotedBonds(Table table, LocalDate today, BusinessCalendar calendar) {
    this.today = today;
    this.calendar = calendar;
    coupon = new CouponColumn(table);
    types = new SecurityTypes(table, coupon);
    if (!table.isPublished()) {
      table.column("coupon");
    }
    frequency = table.optionalColumn("frequency");
    maturity = table.column("maturity");
    settlementDays = table.optionalColumn("settlement_days");
    settlementDate =
        table.extraColumn("settlement_date", "settle date", "settlement", "value date");
    conventions = new BondColumns(table);
    quotedYield = table.optionalColumn("yield", "quoted yield", "ytm", "yield to maturity");
    zSpread = table.optionalColumn("z_spread");
    price =
        quotedYield.isPresent() || zSpread.isPresent()
            ? table.optionalColumn("price", "clean price")
            : table.column("price", "clean price");
  }

  boolean isCash(Row row) {
    return types.isCash(row);
  }

  FixedRateBond bond(Row row) {
    InstrumentTerms.InstrumentType type =
        types.areKnown() ? types.of(row) : InstrumentTerms.InstrumentType.BOND;
    if (type == InstrumentTerms.InstrumentType.CDS) {
      throw row.error("is a CDS, which has no yield; use the command upfront");
    }
    FixedRateBond.Builder bond =
        FixedRateBond.builder(today, row.cell(maturity).date(), coupon.of(row, true))
            .frequency(InstrumentColumns.frequency(row.cell(frequency), 2))
            .settlementDays(daysToSettlement(row))
            .calendar(calendar);
    if (type == InstrumentTerms.InstrumentType.TREASURY) {
      bond.dayCount(DayCount.ACT_ACT_ICMA);
    }
    return conventions.build(row, bond);
  }

  private int daysToSettlement(Row row) {
    Cell cell = row.cell(settlementDate);
    if (cell.isMissing()) {
      return row.cell(settlementDays).integerOr(0);
    }
    LocalDate date = cell.date();
    for (int days = 0; days <= MOST_SETTLEMENT_DAYS; days++) {
      if (calendar.plusBusinessDays(today, days).equals(date)) {
        return days;
      }
    }
    throw cell.error(
        "must be the valuation date or one of the next %d business days; to leave the column out, pass --column settlement_date="
            .formatted(MOST_SETTLEMENT_DAYS));
  }

  /** A price comes before a yield, and a yield before a spread. */
  double cleanPrice(Row row, FixedRateBond bond, @Nullable DiscountCurve discount) {
    if (!row.cell(price).isMissing()) {
      return BondColumns.quotedPrice(row.cell(price));
    }
    if (!row.cell(quotedYield).isMissing()) {
      double given = row.cell(quotedYield).yearlyRate("yield");
      return MarketTerms.at(row.place(), () -> bond.cleanPriceAtYield(given));
    }
    if (row.cell(zSpread).isMissing()) {
      throw row.error("needs a price, a yield or a z_spread");
    }
    if (discount == null) {
      throw row.cell(zSpread).error("needs a discount curve; give --curve");
    }
    double given = row.cell(zSpread).yearlyRate("z_spread");
    return MarketTerms.at(row.place(), () -> bond.cleanPriceAtSpread(discount, given));
  }
}
