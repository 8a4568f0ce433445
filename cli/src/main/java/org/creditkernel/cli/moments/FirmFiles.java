package org.creditkernel.cli.moments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.creditkernel.cli.command.Choices;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.text.Words;
import org.creditkernel.model.Correlation;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.moments.Firms;
import org.creditkernel.model.moments.ProbabilityMeasure;

/**
 * Firms read from one model file each.
 *
 * @param firms the firms
 * @param labels what the output calls each: its model's or its file's name, numbered if need be
 */
public record FirmFiles(Firms firms, List<String> labels) {
  /** The help for {@code --correlation}. */
  public static final String CORRELATION_HELP =
      "Correlate two Gaussian factors of different files, as in z1,z2,0.3. May be repeated.";

  private static final int MAX_FILES = 100;

  /** Reads the files, with so many copies of each firm, and says which factors are shared. */
  public static FirmFiles read(
      Inputs inputs,
      Terminal terminal,
      List<Path> files,
      int copies,
      List<String> correlations,
      ProbabilityMeasure measure) {
    if (files.size() > MAX_FILES) {
      throw new IllegalArgumentException("give at most " + MAX_FILES + " model files");
    }
    if (copies < 1 || (long) copies * files.size() > Firms.MAX_FIRMS) {
      throw new IllegalArgumentException(
          "--copies must make from 1 to "
              + Firms.MAX_FIRMS
              + " firms, not "
              + (long) copies * files.size());
    }
    List<FactorModel> written = new ArrayList<>();
    for (Path path : files) {
      ModelFile file = ModelFile.read(inputs, path);
      file.doubts().warnOfForecasts(terminal, measure);
      written.add(file.factorModel());
    }
    List<FactorModel> models =
        OwnFactors.separate(OwnFactors.onOneDate(written, terminal), terminal);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      String stem = String.valueOf(files.get(i).getFileName()).replaceFirst("\\.json$", "");
      names.add(models.get(i).name().isEmpty() ? stem : models.get(i).name());
    }
    boolean numbered = copies > 1 || names.stream().distinct().count() < names.size();
    List<FactorModel> all = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      all.addAll(Collections.nCopies(copies, models.get(i)));
      for (int copy = 0; copy < copies; copy++) {
        labels.add(numbered ? names.get(i) + " " + (labels.size() + 1) : names.get(i));
      }
    }
    Firms firms = join(all, correlations.stream().map(FirmFiles::correlation).toList(), files);
    if (files.size() > 1) {
      terminal.note("factors that firms share: " + shared(firms.economy(), models));
    }
    return new FirmFiles(firms, labels);
  }

  private static Firms join(List<FactorModel> models, List<Correlation> extra, List<Path> files) {
    try {
      return Firms.of(models, extra);
    } catch (IllegalArgumentException e) {
      String names = String.join(", ", files.stream().map(Inputs::nameOf).toList());
      throw new IllegalArgumentException(names + ": " + e.getMessage(), e);
    }
  }

  private static String shared(FactorModel economy, List<FactorModel> models) {
    List<String> names =
        economy.factorNames().stream()
            .filter(name -> models.stream().filter(m -> m.factorNames().contains(name)).count() > 1)
            .toList();
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static Correlation correlation(String text) {
    List<String> parts = Choices.items("--correlation", text);
    if (parts.size() != 3) {
      throw new IllegalArgumentException(
          "--correlation takes two factors and a number, as in z1,z2,0.3, not "
              + Words.quote(text));
    }
    return new Correlation(
        parts.get(0), parts.get(1), Cell.ofOption("--correlation", parts.get(2)).number());
  }
}
