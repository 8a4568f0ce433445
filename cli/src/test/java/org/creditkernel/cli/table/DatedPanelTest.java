package org.creditkernel.cli.table;

import static org.creditkernel.cli.command.SampleInputs.INPUT;
import static org.creditkernel.cli.command.SampleInputs.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import org.creditkernel.cli.Run;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.command.SampleInputs;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Unit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatedPanelTest {
  private static DatedPanel read(String text, String... options) {
    return SampleInputs.of(text, options).panel(INPUT, new DateRange(), Unit.PERCENT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,6M,10Y\n2024-01-31,4.1,\n2024-02-29,4.2,3.9\n",
        "Date,10 Yr,6 Mo\n02/29/2024,3.9,4.2\n01/31/2024,N/A,4.1\n",
        "Unit:,Percent,Percent\nTime Period,DGS6MO,DGS10\n2024-01-01,ND,ND\n2024-01-31,4.1,.\n2024-02-29,4.2,3.9\n",
        "month,date,0.5,10\n2024-01,2024-01-31,4.1,\n2024-02,,4.2,3.9\n",
        ";6M (bp);10Y\n31.01.2024;410;\n29.02.2024;420;3,9%\n",
        "Date,\"6 Mo\",\"10 Yr\"\n02/29/2024,4.2,3.9\n01/31/2024,4.1,\n",
        "month,6M,120M\n2024-01,4.1,\n2024-02,4.2,3.9\n",
        """
        "Series Description","Yield at 6-month  maturity, quoted","Yield at 10-year  maturity, quoted"
        "Unit:","Percent:_Per_Year","Percent:_Per_Year"
        "Multiplier:","1","1"
        "Currency:","NA","NA"
        "Time Period","RIFLGFCM06_N.B","RIFLGFCY10_N.B"
        2024-01-31,4.1,
        2024-02-28,ND,ND
        2024-02-29,4.2,3.9
        """
      })
  void downloadsReadAsTheCleanFile(String text) {
    DatedPanel panel = read(text).byMaturity();
    assertEquals(List.of(LocalDate.of(2024, 1, 31), LocalDate.of(2024, 2, 29)), panel.dates());
    assertArrayEquals(new double[] {0.5, 10}, panel.maturities());
    assertArrayEquals(new double[][] {{0.041, Double.NaN}, {0.042, 0.039}}, panel.values());
  }

  @Test
  void theOrderOfDayAndMonthIsProvedOrStated() {
    String open = "date,1Y\n03/04/2024,4\n";
    refused(() -> read(open), "row 2", "--date-order");
    assertEquals(LocalDate.of(2024, 4, 3), read(open, "--date-order", "dmy").dates().get(0));
    assertEquals(LocalDate.of(2024, 3, 4), read(open + "03/25/2024,4\n").dates().get(0));
    refused(() -> read(open + "03/25/2024,4\n25/03/2023,4\n"), "--date-order");
  }

  @Test
  void aFaultCountsOnlyInAColumnThatIsUsed() {
    DatedPanel panel = read("date,1Y,2Y,note\n2024-01-31,4,revised,checked\n");
    assertEquals(List.of("1Y", "2Y"), panel.names());
    refused(panel::values, "row 2", "\"revised\"");
    assertArrayEquals(new double[] {0.04}, panel.select(List.of("12M")).column(0));
  }

  @Test
  void aRepeatedDateIsRefused() {
    refused(() -> read("date,1Y\n2024-01-31,4\n2024-01-31,5\n"), "row 3", "row 2");
  }

  @ParameterizedTest
  @CsvSource({"FRB_H15_daily.csv,11", "treasury_par_2024.csv,13", "liu_wu_zero_monthly.csv,13"})
  @Tag("market-data")
  void realDownloads(String name, int maturities) {
    DatedPanel panel =
        new Inputs().panel(Run.marketData(name), new DateRange(), Unit.PERCENT).byMaturity();
    assertEquals(maturities, panel.values()[0].length);
    assertEquals(30, panel.maturities()[maturities - 1]);
  }
}
