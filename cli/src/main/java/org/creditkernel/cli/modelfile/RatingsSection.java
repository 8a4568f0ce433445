package org.creditkernel.cli.modelfile;

import java.util.LinkedHashMap;
import java.util.Map;
import org.creditkernel.cli.json.Json;
import org.creditkernel.cli.transitions.GeneratorJson;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;

/** The key {@code ratings}, under which default comes by migration. */
final class RatingsSection {
  private RatingsSection() {}

  static CreditModel read(Json section, FactorModel core, ModelSource source) {
    RatingGenerator generator = GeneratorJson.read(section, source.inputs(), source.file());
    RatingModel model = RatingModel.of(core, generator, GeneratorJson.rating(section, generator));
    return section.find("scale").map(scale -> model.withScale(terms(scale))).orElse(model);
  }

  private static Map<String, Double> terms(Json scale) {
    if (scale.isNumber()) {
      return Map.of("constant", scale.number());
    }
    Map<String, Double> terms = new LinkedHashMap<>();
    scale.members().forEach((term, weight) -> terms.put(term, weight.number()));
    return terms;
  }
}
