package org.creditkernel.cli.moments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.creditkernel.cli.modelfile.RateFactors;
import org.creditkernel.cli.terminal.Terminal;
import org.creditkernel.model.Correlation;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/** Tells which of the factors that firms call by one name they share. */
final class OwnFactors {
  private OwnFactors() {}

  /**
   * Gives a factor that is in no rate, and that differs between the models, a new name in each: its
   * old one with the number of the file.
   */
  static List<FactorModel> separate(List<FactorModel> written, Terminal terminal) {
    Map<String, Set<Factor>> byName = new LinkedHashMap<>();
    for (FactorModel model : written) {
      model
          .factors()
          .forEach(
              factor -> byName.computeIfAbsent(factor.name(), name -> new HashSet<>()).add(factor));
    }
    Set<String> taken = new HashSet<>(byName.keySet());
    List<FactorModel> models = new ArrayList<>(written);
    byName.forEach(
        (name, versions) -> {
          if (versions.size() == 1
              || written.stream().anyMatch(model -> RateFactors.isInRate(model, name))) {
            return;
          }
          List<String> given = new ArrayList<>();
          for (int i = 0; i < models.size(); i++) {
            if (models.get(i).factorNames().contains(name)) {
              String own = name + "_" + (i + 1);
              while (!taken.add(own)) {
                own += "_";
              }
              given.add(own);
              models.set(i, renamed(models.get(i), name, own));
            }
          }
          terminal.note(
              "the factor "
                  + name
                  + " differs between the files and is in no rate, so each firm has its own: "
                  + String.join(", ", given));
        });
    return models;
  }

  /**
   * Gives a factor of the rate its first file's value in every model where only that differs, as it
   * does between fits that end on different dates.
   */
  static List<FactorModel> onOneDate(List<FactorModel> written, Terminal terminal) {
    Map<String, Factor> firsts = new HashMap<>();
    List<FactorModel> models = new ArrayList<>();
    for (FactorModel model : written) {
      FactorModel moved = model;
      for (Factor factor : model.factors()) {
        Factor first = firsts.computeIfAbsent(factor.name(), name -> factor);
        if (!factor.equals(first)
            && factor.value(first.value()).equals(first)
            && RateFactors.isInRate(model, factor.name())) {
          terminal.warn(
              "the files give the factor %s different values, as fits that end on different dates do; all take the first one's, %s"
                  .formatted(factor.name(), first.value()));
          moved = moved.toBuilder().factor(first).build();
        }
      }
      models.add(moved);
    }
    return models;
  }

  private static FactorModel renamed(FactorModel model, String from, String to) {
    Map<String, String> names = Map.of(from, to, "1/" + from, "1/" + to, from + "^2", to + "^2");
    UnaryOperator<String> rename = text -> names.getOrDefault(text, text);
    FactorModel.Builder builder = FactorModel.builder().name(model.name());
    for (Factor x : model.factors()) {
      builder.factor(
          new Factor(
              rename.apply(x.name()),
              x.process(),
              x.kappa(),
              x.theta(),
              x.sigma(),
              x.value(),
              x.lambda(),
              x.lambda0()));
    }
    model.rate().forEach(builder::rate);
    model.hazard().forEach((term, weight) -> builder.hazard(rename.apply(term), weight));
    for (Correlation pair : model.correlations()) {
      builder.correlation(rename.apply(pair.first()), rename.apply(pair.second()), pair.value());
    }
    return builder.build();
  }
}
