package org.creditkernel.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.creditkernel.cli.command.SampleInputs.INPUT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Row;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.DateRange;
import org.creditkernel.cli.text.Unit;
import org.creditkernel.cli.text.UnitInDoubtException;
import org.junit.jupiter.api.Test;

/** Seeded; {@code -Dfuzz.rounds=200000 -Dfuzz.seed=2} makes a longer and different run. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1000);
  private static final String[] PIECES = {
    ",",
    ";",
    "\t",
    "\"",
    "'",
    "\n",
    "\r",
    " ",
    ".",
    "-",
    "+",
    "e",
    "%",
    "bp",
    "Y",
    "M",
    "/",
    ":",
    "(",
    ")",
    "#",
    "{",
    "}",
    "[",
    "]",
    "\\",
    "0",
    "1",
    "13",
    "2024",
    "99999999999",
    "1e999",
    "NaN",
    "null",
    "Jun",
    "sep=",
    "\0",
    "\ufeff",
    "\u00a0",
    "İ",
    "٣",
    "€",
    "😀"
  };

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));

  @Test
  void damagedTables() {
    damage(
        "Book\nid;maturity;coupon (%);day\n\"a;b\";5Y;4,5;25/06/2024\nc;1.000,5;100bp;25-Jun-24\n",
        inputs -> {
          try (Table table = inputs.table(INPUT, "maturity")) {
            Column maturity = table.column("maturity");
            Column coupon = table.optionalColumn("coupon");
            Column day = table.optionalColumn("day");
            table.checkOtherColumns();
            for (Row row : table) {
              assertTrue(
                  Double.isFinite(row.cell(maturity).tenor() * 0 + row.cell(coupon).rateOr(0)));
              row.cell(day).date();
            }
          }
        });
  }

  @Test
  void damagedPanels() {
    damage(
        "Yields\nmonth,date,6M,10 Yr\n2024-01,01/31/2024,4.1,ND\nFeb 2024,,4.2%,3.9\n",
        inputs -> inputs.panel(INPUT, new DateRange(), Unit.PERCENT).byMaturity().values());
  }

  @Test
  void damagedMatrices() {
    damage("title\n-0.1,1e-1\n0.5,-5%\n", inputs -> inputs.matrix(INPUT, 10));
  }

  @Test
  void damagedModels() {
    damage(
        """
        {"format":1,"name":"n","factors":{"x":{"process":"vasicek","kappa":1,"theta":"4%","sigma":0.1,"value":0},
        "y":{"process":"vasicek","kappa":1,"theta":0,"sigma":0.1,"value":0}},"rate":{"x":1},"correlations":[["x","y",0.5]]}""",
        inputs -> ModelFile.read(inputs, INPUT));
  }

  @Test
  void whatIsWrittenReadsBack() {
    for (int round = 0; round < ROUNDS; round++) {
      double value =
          Double.longBitsToDouble(random.nextLong() & ~(1L << (52 + random.nextInt(11))));
      String text = "a" + piece() + piece() + piece() + "z";
      if (text.contains("\0")) {
        continue;
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (CsvWriter out = new CsvWriter(bytes, "id", "x")) {
        out.text(text).number(value).endRow();
      }
      try (Table table = SampleInputs.of(bytes.toByteArray()).table(INPUT, "id", "x")) {
        Row row = table.iterator().next();
        assertEquals(text, row.cell(0).text());
        assertEquals(value, row.cell(1).number());
        assertEquals(value, Double.parseDouble(row.cell(1).text()));
      }
    }
  }

  @Test
  void aLocalesNumberIsReadRightOrRefused() {
    List<Locale> locales =
        List.of(
            Locale.US,
            Locale.GERMANY,
            Locale.FRANCE,
            Locale.forLanguageTag("de-CH"),
            Locale.forLanguageTag("sv"));
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      BigDecimal value =
          BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(6));
      DecimalFormatSymbols symbols =
          DecimalFormatSymbols.getInstance(locales.get(random.nextInt(locales.size())));
      String text =
          new DecimalFormat(random.nextBoolean() ? "#,##0.#####" : "0.#####", symbols)
              .format(value);
      try (Table table = SampleInputs.of("id;x\na;" + text).table(INPUT, "x")) {
        assertEquals(value.doubleValue(), table.iterator().next().cell(1).number(), text);
        read++;
      } catch (IllegalArgumentException e) {
        assertTrue(
            text.matches("\\D?\\d{1,3}[.,]\\d{3}") && e.getMessage().contains("--decimal"),
            e.getMessage());
      }
    }
    assertTrue(read > 0.9 * ROUNDS);
  }

  @Test
  void everyDayReadsBackInEverySpelling() {
    List<String> patterns =
        List.of(
            "uuuu-MM-dd",
            "uuuuMMdd",
            "d.M.uuuu",
            "d MMM uuuu",
            "MMMM d, uuuu",
            "dd-MMM-uu",
            "EEE, d MMMM uuuu");
    for (int round = 0; round < ROUNDS; round++) {
      LocalDate day = LocalDate.of(1950, 1, 1).plusDays(random.nextInt(36_500));
      String text =
          day.format(DateTimeFormatter.ofPattern(patterns.get(round % patterns.size()), Locale.US));
      assertEquals(day, Cell.ofOption("x", text).date(), text);
    }
  }

  /** A damaged file is read, or is refused in our words and by name: nothing else may escape. */
  private void damage(String sample, Consumer<Inputs> reader) {
    reader.accept(SampleInputs.of(sample));
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = mutate(sample);
      try {
        reader.accept(SampleInputs.of(bytes));
      } catch (RuntimeException e) {
        if ((e.getClass() != IllegalArgumentException.class && !(e instanceof UnitInDoubtException))
            || !String.valueOf(e.getMessage()).contains("standard input")) {
          fail(new String(bytes, UTF_8), e);
        }
      }
    }
  }

  private byte[] mutate(String sample) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(4), random.nextInt(4) == 0 ? "" : piece());
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  private String piece() {
    return PIECES[random.nextInt(PIECES.length)];
  }
}
