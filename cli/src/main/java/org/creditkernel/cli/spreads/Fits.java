package org.creditkernel.cli.spreads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.creditkernel.estimation.spreads.Ckls;
import org.creditkernel.estimation.spreads.Ckls.Restriction;
import org.creditkernel.estimation.spreads.DickeyFuller;
import org.creditkernel.estimation.spreads.JumpProcess;
import org.creditkernel.estimation.spreads.JumpProcess.SameDay;
import org.creditkernel.estimation.spreads.KernelEstimator;
import org.creditkernel.estimation.spreads.LikelihoodRatio;
import org.creditkernel.estimation.spreads.OrnsteinUhlenbeck;
import org.creditkernel.estimation.spreads.SpreadFit;
import org.creditkernel.estimation.spreads.SpreadSeries;
import org.creditkernel.estimation.spreads.Summary;
import org.jspecify.annotations.Nullable;

/** Every estimate from one series. */
final class Fits {
  private static final int LEVELS = 101;

  /** The three models of the log spread, each a special case of the next. */
  record Jumps(SameDay sameDay, Model without, Model symmetric, Model asymmetric) {}

  final Summary summary;
  final DickeyFuller dickeyFuller;
  final double bandwidth;
  final List<KernelEstimator.Point> kernelPoints;
  final SpreadFit<Ckls> cklsFit;
  final Model ckls;
  final List<Model> nested = new ArrayList<>();
  final Model exact;
  final @Nullable Jumps jumps;

  Fits(
      SpreadSeries series,
      KernelEstimator kernel,
      @Nullable SameDay sameDay,
      List<String> warnings) {
    summary = Summary.of(series);
    dickeyFuller = DickeyFuller.of(series);
    bandwidth = kernel.bandwidth();
    kernelPoints = kernel.across(LEVELS);
    cklsFit = Ckls.fit(series);
    ckls = new Model("ckls", "CKLS", cklsFit, null);
    boolean touchesZero =
        Arrays.stream(series.toArray(), 0, series.size() - 1)
            .anyMatch(spread -> Math.abs(spread) < 1e-12);
    if (touchesZero) {
      warnings.add(
          "a spread is exactly 0, where only gamma = 0 leaves any volatility, so CKLS has"
              + " that gamma and its special cases are not tested");
    } else {
      for (Restriction restriction : Restriction.values()) {
        SpreadFit<Ckls> fit = Ckls.fit(series, restriction);
        nested.add(
            new Model(
                restriction.name().toLowerCase(Locale.ROOT),
                title(restriction),
                fit,
                LikelihoodRatio.of(fit, cklsFit)));
      }
    }
    exact =
        new Model("ornstein_uhlenbeck", "Ornstein-Uhlenbeck", OrnsteinUhlenbeck.fit(series), null);
    jumps = sameDay == null ? null : jumps(series, sameDay);
    addWarnings(warnings);
  }

  /** Returns the models that are run forward. */
  List<Model> principal() {
    return jumps == null ? List.of(ckls, exact) : List.of(ckls, exact, jumps.symmetric);
  }

  /** Returns all the models. */
  List<Model> models() {
    List<Model> models = new ArrayList<>(principal());
    if (jumps != null) {
      models.add(jumps.asymmetric);
      models.add(jumps.without);
    }
    models.addAll(nested);
    return models;
  }

  private static Jumps jumps(SpreadSeries series, SameDay sameDay) {
    SpreadFit<JumpProcess> without = JumpProcess.fitWithoutJumps(series);
    SpreadFit<JumpProcess> symmetric = JumpProcess.fit(series, sameDay);
    SpreadFit<JumpProcess> asymmetric = JumpProcess.fitAsymmetric(series, sameDay);
    return new Jumps(
        sameDay,
        new Model(
            "no_jump", "Log spread, no jumps", without, LikelihoodRatio.of(without, symmetric)),
        new Model(
            "jump", "Log spread with jumps", symmetric, LikelihoodRatio.of(symmetric, asymmetric)),
        new Model("asymmetric_jump", "Log spread, asymmetric jumps", asymmetric, null));
  }

  private void addWarnings(List<String> warnings) {
    if (dickeyFuller.statistic() > dickeyFuller.critical5()) {
      warnings.add(
          "the Dickey-Fuller test does not reject a unit root at 5%, so half-lives and"
              + " long-run levels are poorly determined");
    }
    if (jumps != null && jumps.without.test() != null && jumps.without.test().pValue() > 0.05) {
      warnings.add("the series shows no significant jumps, so their rate and size mean little");
    }
    List<String> open =
        models().stream().filter(model -> !model.fit().converged()).map(Model::key).toList();
    if (!open.isEmpty()) {
      warnings.add(
          "the fit did not converge for "
              + String.join(", ", open)
              + ": the likelihood is"
              + " flat or still rises at a limit, as with a short series or one that rarely moves");
    }
  }

  private static String title(Restriction restriction) {
    return switch (restriction) {
      case MERTON -> "Merton (β = 0, γ = 0)";
      case VASICEK -> "Vasicek (γ = 0)";
      case COX_INGERSOLL_ROSS -> "Cox-Ingersoll-Ross (γ = ½)";
      case DOTHAN -> "Dothan (α = β = 0, γ = 1)";
      case GEOMETRIC_BROWNIAN -> "Geometric Brownian (α = 0, γ = 1)";
      case BRENNAN_SCHWARTZ -> "Brennan-Schwartz (γ = 1)";
      case VARIABLE_RATE -> "Variable rate (α = β = 0, γ = 1½)";
      case CONSTANT_ELASTICITY -> "Constant elasticity (α = 0)";
    };
  }
}
