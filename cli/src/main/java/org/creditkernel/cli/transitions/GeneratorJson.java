package org.creditkernel.cli.transitions;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.Repair;

/** The key {@code ratings} of a model or an equation, but for its {@code scale}. */
public final class GeneratorJson {
  private GeneratorJson() {}

  /** Returns the generator with its risk premia. A table's file is relative to the JSON file. */
  public static RatingGenerator read(Json section, Inputs inputs, Path jsonFile) {
    section.allowOnly(
        "rating",
        "table",
        "names",
        "horizon",
        "counts",
        "withdrawn_omitted",
        "repair",
        "risk_premia",
        "scale");
    Json source = section.get("table");
    double years = section.find("horizon").map(json -> json.cell().tenor()).orElse(1.0);
    boolean counts = section.find("counts").map(json -> json.cell().yesOr(false)).orElse(false);
    boolean omitted =
        section.find("withdrawn_omitted").map(json -> json.cell().yesOr(false)).orElse(false);
    Repair repair =
        section.find("repair").map(json -> json.cell().word(Repair.class)).orElse(Repair.WEIGHTED);
    List<String> names =
        section.find("names").stream()
            .flatMap(json -> json.elements().stream())
            .map(Json::text)
            .toList();
    double[][] inline = source.isArray() ? source.matrix() : null;
    RatingTable table =
        inline == null
            ? RatingFile.read(inputs, jsonFile.resolveSibling(source.text()), years)
            : null;
    Estimation estimation;
    try {
      table = table != null ? table : RatingTable.of(source.matrix(), List.of(), List.of(), years);
      estimation =
          Estimation.of(names.isEmpty() ? table : table.named(names), counts, omitted, repair);
    } catch (IllegalArgumentException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
    estimation.report(inline == null ? source.text() : Inputs.nameOf(jsonFile), inputs.terminal());
    RatingGenerator generator = estimation.generator();
    return section.find("risk_premia").map(json -> withPremia(generator, json)).orElse(generator);
  }

  /** Returns the firm's rating today. */
  public static String rating(Json section, RatingGenerator generator) {
    return rating(section.get("rating").cell(), generator);
  }

  /** Returns the rating that a cell names, in any letter case. AA and AA- stay apart. */
  public static String rating(Cell cell, RatingGenerator generator) {
    List<String> ratings = generator.ratings();
    List<String> alike = ratings.stream().filter(cell.text()::equalsIgnoreCase).toList();
    if (alike.size() != 1 && !ratings.contains(cell.text())) {
      throw cell.error("is not a rating of the table; use one of " + String.join(", ", ratings));
    }
    return alike.size() == 1 ? alike.get(0) : cell.text();
  }

  private static RatingGenerator withPremia(RatingGenerator generator, Json json) {
    double[] premia =
        json.isNumber()
            ? DoubleStream.generate(json::number).limit(generator.ratings().size()).toArray()
            : json.numbers();
    try {
      return generator.withRiskPremia(premia);
    } catch (IllegalArgumentException e) {
      throw json.error(String.valueOf(e.getMessage()));
    }
  }
}
