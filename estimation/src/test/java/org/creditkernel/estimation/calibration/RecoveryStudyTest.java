package org.creditkernel.estimation.calibration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.creditkernel.estimation.calibration.FittedParameter.Status;
import org.creditkernel.instrument.RecoveryOf;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.junit.jupiter.api.Test;

/**
 * Fits simulated markets from a poor guess. With -Drecovery.fits=100 it is the study of
 * docs/papers.md, and prints each parameter's bias and the coverage of its 95% interval.
 */
class RecoveryStudyTest {
  private static final int FITS = Integer.getInteger("recovery.fits", 2);
  private static final int MONTHS = 132;
  private static final int BOND_MONTHS = 78;
  private static final double NOISE = 0.001;

  /** Yi (2005), Tables 4.5 and 4.6. */
  private static final FactorModel THESIS =
      FactorModel.builder()
          .factor(
              Factor.cir("r")
                  .kappa(0.3790)
                  .theta(0.0365)
                  .sigma(0.0666)
                  .lambda(-0.1859)
                  .value(0.0365))
          .factor(
              Factor.cir("firm")
                  .kappa(0.3244)
                  .theta(0.005)
                  .sigma(0.0633)
                  .lambda(-0.1587)
                  .value(0.005))
          .rate("r", 1)
          .hazard("r", -0.01)
          .hazard("firm", 1)
          .build();

  /** Hurd and Yi (2008), Table 1. */
  private static final FactorModel BASE_CASE =
      FactorModel.builder()
          .factor(Factor.cir("x").kappa(0.13).theta(3.09 / 0.13).sigma(1.3).value(18))
          .factor(Factor.cir("firm").kappa(3).theta(0.002).sigma(0.002).value(0.001))
          .rate("1/x", 1)
          .hazard("x", 0.0001)
          .hazard("1/x", 0.002)
          .hazard("firm", 1)
          .build();

  @Test
  void thesisRates() {
    study(
        "Table 4.5",
        THESIS,
        "r.sigma",
        seed ->
            List.of(
                Calibration.of(poorGuess(THESIS))
                    .fitRates(new Market(THESIS, MONTHS, seed).yields(NOISE))));
  }

  @Test
  void thesisFirmGivenTheExactRates() {
    study(
        "Table 4.6, exact rates",
        THESIS,
        "firm.sigma",
        seed -> {
          Market market = new Market(THESIS, MONTHS, seed);
          Fit rates =
              Calibration.of(THESIS).hold("r").hold("noise", 1e-7).fitRates(market.yields(0));
          return List.of(Calibration.of(poorGuess(THESIS)).fitHazard(rates, bondPrices(market)));
        });
  }

  @Test
  void thesisFirmGivenFittedRates() {
    study(
        "Table 4.6, fitted rates",
        THESIS,
        "firm.sigma",
        seed -> {
          Market market = new Market(THESIS, MONTHS, seed);
          Calibration calibration = Calibration.of(poorGuess(THESIS));
          return List.of(
              calibration.fitHazard(
                  calibration.fitRates(market.yields(NOISE)), bondPrices(market)));
        });
  }

  @Test
  void hurdAndYiInTwoSteps() {
    List<List<Fit>> fits =
        study(
            "Base case",
            BASE_CASE,
            "x.sigma",
            seed -> {
              Market market = new Market(BASE_CASE, MONTHS, seed);
              Calibration calibration = Calibration.of(poorGuess(BASE_CASE)).free("lambda0");
              Fit rates = calibration.fitRates(market.yields(NOISE));
              return List.of(
                  rates, calibration.fitHazard(rates, market.spreads(NOISE, 1, 3, 5, 10)));
            });
    long admitted =
        fits.stream()
            .filter(
                steps ->
                    steps.get(1).estimates().stream()
                        .anyMatch(
                            estimate ->
                                estimate.name().startsWith("firm.")
                                    && estimate.status() != Status.ESTIMATED))
            .count();
    assertTrue(
        admitted >= 0.9 * FITS,
        "a factor that moves by under 1 bp was doubted in only " + admitted);
  }

  /** The thesis's three bonds of Atlantic Richfield. */
  private static Quotes bondPrices(Market market) {
    double[] halfYearlyCoupons = {4.565, 4.94, 5.44};
    int[] months = {193, 253, 127};
    LocalDate first = market.dates.get(MONTHS - BOND_MONTHS);
    List<QuotedBond> bonds =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    new QuotedBond(
                        "bond" + k,
                        first.plusMonths(months[k]),
                        halfYearlyCoupons[k] / 50,
                        2,
                        0.44,
                        RecoveryOf.MARKET))
            .toList();
    return market.prices(bonds, MONTHS - BOND_MONTHS, 0.001);
  }

  private static FactorModel poorGuess(FactorModel truth) {
    FactorModel.Builder guess = truth.toBuilder();
    truth
        .factors()
        .forEach(factor -> guess.factor(factor.kappa(1).theta(1).sigma(1).lambda(0).value(1)));
    truth.hazard().keySet().forEach(term -> guess.hazard(term, term.equals("firm") ? 1 : 0));
    return guess.build();
  }

  /** Besides convergence, one sharply known parameter must lie within four standard errors. */
  private static List<List<Fit>> study(
      String title, FactorModel truth, String checked, IntFunction<List<Fit>> fit) {
    List<List<Fit>> fits = IntStream.rangeClosed(1, FITS).parallel().mapToObj(fit).toList();
    List<Integer> failed =
        IntStream.range(0, FITS)
            .filter(i -> !fits.get(i).stream().allMatch(Fit::converged))
            .mapToObj(i -> i + 1)
            .toList();
    StringBuilder table =
        new StringBuilder(
            title
                + ": "
                + (FITS - failed.size())
                + " of "
                + FITS
                + " converged; seeds that did not: "
                + failed
                + "\n");
    table.append("| Parameter | Truth | Mean bias | Median bias | With an interval | Covered |\n");
    List<FittedParameter> all =
        fits.stream()
            .flatMap(List::stream)
            .filter(Fit::converged)
            .flatMap(step -> step.estimates().stream())
            .toList();
    List<Parameter> parameters =
        new ArrayList<>(Parameter.of(truth, TwoSteps.factors(truth, true), List.of(), false));
    parameters.addAll(Parameter.of(truth, TwoSteps.factors(truth, false), List.of(), true));

    long near = 0;
    for (Parameter parameter : parameters) {
      List<FittedParameter> own =
          all.stream()
              .filter(
                  estimate ->
                      estimate.name().equals(parameter.name()) && estimate.status() != Status.HELD)
              .toList();
      if (!own.isEmpty()) {
        double[] errors =
            own.stream()
                .mapToDouble(estimate -> estimate.value() - parameter.value())
                .sorted()
                .toArray();
        long given = own.stream().filter(estimate -> estimate.status() == Status.ESTIMATED).count();
        long hits =
            own.stream()
                .filter(
                    estimate ->
                        Math.abs(estimate.value() - parameter.value())
                            <= 1.96 * estimate.standardError())
                .count();
        double median = (errors[errors.length / 2] + errors[(errors.length - 1) / 2]) / 2;
        table.append(
            String.format(
                Locale.ROOT,
                "| %s | %.4g | %+.2g | %+.2g | %d | %d |%n",
                parameter.name(),
                parameter.value(),
                Arrays.stream(errors).average().orElseThrow(),
                median,
                given,
                hits));
        if (parameter.name().equals(checked)) {
          near =
              own.stream()
                  .filter(
                      estimate ->
                          Math.abs(estimate.value() - parameter.value())
                              <= 4 * estimate.standardError())
                  .count();
        }
      }
    }
    if (System.getProperty("recovery.fits") != null) {
      System.out.println(table);
    }
    assertTrue(failed.size() <= 0.02 * FITS, table::toString);
    assertTrue(near >= 0.8 * FITS, table::toString);
    return fits;
  }
}
