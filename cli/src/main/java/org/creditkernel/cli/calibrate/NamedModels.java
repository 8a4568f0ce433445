package org.creditkernel.cli.calibrate;

import java.util.List;
import java.util.Optional;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;

/**
 * The structures that may be named in place of a model file. Their values are only first guesses.
 */
final class NamedModels {
  /** The names, in the order of the help. */
  static final List<String> NAMES =
      List.of(
          "vasicek",
          "cir",
          "inverse-cir",
          "vasicek-2",
          "vasicek-3",
          "cir-2",
          "cir-3",
          "duffee",
          "duffee-2",
          "hurd-yi",
          "chen");

  private NamedModels() {}

  /** Returns the model of this name, if there is one. */
  static Optional<FactorModel> find(String name) {
    FactorModel.Builder model = FactorModel.builder().name(name);
    switch (name) {
      case "vasicek" -> model.factor(vasicek("r", 0.2, 0.05)).rate("r", 1);
      case "cir" -> model.factor(cir("r", 0.2, 0.05)).rate("r", 1);
      case "inverse-cir" -> inverseCir(model);
      case "vasicek-2", "vasicek-3" -> gaussian(model, name.endsWith("2") ? 2 : 3);
      case "cir-2", "cir-3" -> squareRoots(model, name.endsWith("2") ? 2 : 3);
      case "duffee" ->
          model
              .factor(cir("r", 0.2, 0.05))
              .rate("r", 1)
              .factor(cir("firm", 0.3, 0.01))
              .hazard("r", 0)
              .hazard("firm", 1);
      case "duffee-2" ->
          model
              .factor(cir("r", 0.2, 0.05))
              .rate("r", 1)
              .factor(cir("credit", 0.1, 0.005))
              .factor(cir("firm", 0.8, 0.005))
              .hazard("r", 0)
              .hazard("credit", 1)
              .hazard("firm", 1);
      case "hurd-yi" ->
          inverseCir(model)
              .factor(cir("firm", 0.3, 0.01))
              .hazard("x", 0)
              .hazard("1/x", 0)
              .hazard("firm", 1);
      case "chen" ->
          model
              .factor(quadratic("y1", 0.1))
              .factor(quadratic("y2", 0.8))
              .factor(quadratic("z", 0.3))
              .rate("y1^2", 1)
              .rate("y2^2", 1)
              .hazard("z^2", 1)
              .correlation("y1", "z", 0)
              .correlation("y2", "z", 0);
      default -> {
        return Optional.empty();
      }
    }
    return Optional.of(model.build());
  }

  /** Returns whether a named model fits lambda0, as Hurd and Yi's prices of risk do. */
  static boolean freesLambda0(String name) {
    return name.equals("inverse-cir") || name.equals("hurd-yi");
  }

  private static FactorModel.Builder inverseCir(FactorModel.Builder model) {
    return model.factor(Factor.cir("x").kappa(0.13).theta(24).sigma(1.3).value(20)).rate("1/x", 1);
  }

  private static void gaussian(FactorModel.Builder model, int count) {
    for (int i = 1; i <= count; i++) {
      model.factor(vasicek("x" + i, 0.05 * i * i * i, i == 1 ? 0.05 : 0)).rate("x" + i, 1);
      for (int j = 1; j < i; j++) {
        model.correlation("x" + j, "x" + i, 0);
      }
    }
  }

  /** Returns the parameters to hold: only the sum of Gaussian factors' means can be known. */
  static List<String> held(String name) {
    return switch (name) {
      case "vasicek-2" -> List.of("x2.theta");
      case "vasicek-3" -> List.of("x2.theta", "x3.theta");
      default -> List.of();
    };
  }

  private static void squareRoots(FactorModel.Builder model, int count) {
    for (int i = 1; i <= count; i++) {
      model.factor(cir("x" + i, 0.05 * i * i * i, 0.05 / count)).rate("x" + i, 1);
    }
  }

  private static Factor vasicek(String name, double kappa, double theta) {
    return Factor.vasicek(name).kappa(kappa).theta(theta).sigma(0.01).value(theta);
  }

  private static Factor cir(String name, double kappa, double theta) {
    return Factor.cir(name).kappa(kappa).theta(theta).sigma(0.07).value(theta);
  }

  private static Factor quadratic(String name, double kappa) {
    return Factor.quadratic(name).kappa(kappa).theta(0.02).sigma(0.08).value(0.1);
  }
}
