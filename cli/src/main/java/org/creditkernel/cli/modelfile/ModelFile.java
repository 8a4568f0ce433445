package org.creditkernel.cli.modelfile;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonObject;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.transitions.GeneratorJson;
import org.creditkernel.market.ShiftedModel;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.rating.RatingModel;
import org.jspecify.annotations.Nullable;

/** A model as a file defines it. Any fault is an {@link IllegalArgumentException} that names it. */
public final class ModelFile {
  private static final List<String> SECTIONS = List.of("ratings", "black_cox", "curves");

  private final Json json;
  private final Doubts doubts;
  private final ModelSource source;
  private final FactorModel core;
  private final CreditModel unfitted;
  private final CreditModel model;
  private final @Nullable CurvesSection curves;

  private ModelFile(ModelSource source) {

    json = source.root();
    core = FactorJson.read(json, Inputs.nameOf(source.file()));
    this.source = source;
    doubts = new Doubts(Inputs.nameOf(source.file()), json, core);
    try {
      if (json.has("ratings")) {
        unfitted = RatingsSection.read(json.get("ratings"), core, source);
      } else if (json.has("black_cox")) {
        unfitted = BlackCoxSection.read(json.get("black_cox"), core, source);
      } else {
        unfitted = core;
      }
      curves = json.find("curves").map(section -> new CurvesSection(section, source)).orElse(null);
      model = fit(unfitted);
    } catch (IllegalArgumentException e) {
      throw source.named(e);
    }
  }

  /** Reads a model file. */
  public static ModelFile read(Inputs inputs, Path file) {
    return read(inputs, file, null);
  }

  /** Reads a model file, for the day that the command line names as today, if it names one. */
  public static ModelFile read(Inputs inputs, Path file, @Nullable LocalDate valuationDate) {
    ModelFile model = parse(inputs, file, valuationDate);
    model.doubts.warnOfPrices(inputs.terminal());
    return model;
  }

  /** Reads a model from which a new fit only starts, so that an earlier fit's doubts are moot. */
  public static FactorModel readGuess(Inputs inputs, Path file) {
    return parse(inputs, file, null).factorModel();
  }

  /** Returns what its calibration left in doubt. */
  public Doubts doubts() {
    return doubts;
  }

  private static ModelFile parse(Inputs inputs, Path file, @Nullable LocalDate valuationDate) {
    Json json = inputs.json(file);
    checkFormat(json);
    json.allowOnly(
        "format",
        "name",
        "description",
        "factors",
        "rate",
        "hazard",
        "correlations",
        "ratings",
        "black_cox",
        "curves");
    if (json.has("ratings") && json.has("black_cox")) {
      throw json.error("\"ratings\" and \"black_cox\" are two models of default; keep one");
    }
    if (!json.has("rate") && !json.has("curves")) {
      throw json.error("needs \"rate\"; for a fixed one, add \"rate\": {\"constant\": 0.03}");
    }
    return new ModelFile(new ModelSource(inputs, file, json, valuationDate));
  }

  /** Returns the file's form of a factor model, which reads back to an equal one. */
  public static JsonObject toJson(FactorModel model) {
    return FactorJson.write(model);
  }

  /** Returns the whole model, with its sections. */
  public CreditModel model() {
    return model;
  }

  /** Returns the model, and refuses a file with a section that makes it more than its factors. */
  public FactorModel factorModel() {
    if (model instanceof ShiftedModel
        && !hasHazardCurve()
        && core.rate().keySet().equals(Set.of("constant"))) {
      source
          .inputs()
          .terminal()
          .note(
              Inputs.nameOf(source.file())
                  + ": this command uses the model's constant rate in place of its discount curve");
      return core;
    }
    for (String key : SECTIONS) {
      if (json.has(key)) {
        throw json.get(key)
            .error("this command takes a plain factor model; remove \"" + key + "\"");
      }
    }
    return core;
  }

  /** Returns whether default comes by migration, so that a row may name its own rating. */
  public boolean hasRatings() {
    return unfitted instanceof RatingModel;
  }

  /** Returns the rating that a cell spells, in a model that {@link #hasRatings}. */
  public String rating(Cell cell) {
    RatingModel ratings = (RatingModel) unfitted;
    String rating = GeneratorJson.rating(cell, ratings.generator());
    if (!rating.equals(ratings.rating()) && hasHazardCurve()) {
      throw cell.error(
          "cannot apply, since the model is fitted to one firm's hazard curve; remove \"hazard\" from \"curves\"");
    }
    return rating;
  }

  /** Returns the whole model for a firm of this {@link #rating}. */
  public CreditModel withRating(String rating) {
    return fit(((RatingModel) unfitted).withRating(rating));
  }

  /** Returns the factor model on which any sections build. */
  public FactorModel core() {
    return core;
  }

  /** Returns the model's name, or an empty string. */
  public String name() {
    return core.name();
  }

  /** Returns the file as it was parsed. */
  public Json json() {
    return json;
  }

  /** Returns whether the model is fitted to a hazard curve. */
  public boolean hasHazardCurve() {
    return json.find("curves").filter(section -> section.has("hazard")).isPresent();
  }

  /** Returns the recovery at which the hazard curve was built, if that is known. */
  public OptionalDouble curveRecovery() {
    return curves == null ? OptionalDouble.empty() : curves.recovery();
  }

  @Nullable CurvesSection curves() {
    return curves;
  }

  private CreditModel fit(CreditModel base) {
    return curves == null ? base : curves.fit(base);
  }

  /** Comes before the check of the keys, since a later format may have others. */
  private static void checkFormat(Json json) {
    Optional<Json> format = json.find("format");
    if (format.isPresent() && format.get().number() != 1) {
      throw format.get().cell().error("is not a format that this version reads; it reads format 1");
    }
  }
}
