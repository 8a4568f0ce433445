package org.creditkernel.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.creditkernel.cli.command.SampleInputs.INPUT;
import static org.creditkernel.cli.command.SampleInputs.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.command.SampleInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String CLEAN = "id,maturity,coupon\nSociété,2.5,0.045\nb,10,\n";
  private static final List<Object> VALUES = List.of("Société", 2.5, 0.045, "b", 10.0, 0.0);

  private static List<Object> read(Inputs inputs) {
    List<Object> values = new ArrayList<>();
    try (Table table = inputs.table(INPUT, "maturity")) {
      Column id = table.optionalColumn("id");
      Column maturity = table.column("maturity");
      Column coupon = table.optionalColumn("coupon");
      table.checkOtherColumns();
      for (Row row : table) {
        values.addAll(
            List.of(row.cell(id).text(), row.cell(maturity).tenor(), row.cell(coupon).rateOr(0)));
      }
    }
    return values;
  }

  private static List<Object> read(String text, String... options) {
    return read(SampleInputs.of(text, options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String encoding) {
    assertEquals(
        VALUES, read(SampleInputs.of(("\ufeff" + CLEAN).getBytes(Charset.forName(encoding)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void encodingsWithoutAMark(String encoding) {
    assertEquals(VALUES, read(SampleInputs.of(CLEAN.getBytes(Charset.forName(encoding)))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,maturity,coupon\rSociété,2.5,0.045\rb,10,",
        "id\tmaturity\tcoupon\r\nSociété\t2.5\t0.045\r\nb\t10\tNA\r\n",
        "id;maturity;coupon\nSociété;2,5;0,045\nb;10;#N/A\n",
        "```csv\nｉｄ,maturity,coupon\nSociété,2.5,0.045\nb,10,\n```\n",
        "sep=|\nid|maturity|coupon\nSociété|2.5|0.045\nb|10|-\n",
        "Book of 25 June, 2024\n\n# by desk\nid,maturity,coupon,,\n,,,,\nSociété,2.5,0.045,,\n\nb,10,,,\n",
        " ID , Maturity (years), COUPON (%)\n \"Société\" , 30M , 4.5\nb,10Y\n",
        "\"coupon\",\"id\",\"maturity\"\n\"450bp\",\"Société\",\"2,5\"\n\"\",\"b\",\"10\"\n",
        "id,maturity,coupon\nSociété,2.5,4.5%\nid,maturity,coupon\nb,10,\n",
        "id       maturity  coupon\nSociété  2.5       0.045\nb        10        0\n"
      })
  void savedFormsReadAsTheCleanOne(String text) {
    assertEquals(VALUES, read(text));
  }

  @Test
  void anAmbiguityNamesTheOptionThatSettlesIt() {
    refused(() -> read("id;maturity\na;1,250\n"), "row 2", "\"1,250\"", "--decimal");
    assertEquals(1.25, read("id;maturity\na;1,250\n", "--decimal", "comma").get(1));
    refused(() -> read("maturity,coupon\n1,4.5\n"), "row 2, column coupon", "--column-unit");
    assertEquals(0.045, read("maturity,coupon\n1,4.5\n", "--column-unit", "coupon=percent").get(2));
  }

  @Test
  void nothingIsDroppedInSilence() {
    refused(() -> read("maturity\n1\n#REF!\n"), "row 3");
    refused(() -> read("maturity,cuopon\n1,0.05\n"), "did you mean \"coupon\"");
    refused(() -> read("maturity,coupon,Coupon\n1,0.05,0.06\n"), "twice");
    refused(() -> read("maturity,coupon\n1,0,05\n"), "row 2", "3 cells under 2 headings");
    refused(() -> read("id,maturity\n\"a,1\nb,2\n"), "row 2", "never closed");
    refused(
        () -> read("maturity,coupon\n1,0.5\n", "--column-unit", "cupon=percent"), "--column-unit");
  }

  @Test
  void aRowOfGroupsAboveTheHeaderIsSkipped() {
    try (Table table = SampleInputs.of("Details,Values\ntenor,spread\n1Y,0.01\n").table(INPUT)) {
      assertEquals(1, table.column("spread").index());
    }
  }

  @Test
  void whatIsNoTableIsRefused() {
    refused(() -> read(""), "empty");
    refused(() -> read("a,b\n1,2\n"), "no column \"maturity\"");
    refused(() -> read(SampleInputs.of("PK\3\4....".getBytes(UTF_8))), "workbook");
    refused(() -> read(CLEAN + "\0"), "not text");
  }

  @Test
  void rowsPastTheLimitsAreRefused() {
    refused(
        () -> SampleInputs.of(("1" + ",".repeat(9999) + "\n").repeat(300)).rows(INPUT).toList(1000),
        "100 MB");
    refused(() -> read("maturity\n" + "1".repeat(Rows.MAX_ROW_CHARS + 1)), "row 2", "characters");
    refused(() -> read("id,maturity\n" + "1,".repeat(Rows.MAX_COLUMNS + 1)), "row 2", "cells");
  }
}
