package org.creditkernel.cli.pde;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.creditkernel.cli.command.Inputs;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.modelfile.ModelFile;
import org.creditkernel.cli.text.Cell;
import org.creditkernel.cli.transitions.GeneratorJson;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;
import org.creditkernel.pricing.pde.Grid;
import org.creditkernel.pricing.pde.PricingPde;
import org.creditkernel.pricing.pde.RatingFunction;
import org.creditkernel.pricing.pde.StateFunction;
import org.jspecify.annotations.Nullable;

/** A pricing equation as a file defines it: in formulas, or as a model with one factor. */
final class EquationFile {
  private static final List<String> RESERVED = List.of("t", "x", "rating", "spread", "e", "pi");

  /** The name of the column that holds the factor's value. */
  final String factor;

  final double value;
  final @Nullable RatingGenerator generator;
  final Map<String, Double> constants;
  private final DoubleFunction<PricingPde.Builder> byHorizon;
  private final int steps;

  private EquationFile(
      String factor,
      double value,
      @Nullable RatingGenerator generator,
      Map<String, Double> constants,
      DoubleFunction<PricingPde.Builder> byHorizon,
      int steps) {
    this.factor = factor;
    this.value = value;
    this.generator = generator;
    this.constants = constants;
    this.byHorizon = byHorizon;
    this.steps = steps;
  }

  /** Reads a file, to be solved with so many intervals and steps. */
  static EquationFile read(Inputs inputs, Path file, int intervals, int steps) {
    Json json = inputs.json(file);
    EquationFile equation =
        json.has("drift") || json.has("volatility") || json.has("grid")
            ? ofFormulas(json, inputs, file, intervals, steps)
            : ofModel(ModelFile.read(inputs, file), inputs, intervals, steps);
    try {
      equation.upTo(1);
    } catch (IllegalArgumentException e) {
      throw json.error(String.valueOf(e.getMessage()));
    }
    return equation;
  }

  private static EquationFile ofModel(ModelFile file, Inputs inputs, int intervals, int steps) {
    CreditModel model = file.model();
    file.core().warnings().forEach(inputs.terminal()::warn);
    RatingGenerator generator = model instanceof RatingModel rated ? rated.generator() : null;
    boolean hasFactor = !model.factorNames().isEmpty();
    return new EquationFile(
        hasFactor ? model.factorNames().get(0) : "x",
        hasFactor ? model.state()[0] : 0,
        generator,
        positions(generator),
        horizon -> PricingPde.builder(model, horizon, intervals),
        steps);
  }

  private static EquationFile ofFormulas(
      Json json, Inputs inputs, Path file, int intervals, int steps) {
    json.allowOnly(
        "format",
        "name",
        "description",
        "parameters",
        "drift",
        "volatility",
        "rate",
        "hazard",
        "value",
        "grid",
        "breakpoints",
        "ratings");
    if (json.numberOr("format", 1) != 1) {
      throw json.get("format").error("this version reads format 1");
    }
    Json ratings = json.find("ratings").orElse(null);
    RatingGenerator generator = ratings == null ? null : GeneratorJson.read(ratings, inputs, file);
    Map<String, Double> constants = positions(generator);
    json.find("parameters").ifPresent(parameters -> addParameters(parameters, constants));
    PricingPde.Builder builder =
        PricingPde.builder()
            .drift(ofState(json.get("drift"), constants))
            .volatility(ofState(json.get("volatility"), constants))
            .rate(ofState(json.get("rate"), constants))
            .grid(grid(json.get("grid"), intervals));
    json.find("hazard").ifPresent(hazard -> builder.hazard(ofState(hazard, constants)));
    if (ratings != null && generator != null) {
      builder.ratings(generator, GeneratorJson.rating(ratings, generator));
      ratings.find("scale").ifPresent(scale -> builder.scale(ofRating(scale.cell(), constants)));
    }
    double[] breakpoints = json.find("breakpoints").map(Json::numbers).orElse(new double[0]);
    return new EquationFile(
        "x",
        json.get("value").number(),
        generator,
        constants,
        horizon -> builder.breakpoints(breakpoints),
        steps);
  }

  /**
   * In a formula a rating's name stands for its position, so that "rating >= BB" can be written.
   */
  private static Map<String, Double> positions(@Nullable RatingGenerator generator) {
    Map<String, Double> positions = new LinkedHashMap<>();
    List<String> ratings = generator == null ? List.of() : generator.ratings();
    for (int i = 0; i < ratings.size(); i++) {
      if (isFreeName(ratings.get(i))) {
        positions.put(ratings.get(i), (double) i);
      }
    }
    return positions;
  }

  private static void addParameters(Json parameters, Map<String, Double> constants) {
    parameters
        .members()
        .forEach(
            (name, number) -> {
              if (!isFreeName(name) || constants.put(name, number.number()) != null) {
                throw number.error(
                    "this name is taken, or is not letters and digits; rename the parameter");
              }
            });
  }

  private static boolean isFreeName(String name) {
    return name.matches("[A-Za-z]\\w*") && !RESERVED.contains(name) && !Formula.isFunction(name);
  }

  private static StateFunction ofState(Json json, Map<String, Double> constants) {
    Formula formula = new Formula(json.cell(), constants, "t", "x");
    return (t, x) -> formula.at(t, x);
  }

  static RatingFunction ofRating(Cell cell, Map<String, Double> constants) {
    Formula formula = new Formula(cell, constants, "rating", "t", "x");
    return (rating, t, x) -> formula.at(rating, t, x);
  }

  private static Grid grid(Json json, int intervals) {
    json.allowOnly("low", "high", "logarithmic", "centre", "width");
    double low = json.get("low").number();
    double high = json.get("high").number();
    boolean logarithmic = json.find("logarithmic").map(j -> j.cell().yesOr(false)).orElse(false);
    boolean concentrated = json.has("centre") || json.has("width");
    if (logarithmic && concentrated) {
      throw json.error("is either logarithmic or has a centre and a width; keep one");
    }
    double centre = concentrated ? json.get("centre").number() : low;
    double width = concentrated ? json.get("width").number() : 0;
    try {
      if (concentrated) {
        return Grid.concentrated(low, high, centre, width, intervals);
      }
      return logarithmic
          ? Grid.logarithmic(low, high, intervals)
          : Grid.uniform(low, high, intervals);
    } catch (IllegalArgumentException e) {
      throw json.error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the solver for claims that end by a horizon. */
  PricingPde upTo(double horizon) {
    return byHorizon.apply(horizon).steps(steps).build();
  }
}
