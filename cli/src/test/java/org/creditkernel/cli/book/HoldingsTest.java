package org.creditkernel.cli.book;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each publisher's layout must price as the same bonds do in ours. The securities are invented. */
class HoldingsTest {
  private static final String OURS =
      "type,maturity,coupon,notional\ntreasury,2032-11-15,0.04125,2000000\nbond,2031-03-14,0.005,500000\n";

  private static Run price(String book, Object... options) {
    Stream<Object> start = Stream.of("price", Run.example("fitted.json"), "-");
    return Run.withInput(book, Stream.concat(start, Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Bond ETF
        Fund Holdings as of,"Jun 14, 2024"
        Bond,"-"

        Name,Sector,Asset Class,Notional Value,Par Value,CUSIP,Maturity,Coupon (%),Accrual Date
        "TREASURY NOTE","Treasuries","Fixed Income","1.00","2,000,000.00","A1","Nov 15, 2032","4.125","-"
        "A TREASURY LLC","Energy","Fixed Income","1.00","500,000.00","B2","Mar 14, 2031","0.50","-"

        "Holdings are subject to change, and
        go on for 2 lines."
        """,
        """
        Fund Name:,Bond ETF,,,
        Name,Identifier,Coupon,Par Value,Maturity
        US TREASURY N/B,A1,4.125,2000000,11/15/2032
        A CO,B2,0.5,500000,03/14/2031
        Distributor: Somebody,,,,
        """,
        """
        ,HOLDINGS,COUPON/YIELD,MATURITY DATE,FACE AMOUNT,CUSIP
        ,Note,4.125%,11/15/2032,"$2,000,000",91282CZZ0
        ,A Co,0.500%,03/14/2031,"$500,000",00000AAA0
        Total,,,,"$2,500,000",
        * Figures are rounded
        """,
        "Asset Type;Redemption Date;Cpn;Nominal (mm);Bid\nT-Note;15.11.2032;4 1/8;2;99-16+\nCorporate;14.03.2031;0,5;0,5;80\n"
      })
  void publishedLayoutsPriceAsOurs(String book) {
    assertArrayEquals(price(OURS).numbers("value"), price(book).numbers("value"));
  }

  @Test
  void aDebtOfficeGivesCouponsInNamesAndBondsInSections() {
    String gilts =
        """
        Data Date: 14-Jun-2024,GILTS IN ISSUE,,
        Conventional Gilts,ISIN Code,Redemption Date,"Total Amount in Issue
        (£ million nominal)"
        Medium,,,
        4⅛% Treasury Gilt 2032,GB1,15-Nov-2032,2
        Index-linked Gilts,ISIN Code,Redemption Date,Amount
        0 1/8% Index-linked Treasury Gilt 2036,GB2,22-Nov-2036,5
        """;
    price(gilts).refused("row 7", "linked to an index");
    Run run = price(gilts, "--skip-refused");
    assertEquals(List.of("GB1", "GB2"), run.texts("id"));
    assertArrayEquals(
        new double[] {price(OURS).numbers("value")[0], Double.NaN}, run.numbers("value"));
  }

  @Test
  void treasuryDirectsPricesHaveNoHeader() {
    Run run = price("91282CZZ0,MARKET BASED NOTE,0.04125,11/15/2032,,99.1,99.0,99.05\n");
    assertEquals(price(OURS).numbers("price")[0], run.numbers("price")[0]);
  }

  @Test
  void cashKeepsItsPlace() {
    Run run = Run.of("price", Run.example("fitted.json"), Run.example("holdings.csv"));
    assertEquals(List.of("1", "2", "3"), run.texts("id"));
    assertEquals("", run.texts("price").get(2));
    assertTrue(run.err().contains("cash"), run.err());
  }

  @Test
  void aBookThatCouldBeOfSwapsHasToSayItsType() {
    String book = "Name,Maturity Date,Coupon,Notional\nA,2029-06-20,0.01,1\n";
    price(book).refused("no column \"type\"", "--set type=");
    assertArrayEquals(
        price("type,maturity,coupon\ncds,2029-06-20,0.01\n").numbers("price"),
        price(book, "--set", "type=cds").numbers("price"));
  }

  @Test
  void aRowThatIsCutShortIsNoFootnote() {
    price(OURS + "bond\n").refused("row 4", "maturity");
    price("id,type,maturity\nThe long name of a bond,bond,\n").refused("row 2", "maturity");
  }

  @Test
  void optionsNameColumnsAndUnits() {
    Run run =
        price(
            "kind,ends,pays\ntreasury,30,4.5\n",
            "--column",
            "type=kind",
            "--column",
            "maturity=Ends",
            "--column",
            "coupon=pays",
            "--column-unit",
            "coupon=percent,ends=months");
    assertArrayEquals(
        price("type,maturity,coupon\ntreasury,2.5,0.045\n").numbers("price"), run.numbers("price"));
    assertTrue(
        price(OURS, "--set", "recovry=0.4").err().contains("--set had no effect on \"recovry\""));
    price(OURS, "--column", "coupon").refused("OURS=THEIRS");
  }

  @ParameterizedTest
  @CsvSource({
    "Maturity (months),30",
    "maturity_months,30",
    "Tenor in months,30",
    "Months to maturity,30",
    "Term [days],912.5",
    "Maturity （months）,30"
  })
  void aHeadingMayStateAUnitOfTime(String heading, String length) {
    assertArrayEquals(
        price("type,maturity\ntreasury,2.5\n").numbers("price"),
        price("type," + heading + "\ntreasury," + length + "\n").numbers("price"));
  }
}
