package org.creditkernel.cli.table;

import static org.creditkernel.cli.command.SampleInputs.INPUT;
import static org.creditkernel.cli.command.SampleInputs.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.command.SampleInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String HEADER = "day,rate,amount\n";
  private static final List<Object> VALUES = List.of(LocalDate.of(2024, 6, 14), 0.04125, 1234.567);

  @TempDir Path scratch;

  private static List<Object> read(Inputs inputs, Path file) {
    try (Table table = inputs.table(file, "day", "rate")) {
      Row row = table.iterator().next();
      return List.of(
          row.cell(table.column("day")).date(),
          row.cell(table.column("rate")).rateOr(0),
          row.cell(table.column("amount")).number());
    }
  }

  private static List<Object> read(byte[] bytes, String... options) {
    return read(SampleInputs.of(bytes, options), INPUT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "45457@1,0.04125@2,1234.567@0",
        "45457.75@3,4.1250000000000002E-2@4,1234.567@7",
        "14-Jun-2024,4.125@5,1234.567",
        "45457@1,412.5@6,1234.567@0",
        "45457@1,4 1/8,1234.567@0"
      })
  void formatsTellDatesAndUnits(String row) throws IOException {
    assertEquals(VALUES, read(SampleFiles.workbook(false, "Data", HEADER + row)));
  }

  @Test
  void storedNumbersIgnoreTheUnitOfTheHeadingAndTheDecimalMark() throws IOException {
    byte[] book =
        SampleFiles.workbook(false, "Data", "day,rate (%),amount\n45457@1,0.04125@2,1234.567@0");
    assertEquals(VALUES, read(book));
    assertEquals(VALUES, read(book, "--decimal", "comma"));
  }

  @Test
  void daysMayCountFrom1904() throws IOException {
    assertEquals(
        VALUES, read(SampleFiles.workbook(true, "Data", HEADER + "43995@1,0.04125@2,1234.567@0")));
  }

  @Test
  void theSheetIsTheFirstWithTheTableUnlessOneIsNamed() throws IOException {
    byte[] book =
        SampleFiles.workbook(
            false,
            "Cover",
            "Report\nprinted,45000@1\npages,2@0",
            "June",
            "Title\n\n" + HEADER + "45457@1,0.04125@2,1234.567@0",
            "July",
            HEADER + "45487@1,0.05@2,1@0");
    assertEquals(VALUES, read(book));
    assertEquals(0.05, read(book, "--sheet", "july").get(1));
    Path file = Files.write(scratch.resolve("book.xlsx"), book);
    assertEquals(0.05, read(SampleInputs.of(""), file.resolve("July")).get(1));
    refused(() -> read(book, "--sheet", "August"), "no sheet \"August\"", "Cover, June, July");
  }

  @Test
  void aFormulaWithNoValueIsNotAnEmptyCell() throws IOException {
    byte[] book = SampleFiles.workbook(false, "Data", HEADER + "45457@1,=A1/2,1@0");
    refused(() -> read(book), "row 2, column rate", "=A1/2");
  }

  @Test
  void damageIsRefusedByName() throws IOException {
    byte[] book = SampleFiles.workbook(false, "Data", HEADER + "45457@1,0.04125@2,1234.567@0");
    Random random = new Random(19);
    for (int round = 0; round < 200; round++) {
      byte[] damaged = book.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertEquals(VALUES, read(damaged));
      } catch (IllegalArgumentException e) {
        assertTrue(String.valueOf(e.getMessage()).contains("standard input"), e::toString);
      }
    }
    refused(
        () -> read(SampleFiles.workbook(false, "Data", HEADER + "<")),
        "cannot be read as a workbook");
    refused(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}), ".xls");
  }
}
