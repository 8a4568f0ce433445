package org.creditkernel.cli.text;

import static org.creditkernel.cli.command.SampleInputs.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FractionTextTest {
  private static Cell cell(String text) {
    return Cell.ofOption("x", text);
  }

  @ParameterizedTest
  @CsvSource({
    "4 1/8,0.04125",
    "4-1/8,0.04125",
    "4¼%,0.0425",
    "4 ¼,0.0425",
    "0⅛,0.00125",
    "7/8,0.00875",
    "0 7/8%,0.00875"
  })
  void couponsInFractionsArePercent(String text, double expected) {
    assertEquals(expected, cell(text).yearlyRate("coupon"));
  }

  @ParameterizedTest
  @CsvSource({
    "99-16,0.995",
    "99-16+,0.99515625",
    "99-162,0.995078125",
    "101:00,1.01",
    "99-16¼,0.995078125",
    "99-16 3/4,0.995234375",
    "99.5,0.995"
  })
  void pricesInThirtySeconds(String text, double expected) {
    assertEquals(expected, cell(text).price(Unit.PERCENT));
  }

  @Test
  void everyTickOfAPointReadsExactly() {
    for (int tick = 0; tick < 256; tick++) {
      String text = "100-%02d%d".formatted(tick / 8, tick % 8);
      assertEquals((25_600 + tick) / 25_600.0, cell(text).price(Unit.DECIMAL), text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"99-32", "99-168", "99-1", "41/8", "4 1/3", "99-16 5/4"})
  void nearMissesAreRefused(String text) {
    refused(() -> cell(text).price(Unit.PERCENT), text);
  }

  @ParameterizedTest
  @CsvSource({"10mm,1e7", "2.5 M,2.5e6", "500k,5e5", "1.1bn,1.1e9", "-5m,-5e6", "1e7,1e7"})
  void amountsMayBeScaled(String text, double expected) {
    assertEquals(expected, cell(text).amount());
  }
}
