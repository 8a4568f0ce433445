package org.creditkernel.cli.text;

import static org.creditkernel.cli.command.SampleInputs.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellTest {
  private static Cell cell(String text) {
    return Cell.ofOption("x", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4.5%|0.045",
        "4.1 %|0.041",
        "100bp|0.01",
        "57 BPS|0.0057",
        ".5|0.5",
        "+2.|2",
        "－０．５|-0.5",
        "1.5D-3|0.0015",
        "−0.25|-0.25",
        "(0.25)|-0.25",
        "0.25-|-0.25",
        "$10,000,000|1e7",
        "1 000.5|1000.5",
        "12,34,567|1234567"
      })
  void numbersAreRoundedOnce(String text, double value) {
    assertEquals(value, cell(text).number());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "NaN",
        "Infinity",
        "1e999",
        "1f",
        "0x10",
        "1.2.3",
        "--1",
        "1 2",
        "5Y",
        "1e",
        "#DIV/0!",
        "<0.1",
        "1/2"
      })
  void whatIsNoNumberIsRefused(String text) {
    refused(() -> cell(text).number(), "x: ");
  }

  @Test
  void aWordsSpacingIsFreeButItsSignIsNot() {
    assertEquals("recovery_of", cell("Recovery-Of").word("recovery", "recovery_of"));
    refused(() -> cell("BBB-").word("A", "BBB"), "unknown");
  }

  @Test
  void aRateOverOneMustStateItsUnit() {
    refused(() -> cell("40").rate(), "--column-unit");
    assertEquals(1.5, cell("150%").rate());
  }

  @ParameterizedTest
  @CsvSource({
    "5Y,5",
    "5 years,5",
    "6 Mo,0.5",
    "1Y6M,1.5",
    "10-year,10",
    "73d,0.2",
    "DGS3MO,0.25",
    "2.5,2.5"
  })
  void tenors(String text, double years) {
    assertEquals(years, cell(text).tenor());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-06-25",
        "2024/6/25",
        "20240625",
        "25/06/2024",
        "6/25/24",
        "25.06.2024",
        "25-Jun-24",
        "25JUN2024",
        "June 25th, 2024",
        "Tue, 25 Jun 2024",
        "2024-06-25T00:00:00Z",
        "6/25/2024 12:00:00 AM",
        "45468"
      })
  void dates(String text) {
    assertEquals(LocalDate.of(2024, 6, 25), cell(text).date());
  }

  @Test
  void aDateThatCouldBeTwoOrIsNoneIsRefused() {
    refused(() -> cell("03/04/2024").date(), "--date-order");
    refused(() -> cell("2023-02-29").date(), "not in the calendar");
    refused(() -> cell("2024-06").date(), "a day");
  }
}
