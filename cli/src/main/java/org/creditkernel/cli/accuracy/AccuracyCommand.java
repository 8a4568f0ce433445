package org.creditkernel.cli.accuracy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.creditkernel.cli.command.AbstractCommand;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.report.Digits;
import org.creditkernel.cli.table.Column;
import org.creditkernel.cli.table.Table;
import org.creditkernel.cli.terminal.CsvWriter;
import org.creditkernel.cli.terminal.OutputFolder;
import org.creditkernel.cli.terminal.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures any library's Kummer function against high precision. */
@Command(
    description = {
      "Measure any library's values of Kummer's function against high precision.",
      "Prints the errors in ulps for each region that the file names, and for all points."
          + " A gross error is one above 1e-8. The worst inputs go to standard error."
    },
    footer =
        "%nExamples:%n  creditkernel accuracy --grid 1000 --region small,medium > points.csv"
            + "%n  creditkernel accuracy docs/examples/kummer-results.csv --out errors.html")
public final class AccuracyCommand extends AbstractCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "RESULTS.csv",
      description =
          "Columns a, b, z, value and optionally region. Print numbers with 17 digits; leave a"
              + " refused value empty or NaN.")
  private @Nullable Path file;

  @Option(names = "--out", paramLabel = "PAGE.html", description = "Write a page with heat maps.")
  private @Nullable Path page;

  @Option(
      names = "--value",
      paramLabel = "COLUMN",
      description = "The column to score (default: value, or else m).")
  private @Nullable String valueColumn;

  @Option(
      names = "--reference",
      paramLabel = "COLUMN",
      description = "Take references from this column instead of computing them.")
  private @Nullable String referenceColumn;

  @Option(
      names = "--grid",
      paramLabel = "N",
      description = "Print N seeded points of each region to try, instead of scoring a file.")
  private @Nullable Integer grid;

  @Option(
      names = "--region",
      split = ",",
      paramLabel = "NAME",
      description =
          "With --grid: bond, small, medium, large (these four by default), huge, far, whole,"
              + " tiny, diagonal, borders, zeros.")
  private @Nullable List<Region> regions;

  @Option(names = "--seed", paramLabel = "N", description = "With --grid: the seed (default: 1).")
  private @Nullable Long seed;

  @Override
  public void run() {
    if (file != null && grid == null && regions == null && seed == null) {
      score(file);
    } else if (grid != null
        && file == null
        && page == null
        && valueColumn == null
        && referenceColumn == null) {
      writeGrid(grid);
    } else {
      throw new IllegalArgumentException(
          "give either RESULTS.csv (with --out, --value, --reference) or --grid N (with --region,"
              + " --seed)");
    }
  }

  private void writeGrid(int count) {
    if (count < 1 || count > ScoredFile.MAX_POINTS) {
      throw new IllegalArgumentException(
          "--grid " + count + " must be from 1 to " + ScoredFile.MAX_POINTS);
    }
    List<Region> chosen =
        regions != null ? regions : List.of(Region.BOND, Region.SMALL, Region.MEDIUM, Region.LARGE);
    try (CsvWriter out = terminal().csv("region", "a", "b", "z");
        Progress progress = terminal().progress("points", (long) count * chosen.size())) {
      for (Region region : chosen) {
        Random random = region.generator(seed == null ? 1 : seed);
        for (int i = 0; i < count; i++) {
          KummerPoint point = region.draw(random);
          out.text(region.label()).numbers(point.a(), point.b(), point.z()).endRow();
          progress.advance(1);
        }
      }
    }
  }

  private void score(Path path) {
    if (page != null) {
      OutputFolder.around(page).close();
    }
    ScoredFile results;
    try (Table table = inputs().table(path, "a", "b", "z")) {
      Column value =
          table.column(
              valueColumn != null
                  ? valueColumn
                  : !table.has("value") && table.has("m") ? "m" : "value");
      Column reference = referenceColumn == null ? null : table.column(referenceColumn);
      results = ScoredFile.score(table, value, reference, terminal());
    }
    if (results.unscored() > 0) {
      terminal()
          .warn(results.unscored() + " rows are left out: poles, or too costly in high precision");
    }
    writeSummaries(results.summaries());
    for (PointError worst : results.worst(5)) {
      terminal().note(describe(worst));
    }
    if (page != null) {
      String name = Inputs.nameOf(Path.of(String.valueOf(path.getFileName())));
      OutputFolder.writeFile(page, AccuracyPage.html(name, results));
    }
  }

  private void writeSummaries(Map<String, ErrorSummary> summaries) {
    String header = "region,points,refused,median_ulps,p99_ulps,max_ulps,above_1e-14,gross";
    try (CsvWriter out = terminal().csv(header.split(",", -1))) {
      summaries.forEach(
          (region, s) -> {
            out.text(region).integer(s.points()).integer(s.refused());
            out.numberOrEmpty(s.median()).numberOrEmpty(s.p99()).numberOrEmpty(s.max());
            out.integer(s.missed()).integer(s.gross()).endRow();
          });
    }
  }

  private static String describe(PointError score) {
    KummerPoint point = score.point();
    return "%s ulps: M(%s, %s, %s) is %s, given as %s"
        .formatted(
            Digits.significant(score.ulps(), 3),
            CsvWriter.format(point.a()),
            CsvWriter.format(point.b()),
            CsvWriter.format(point.z()),
            CsvWriter.format(score.exact()),
            CsvWriter.format(score.value()));
  }
}
