package org.creditkernel.cli.modelfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.json.JsonObject;
import org.creditkernel.cli.text.Words;
import org.creditkernel.model.Diffusion;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/** The core of a model file, read and written. */
final class FactorJson {
  private FactorJson() {}

  static FactorModel read(Json json, String file) {
    FactorModel.Builder builder =
        FactorModel.builder().name(json.find("name").map(name -> name.cell().text()).orElse(""));
    List<Factor> factors = json.find("factors").map(FactorJson::factors).orElse(List.of());
    factors.forEach(builder::factor);
    json.find("rate").ifPresent(sum -> terms(sum, factors).forEach(builder::rate));
    json.find("hazard").ifPresent(sum -> terms(sum, factors).forEach(builder::hazard));
    json.find("correlations").ifPresent(list -> correlate(list, factors, builder));
    try {
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  static JsonObject write(FactorModel model) {
    JsonObject json = JsonObject.document();
    if (!model.name().isEmpty()) {
      json.put("name", model.name());
    }
    JsonObject factors = new JsonObject();
    for (Factor factor : model.factors()) {
      factors.put(
          factor.name(),
          new JsonObject()
              .put("process", factor.process().name().toLowerCase(Locale.ROOT))
              .put("kappa", factor.kappa())
              .put("theta", factor.theta())
              .put("sigma", factor.sigma())
              .put("lambda", factor.lambda())
              .put("lambda0", factor.lambda0())
              .put("value", factor.value()));
    }
    json.put("factors", factors).put("rate", model.rate());
    if (!model.hazard().isEmpty()) {
      json.put("hazard", model.hazard());
    }
    if (!model.correlations().isEmpty()) {
      json.put(
          "correlations",
          model.correlations().stream()
              .map(c -> List.of(c.first(), c.second(), c.value()))
              .toList());
    }
    return json;
  }

  private static List<Factor> factors(Json json) {
    if (json.members().size() > FactorModel.MAX_FACTORS) {
      throw json.error(
          json.members().size() + " factors are over the limit of " + FactorModel.MAX_FACTORS);
    }
    List<Factor> factors = new ArrayList<>();
    json.members()
        .forEach(
            (name, factor) -> {
              factor.allowOnly("process", "kappa", "theta", "sigma", "value", "lambda", "lambda0");
              factors.add(
                  new Factor(
                      name,
                      factor.get("process").cell().word(Diffusion.class),
                      factor.get("kappa").number(),
                      factor.get("theta").number(),
                      factor.get("sigma").number(),
                      factor.get("value").number(),
                      factor.numberOr("lambda", 0),
                      factor.numberOr("lambda0", 0)));
            });
    return factors;
  }

  private static Map<String, Double> terms(Json sum, List<Factor> factors) {
    if (sum.isNumber()) {
      return Map.of("constant", sum.cell().rate());
    }
    List<String> known =
        Stream.concat(factors.stream().flatMap(FactorJson::termsOf), Stream.of("constant"))
            .toList();
    Map<String, Double> terms = new LinkedHashMap<>();
    sum.members()
        .forEach(
            (written, weight) -> {
              String term =
                  Words.match(written, known)
                      // A hyphen is no spacing here: "-x" must not pass for "x".
                      .filter(match -> match.equals(written) || !written.contains("-"))
                      .orElseThrow(
                          () ->
                              weight.error(
                                  "unknown term "
                                      + Words.quote(written)
                                      + "; "
                                      + Words.suggest(written, known)));
              if (terms.put(term, weight.number()) != null) {
                throw weight.error("repeats the term " + Words.quote(term) + "; remove one");
              }
            });
    return terms;
  }

  private static Stream<String> termsOf(Factor factor) {
    return switch (factor.process()) {
      case VASICEK -> Stream.of(factor.name());
      case CIR -> Stream.of(factor.name(), "1/" + factor.name());
      case QUADRATIC -> Stream.of(factor.name() + "^2");
    };
  }

  private static void correlate(Json list, List<Factor> factors, FactorModel.Builder builder) {
    String[] names = factors.stream().map(Factor::name).toArray(String[]::new);
    Set<Set<String>> pairs = new HashSet<>();
    for (Json entry : list.elements()) {
      if (!entry.isArray() || entry.elements().size() != 3) {
        throw entry.error(
            "must be two factors and a number, as in \"correlations\": [[\"y\", \"z\", -0.5]]");
      }
      String first = entry.elements().get(0).cell().word(names);
      String second = entry.elements().get(1).cell().word(names);
      if (!pairs.add(Set.copyOf(List.of(first, second)))) {
        throw entry.error("correlates " + first + " and " + second + " a second time; remove one");
      }
      builder.correlation(first, second, entry.elements().get(2).number());
    }
  }
}
