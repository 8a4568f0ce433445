package org.creditkernel.cli.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.creditkernel.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest {
  private static String inspect(String text, Object... options) {
    Object[] arguments = Stream.concat(Stream.of("inspect", "-"), Stream.of(options)).toArray();
    return Run.withInput(text, arguments).succeeded().out().replaceAll(" +", " ");
  }

  @ParameterizedTest
  @CsvSource({
    "book.csv,instruments", "cds-quotes.csv,CDS quotes", "cds-trades.csv,CDS trades",
        "usd-rates.csv,rates of a discount curve",
    "calibrate-cds.csv,a panel", "transitions.csv,rating transitions",
        "generator-matrix.csv,a matrix", "firms.csv,firms",
    "kummer-points.csv,arguments", "claims.csv,instruments", "hurd-yi.json,JSON"
  })
  void everyKindOfFileIsToldAndRead(String file, String kind) {
    String report = Run.of("inspect", Run.example(file)).succeeded().out();
    assertTrue(report.contains(" " + kind), report);
    assertFalse(report.contains("Refused"), report);
  }

  @Test
  void theReportShowsLayoutMeaningsUnitsAndWhatWasLeftOut() {
    assertEquals(
        """
        File standard input
        Format UTF-8 text; delimiter semicolon
        Spelling decimal comma
        Read as instruments, for price, simulate and pde
        Header row 2
        First bond, maturity 30M, coupon 0.045, frequency 2, recovery 0.4
        Rows 2

        Heading Meaning Unit
        Asset Type type
        Term (months) maturity months
        Cpn coupon percent
        Desk not used
        --set 0.4 recovery

        Skipped
         row 1, above the header: "Book"
         row 5, not data: "Source: the desk"

        Refused
         standard input, row 4, column Asset Type: "Equity" is no treasury, bond or cds; to give all rows one type, pass --column type= --set type=bond
        """,
        inspect(
            "Book\nAsset Type;Term (months);Cpn;Desk\nCorporate;30;4,5;A\nEquity;1;;A\nSource: the desk\n",
            "--set",
            "recovery=0.4"));
  }

  @Test
  void theKindCanBeStated() {
    String wide = "date,1Y,5Y\n2024-06-14,52,112\n";
    assertTrue(inspect(wide).contains("series at 5Y"));
    assertTrue(inspect(wide, "--as", "quotes").contains("5Y 0.0112"));
  }

  @Test
  void textCannotSteerTheTerminal() {
    assertFalse(inspect("x\u001b[2Jy,b\n1,2\n").contains("\u001b"));
  }
}
