package org.creditkernel.cli.calibrate;

import static org.creditkernel.cli.command.SampleInputs.INPUT;
import static org.creditkernel.cli.command.SampleInputs.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.creditkernel.cli.calibrate.Source.PanelKind;
import org.creditkernel.cli.command.SampleInputs;
import org.creditkernel.cli.table.DatedPanel;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Unit;
import org.junit.jupiter.api.Test;

class PanelSeriesTest {
  private static final String FITTED_CURVE =
      """
      "Note: a made-up file, in the layout of the fitted curve."

      Series,Compounding Convention,Mnemonic(s)
      Par yield,Coupon-Equivalent,SVENPYXX

      Date,BETA0,SVEN1F01,SVENF01,SVENPY01,SVENPY02,SVENY01,SVENY02,TAU1
      2024-06-14,9,8,7,5.1,5.2,4.1,NA,-999.99
      """;

  private static DatedPanel panel(String text) {
    return SampleInputs.of(text).panel(INPUT, new DateRange(), Unit.PERCENT);
  }

  private static DatedPanel rates(String text, PanelKind kind) {
    return PanelSeries.rates(panel(text), kind, SampleInputs.of("").terminal());
  }

  @Test
  void theKindThatIsAskedForIsPickedFromTheFittedCurve() {
    assertArrayEquals(
        new double[] {0.041, Double.NaN}, rates(FITTED_CURVE, PanelKind.ZERO_YIELDS).values()[0]);
    assertArrayEquals(
        new double[] {0.051, 0.052}, rates(FITTED_CURVE, PanelKind.PAR_YIELDS).values()[0]);
    refused(() -> panel(FITTED_CURVE).select(List.of("1Y")), "SVENPY01, SVENY01");
  }

  @Test
  void anotherKindIsRefused() {
    refused(() -> rates("Date,SVENPY01\n2024-06-14,5\n", PanelKind.ZERO_YIELDS), "--par-yields");
    refused(() -> rates("Date,SVENY01\n2024-06-14,5\n", PanelKind.PAR_YIELDS), "--zero-yields");
    refused(() -> rates("Date,SVENF01\n2024-06-14,5\n", PanelKind.ZERO_YIELDS), "forward rates");
  }

  @Test
  void aVendorsRecoveriesAreNoSpreads() {
    DatedPanel all = panel("Date,Ticker,Spread1y,Spread5y,Recovery\n2024-06-14,A,0.5%,1%,40%\n");
    assertArrayEquals(
        new double[] {1, 5}, PanelSeries.spreads(all, SampleInputs.of("").terminal()).maturities());
  }

  @Test
  void pricesMayBeInThirtySeconds() {
    DatedPanel prices =
        SampleInputs.of("date,A,B\n2024-06-14,99-16+,101.25\n").pricePanel(INPUT, new DateRange());
    assertArrayEquals(new double[] {0.99515625, 1.0125}, prices.values()[0]);
  }
}
