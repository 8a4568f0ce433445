package org.creditkernel.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.creditkernel.cli.report.Chart;

/** Draws the tracked ratios to the peers. */
final class SpeedChart {
  private static final String[][] BARS = {
    {"kummer-fresh", "M new (a, b): GSL"},
    {"kummer-arrays-bond", "M arrays: GSL"},
    {"kummer-bond", "M single: GSL"},
    {"kummer-single-medium", "M medium: Boost"},
    {"inverse-cir", "1/CIR yields: GSL"},
    {"expm-6", "expm 6×6: Eigen"},
    {"cir-zeros", "CIR: QuantLib"},
    {"standard-cds-single", "One CDS: QuantLib"},
    {"desk-tick", "A tick: Strata"}
  };

  private SpeedChart() {}

  static void draw(TrackedRatios tracked, Path file) throws IOException {
    List<String> names = new ArrayList<>();
    double[] speeds = new double[BARS.length];
    for (String[] bar : BARS) {
      double ratio = tracked.get(bar[0]);
      boolean isCost =
          Comparison.ALL.stream().anyMatch(row -> row.key().equals(bar[0]) && row.goal().isCost());
      speeds[names.size()] = isCost ? 1 / ratio : ratio;
      names.add(bar[1]);
    }
    List<String> values = Arrays.stream(speeds).mapToObj(x -> Markdown.number(x) + "×").toList();
    Chart chart =
        Chart.titled("How many times as fast as the peer, with " + tracked.backEnd())
            .size(1280, 340)
            .categories(names)
            .logY();
    Files.writeString(file, chart.bars("", speeds).captions(values, speeds).level(1).toSvg());
  }
}
