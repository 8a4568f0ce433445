package org.creditkernel.cli.bond;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;

class BondCommandTest {
  private static Run bond(String date, String bonds, Object... options) {
    return Run.withInput(
        bonds,
        Stream.concat(Stream.of("bond", "-", "--date", date), Arrays.stream(options)).toArray());
  }

  /** The UK Debt Management Office's example of a gilt that is ex-dividend. */
  @Test
  void aGiltHasItsPublishedPrice() {
    Run run =
        bond(
            "1999-05-27",
            "maturity,coupon,yield,day_count,ex_dividend_days\n2015-12-07,8%,4.445%,ACT/ACT,8\n");
    assertEquals(141.070132, run.numbers("dirty_price")[0], 5e-7);
    assertEquals(-4.0 * 11 / 182, run.numbers("accrued")[0], 1e-14);
  }

  /** 120 days of 182 have passed, where 30/360 would count 119 of 180. */
  @Test
  void aTreasuryIsKnownWithoutAColumnOfTypes() {
    String terms = "Maturity Date,Coupon,Price\n%s2034-02-15,4%%,98.2\n";
    Run named = bond("2024-06-14", "Name," + terms.formatted("US TREASURY N/B,"));
    assertEquals(2.0 * 120 / 182, named.numbers("accrued")[0], 1e-14);
    Run set = bond("2024-06-14", terms.formatted(""), "--set", "type=treasury");
    assertEquals(2.0 * 120 / 182, set.numbers("accrued")[0], 1e-14);
  }

  @Test
  void aSettlementDateStandsForItsBusinessDays() {
    String terms = "maturity,coupon,price,Settlement Date\n2034-02-15,4%%,98.2,%s\n";
    Run run = bond("2024-06-14", terms.formatted("2024-06-17"));
    assertEquals(2.0 * 122 / 180, run.numbers("accrued")[0], 1e-14);
    bond("2024-06-14", terms.formatted("2024-06-15")).refused("business days");
  }

  @Test
  void aPriceAYieldAndASpreadEachGiveTheOthers() {
    Object[] curve = {"--curve", Run.example("usd-rates.csv"), "--currency", "USD"};
    String terms =
        "maturity,coupon,last_coupon_date,settlement_days,%s\n2031-05-01,0.055,2031-03-01,2,%s\n";
    Run run = bond("2024-06-14", terms.formatted("price", "101-08"), curve);
    assertEquals(List.of("2024-06-18"), run.texts("settlement_date"));
    for (String quote : List.of("yield", "z_spread")) {
      assertEquals(
          101.25,
          bond("2024-06-14", terms.formatted(quote, run.numbers(quote)[0]), curve)
              .numbers("price")[0],
          1e-11);
    }
  }

  @Test
  void aZeroCouponBondsDurationAndConvexityAreKnown() {
    Run run = bond("2024-06-14", "maturity,coupon,yield,frequency\n2034-06-14,0,0.05,1\n");
    assertEquals(10 / 1.05, run.numbers("modified_duration")[0], 1e-12);
    assertEquals(110 / (1.05 * 1.05), run.numbers("convexity")[0], 1e-11);
  }

  @Test
  void doubtfulRowsAreRefused() {
    bond("2024-06-14", "maturity,coupon,price\n2034-06-14,0.05,0.985\n")
        .refused("row 2", "price=decimal");
    bond("2024-06-14", "maturity,coupon,z_spread\n2034-06-14,0.05,0.01\n").refused("--curve");
    bond("2024-06-14", "maturity,coupon,price\n2020-06-14,0.05,99\n")
        .refused("row 2", "must be after");
  }
}
