package org.creditkernel.cli.inspect;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.market.MarketTerms;
import org.creditkernel.cli.market.RateFile;
import org.creditkernel.cli.source.InputFile;
import org.creditkernel.cli.table.MatrixReader;
import org.creditkernel.cli.table.PanelReader;
import org.creditkernel.cli.table.Rows;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Conventions;
import org.creditkernel.cli.text.NumberText;
import org.creditkernel.cli.text.Words;
import org.creditkernel.cli.transitions.Estimation;
import org.creditkernel.cli.transitions.RatingFile;
import org.creditkernel.cli.transitions.RatingTable;
import org.creditkernel.market.BusinessCalendar;
import org.creditkernel.model.rating.Repair;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how a file would be read, without pricing anything. */
@Command(
    description = {
      "Show how a file would be read. Prints its layout, each column's meaning and unit, and the rows that are skipped or refused.",
      "",
      "It takes the options that other commands take for their files, so that they can be tried here first.",
      ""
    },
    footer = "%nExample:%n  creditkernel inspect docs/examples/holdings.csv")
public final class InspectCommand extends AbstractCommand {
  private static final int MAX_ORDER = 1000;

  @Parameters(paramLabel = "FILE", description = "Any file that a command reads.")
  private Path path = Path.of("-");

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "book, trades, positions, quotes, rates, hazards, panel, transitions, matrix, firms, points or table (default: told from the header).")
  private @Nullable String stated;

  @Option(
      names = "--valuation-date",
      paramLabel = "DATE",
      description = "Today, for quotes with no date.")
  private @Nullable String valuationDate;

  private final Findings findings = new Findings();

  @Override
  public void run() {
    FileKind kind = stated == null ? null : Cell.ofOption("--as", stated).word(FileKind.class);
    try (InputFile file = inputs().open(path)) {
      findings.fact("File", file.name());
      if (file.head().matches("(?s)\\s*([{]|/[/*]).*")) {
        json(file);
      } else if (file.isXml()) {
        isda(file);
      } else {
        rows(file, kind);
      }
    }
    terminal().print(findings.text());
  }

  private void json(InputFile file) {
    Json json = inputs().json(file);
    findings.fact("Format", String.join("; ", file.layers()) + "; JSON");
    findings.fact("Keys", Words.list(json.members().keySet()));
    json.find("factors")
        .ifPresent(factors -> findings.fact("Factors", Words.list(factors.members().keySet())));
  }

  private void isda(InputFile file) {
    RateFile rates =
        RateFile.readIsda(
            file, new MarketTerms(null, BusinessCalendar.weekends(), null), terminal());
    findings.fact("Format", String.join("; ", file.layers()) + "; XML");
    findings.fact("Read as", "ISDA's " + FileKind.RATES.description);
    findings.dates(rates.dates());
    findings.fact("Currency", Objects.toString(rates.terms().currency(), "another"));
    findings.fact("First", Objects.requireNonNull(rates.quotes(rates.dates().get(0))));
  }

  private void rows(InputFile file, @Nullable FileKind given) {
    LocalDate today =
        valuationDate == null ? null : Cell.ofOption("--valuation-date", valuationDate).date();

    try (Rows rows =
        inputs()
            .rows(
                file,
                given != null && given.headings().length > 0
                    ? given.headings()
                    : FileKind.TELLING.toArray(String[]::new))) {
      FileKind kind = given == null ? FileKind.of(rows, inputs()) : given;
      findings.fact("Format", rows.layout());
      findings.fact("Spelling", spelling(rows.conventions()));
      findings.fact("Read as", kind.description);
      switch (kind) {
        case TRANSITIONS -> grid(() -> transitions(rows));
        case MATRIX -> grid(() -> matrix(rows));
        default -> {
          Table table =
              kind == FileKind.PANEL
                  ? PanelReader.table(rows, inputs().headings())
                  : new Table(rows, inputs().headings(kind.headings()));
          new TableInspection(table, today, findings, terminal()).run(kind);
        }
      }
      if (rows.comments() > 0) {
        findings.fact("Comments", rows.comments());
      }
    }
  }

  private void grid(Runnable reading) {
    try {
      reading.run();
    } catch (IllegalArgumentException problem) {
      findings.refused(problem);
    }
  }

  private void transitions(Rows rows) {
    RatingTable table = RatingFile.read(rows, 1);
    findings.fact("Ratings", Words.list(table.ratings()));
    findings.fact("Table", Estimation.of(table, false, false, Repair.WEIGHTED).summary());
  }

  private void matrix(Rows rows) {
    double[][] matrix = MatrixReader.read(rows, MAX_ORDER);
    findings.fact("Size", matrix.length + " rows of " + matrix[0].length);
  }

  private static String spelling(Conventions conventions) {
    String mark =
        switch (conventions.decimalMark()) {
          case ',' -> "decimal comma";
          case '.', NumberText.POINT_BY_DEFAULT -> "decimal point";
          default -> "no proof of the decimal mark";
        };
    return mark
        + switch (conventions.dateOrder()) {
          case DMY -> "; day before month";
          case MDY -> "; month before day";
          case UNKNOWN -> "";
        };
  }
}
