package org.creditkernel.reference.pricing;

import java.util.List;
import java.util.stream.Stream;

/** The models in the pricing tables, by region: each family, and the corners where it is hard. */
final class ScenarioCatalogue {
  private static final Driver CIR_RATE = cir(0.3, 0.04, 0.1).direct(1, 0);

  /** The base case of Hurd and Yi (2008), in which the rate is 1/x. */
  private static final Driver HURD_YI =
      cir(0.13, 3.09 / 0.13, 1.3).direct(0, 1e-4).inverse(1, 0.002);

  /** The two rate factors in Table 2 of Chen, Cheng, Fabozzi and Liu (2006). */
  private static final Driver CHEN_SLOW =
      quadratic(0.2582, 0.0559, 0.2481).lambda(-0.1707).direct(1, 0);

  private static final Driver CHEN_FAST =
      quadratic(2.5938, 0.0005, 0.9833).lambda(-0.0617).direct(1, 0);

  private ScenarioCatalogue() {}

  static List<Scenario> all() {
    return Stream.of(
            cirs(),
            cirCorners(),
            negativeWeights(),
            vasiceks(),
            inverses(),
            inverseCorners(),
            quadratics(),
            quadraticCorners(),
            mixtures())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Scenario> cirs() {
    String region = "cir";
    return List.of(
        stressed(
                Scenario.of(
                    region, "ordinary", CIR_RATE, cir(0.5, 0.02, 0.08).lambda(-0.15).direct(0, 1)))
            .state(0, 0)
            .state(0.03, 1e4),
        stressed(Scenario.of(region, "distressed", CIR_RATE, cir(1.5, 0.4, 0.9).direct(0, 1))),
        stressed(
            Scenario.of(
                region, "fast", cir(12, 0.03, 0.5).direct(1, 0.2), cir(80, 0.05, 2).direct(0, 1))),
        Scenario.of(region, "flat", CIR_RATE.direct(0, 0)).constant(0.03, 0.02).state(0.03),
        Scenario.of(region, "flat-and-doomed", CIR_RATE).constant(0, 100).state(0.03));
  }

  private static List<Scenario> cirCorners() {
    String region = "cir-corners";
    Driver hazard = cir(0.2, 0.01, 0.25).direct(0, 1);
    return List.of(
        stressed(
            Scenario.of(
                region,
                "feller-fails",
                cir(0.1, 0.042, 0.3).direct(1, 0),
                cir(0.3, 0.001, 3).direct(0, 1))),
        stressed(Scenario.of(region, "explosive", CIR_RATE, hazard.lambda(-0.45))),
        stressed(
            Scenario.of(region, "no-reversion", cir(0, 0, 0.05).direct(1, 0), hazard.lambda(-0.2))),
        stressed(
            Scenario.of(
                region,
                "no-volatility",
                cir(0.1, 0.05, 1e-10).direct(1, 0),
                cir(0.7, 0.02, 0).direct(0, 1))),
        stressed(
            Scenario.of(
                region,
                "nearly-still",
                cir(1e-7, 0.05, 1e-6).direct(1, 0),
                cir(0, 0, 0).direct(0, 1))),
        Scenario.of(
                region,
                "explosive-and-calm",
                CIR_RATE,
                cir(0.1, 0.01, 1e-5).lambda(-0.3).direct(0, 1))
            .state(0.03, 0.01)
            .state(0.03, 1e-6),
        Scenario.of(region, "late-burst", CIR_RATE, cir(0.01, 1e-6, 0.01).lambda(-1).direct(0, 1))
            .state(0.03, 1e-6)
            .state(0.03, 0));
  }

  private static List<Scenario> negativeWeights() {
    String region = "negative-weights";
    Driver firm = cir(0.3244, 0.005, 0.0633).lambda(-0.1587).direct(0, 1);
    return List.of(
        stressed(Scenario.of(region, "duffee", CIR_RATE.direct(1, -0.1), firm).constant(0, 0.005)),
        stressed(
            Scenario.of(region, "net-negative", CIR_RATE.direct(-0.5, 0), firm).constant(0.05, 0)),
        Scenario.of(region, "cancelling", CIR_RATE.direct(1, -1), firm)
            .constant(0, 0.06)
            .state(0.03, 0.01),
        Scenario.of(region, "double-root", cir(0.5, 0.04, 0.5).direct(-0.5, 0), firm)
            .state(0.03, 0.01)
            .state(1, 5),
        // The poles of these two lie at 13.9 and 10.6 years.
        Scenario.of(region, "trigonometric", cir(0.1, 0.04, 0.2).direct(-1, 0), firm)
            .upTo(10)
            .state(0.03, 0.01)
            .state(1, 5),
        Scenario.of(region, "near-a-pole", cir(0.1, 0.04, 0.25).direct(0.5, -1.5), firm)
            .upTo(10)
            .state(0.03, 0.01)
            .state(0.001, 5));
  }

  private static List<Scenario> vasiceks() {
    String region = "vasicek";
    Driver rate = vasicek(0.3, 0.05, 0.015).direct(1, -0.1);
    Driver hazard = vasicek(0.6, 0.02, 0.008).direct(0, 1);
    return List.of(
        stressed(Scenario.of(region, "correlated", rate, hazard).link(0, 1, -0.6))
            .state(-0.05, 0.03),
        stressed(
            Scenario.of(
                    region,
                    "kappa-zero",
                    vasicek(1e-8, 0.03, 0.01).direct(1, 0),
                    vasicek(0, 0.02, 0.002).direct(0, 1))
                .link(0, 1, 0.4)),
        stressed(
            Scenario.of(
                    region,
                    "fast-and-still",
                    vasicek(0, 0, 0.005).direct(1, 0),
                    vasicek(40, 0.02, 0.1).direct(0, 1))
                .link(0, 1, 1)),
        Scenario.of(
                region,
                "opposite-speeds",
                vasicek(0.02, 0.03, 0.002).lambda(-0.05).direct(1, 0),
                vasicek(0.030001, 0.02, 0.002).direct(0, 1))
            .link(0, 1, 0.5)
            .state(0.03, 0.02),
        Scenario.of(region, "three", rate, hazard, vasicek(2, 0, 0).direct(0.5, 0.25))
            .link(0, 1, 0.3)
            .link(0, 2, -0.7)
            .state(0.02, 0.03, 0.01));
  }

  private static List<Scenario> inverses() {
    String region = "inverse-cir";
    Driver firm = cir(3, 0.002, 0.002).direct(0, 1);
    return List.of(
        Scenario.of(region, "hurd-yi", HURD_YI, firm)
            .state(18, 0.001)
            .state(1, 0.001)
            .state(1e4, 0.001)
            .state(18, 5)
            .state(18, 100)
            .state(0.01, 0.001),
        Scenario.of(
                region,
                "common-factor",
                HURD_YI.lambda(0.05),
                cir(0.4, 5, 1).direct(0, 5e-4).inverse(0, 0.01))
            .state(18, 4)
            .state(18, 0.002)
            .state(1, 1e-4),
        Scenario.of(region, "calm", cir(0.8, 22, 0.12).direct(0, 3e-4).inverse(1, 0.1))
            .state(30)
            .state(1)
            .state(1e4)
            .state(0.02),
        Scenario.of(
                region,
                "wild",
                cir(0.116, 65, 1.96).lambda(0.267).direct(0, 1e-4).inverse(1, 0.002))
            .state(90)
            .state(1)
            .state(1e4));
  }

  private static List<Scenario> inverseCorners() {
    String region = "inverse-cir-corners";
    return List.of(
        inverted(region, "small-sigma", cir(0.3, 25, 0.01)),
        inverted(region, "tiny-sigma", cir(0.3, 25, 1e-7)),
        inverted(region, "zero-sigma", cir(0.3, 25, 0)),
        inverted(region, "edge-of-feller", cir(0.1, 5.001, 1)),
        inverted(region, "explosive", cir(0.1, 30, 1.3).lambda(-0.2)),
        inverted(region, "no-reversion", cir(0.1, 30, 1.3).lambda(-0.1)),
        inverted(region, "heavy", cir(0.05, 1, 0.1)),
        Scenario.of(region, "negative-inverse", HURD_YI.inverse(0.2, -0.4))
            .constant(0.02, 0.05)
            .state(18)
            .state(1),
        Scenario.of(region, "trigonometric", HURD_YI.direct(-0.006, 0))
            .upTo(10)
            .state(18)
            .state(1));
  }

  private static List<Scenario> quadratics() {
    String region = "quadratic";
    return List.of(
        chen(region, "ordinary-firm", quadratic(0.645, 0.115, 1.198).lambda(-0.084), -0.036, -0.143)
            .state(0.2, 0.1, Math.sqrt(5))
            .state(-0.2, 0.1, 10)
            .state(1, 0, 0.12)
            .state(0.01, 0, 0),
        chen(region, "volatile-firm", quadratic(1.199, 0.184, 2.541).lambda(-0.165), -0.889, -0.416)
            .state(1, -1, -Math.sqrt(5)),
        Scenario.of(
                region,
                "four-factors",
                CHEN_SLOW.direct(1, 0.1),
                CHEN_FAST,
                quadratic(0.8, 0.05, 0.3).direct(0, 1),
                quadratic(0.2, 0.03, 0.1).direct(0.25, 0.5))
            .link(0, 1, 0.2)
            .link(0, 2, -0.5)
            .link(1, 3, 0.4)
            .link(2, 3, 0.3)
            .state(0.2, 0.1, 0.12, -0.1)
            .state(-1, 0.5, 2, 1));
  }

  private static List<Scenario> quadraticCorners() {
    String region = "quadratic-corners";
    Driver rate = quadratic(0.3, 0.04, 0.1).direct(1, 0);
    return List.of(
        paired(
            region, "explosive", rate, quadratic(0.2, 0.1, 0.25).lambda(-0.45).direct(0, 1), 0.5),
        paired(
            region,
            "no-reversion",
            rate.lambda(-0.3),
            quadratic(0.2, 0.1, 0.2).lambda(-0.2).direct(0, 1),
            -0.7),
        paired(
            region,
            "no-volatility",
            quadratic(0.1, 0.05, 1e-8).direct(1, 0),
            quadratic(0.7, 0.02, 0).direct(0, 1),
            0.3),
        paired(region, "perfectly-correlated", rate, quadratic(0.5, 0.05, 0.2).direct(0, 1), 1),
        paired(
            region,
            "negative-weight",
            rate.direct(0.5, -1),
            quadratic(0.5, 0.1, 0.2).direct(0, 1),
            0.4),
        paired(
            region,
            "stiff",
            quadratic(0.01, 0.05, 0.02).direct(1, 0),
            quadratic(15, 0.05, 1).direct(0, 1),
            -0.8),
        paired(
                region,
                "trigonometric",
                quadratic(0.1, 0.04, 0.2).direct(-1, 0),
                quadratic(0.5, 0.1, 0.2).direct(0, 1),
                0.4)
            .upTo(10));
  }

  private static List<Scenario> mixtures() {
    return List.of(
        Scenario.of(
                "mixed",
                "every-family",
                vasicek(0.2, 0.01, 0.005).direct(1, 0.1),
                HURD_YI,
                quadratic(0.6, 0.05, 0.3).direct(0, 1),
                cir(0.4, 0.01, 0.2).direct(0.5, 1),
                vasicek(1, 0, 0.003).direct(0, 1))
            .link(0, 4, -0.5)
            .constant(-0.01, 0.002)
            .state(0.01, 18, 0.1, 0.01, 0)
            .state(-0.03, 1, -2, 1, 0.05));
  }

  /** Adds an ordinary rate and hazard, hazards of 5 and 100, and rates of 100% and 0.01%. */
  private static Scenario stressed(Scenario rateAndHazard) {
    return rateAndHazard.state(0.03, 0.015).state(0.03, 5).state(1e-4, 100).state(1, 1e-4);
  }

  private static Scenario inverted(String region, String name, Driver driver) {
    return Scenario.of(region, name, driver.inverse(1, 0.3)).state(20).state(0.06).state(1e4);
  }

  private static Scenario chen(String region, String name, Driver firm, double rho1, double rho2) {
    return Scenario.of(region, name, CHEN_SLOW, CHEN_FAST, firm.direct(0, 1))
        .link(0, 2, rho1)
        .link(1, 2, rho2)
        .state(0.2, 0.1, 0.12);
  }

  private static Scenario paired(
      String region, String name, Driver rate, Driver hazard, double correlation) {
    return Scenario.of(region, name, rate, hazard)
        .link(0, 1, correlation)
        .state(0.17, 0.12)
        .state(1, -Math.sqrt(5));
  }

  private static Driver cir(double kappa, double theta, double sigma) {
    return Driver.of(Driver.DriverKind.CIR, kappa, theta, sigma);
  }

  private static Driver vasicek(double kappa, double theta, double sigma) {
    return Driver.of(Driver.DriverKind.VASICEK, kappa, theta, sigma);
  }

  private static Driver quadratic(double kappa, double theta, double sigma) {
    return Driver.of(Driver.DriverKind.QUADRATIC, kappa, theta, sigma);
  }
}
