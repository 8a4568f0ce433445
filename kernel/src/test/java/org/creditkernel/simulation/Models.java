package org.creditkernel.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.rating.RatingGenerator;
import org.creditkernel.model.rating.RatingModel;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.function.Executable;

/** The models and assertions that the simulation tests share. */
final class Models {
  static final FactorModel HURD_YI =
      FactorModel.builder()
          .factor(Factor.cir("x").kappa(0.13).theta(23.77).sigma(1.3).value(18))
          .factor(Factor.cir("firm").kappa(3).theta(0.002).sigma(0.002).value(0.001))
          .rate("1/x", 1)
          .hazard("x", 0.0001)
          .hazard("1/x", 0.002)
          .hazard("firm", 1)
          .build();

  /** The 1/x here has four moments, so that a sample variance has a standard error. */
  static final FactorModel CIR =
      FactorModel.builder()
          .factor(Factor.cir("x").kappa(0.4).theta(20).sigma(1.2).value(14).lambda(0.1).lambda0(1))
          .factor(Factor.cir("z").kappa(0.2).theta(0.03).sigma(0.3).value(0.05).lambda(-0.3))
          .rate("1/x", 1)
          .hazard("x", 0.002)
          .hazard("1/x", 0.1)
          .hazard("z", 1)
          .build();

  static final FactorModel GAUSSIAN =
      FactorModel.builder()
          .factor(
              Factor.vasicek("y").kappa(0.1).theta(0.05).sigma(0.02).value(0.03).lambda0(-0.002))
          .factor(Factor.vasicek("z").kappa(1.5).theta(0.02).sigma(0.04).value(0.01).lambda(-0.5))
          .correlation("y", "z", -0.7)
          .rate("y", 1)
          .hazard("z", 1)
          .hazard("y", -0.1)
          .hazard("constant", 0.01)
          .build();

  static final FactorModel QUADRATIC =
      FactorModel.builder()
          .factor(Factor.quadratic("y").kappa(0.3).theta(0.04).sigma(0.15).value(0.2).lambda(-0.1))
          .factor(Factor.quadratic("z").kappa(0.8).theta(0.01).sigma(0.25).value(-0.1))
          .correlation("y", "z", 0.6)
          .rate("y^2", 1)
          .hazard("z^2", 1.5)
          .hazard("y^2", 0.1)
          .build();

  static final RatingModel RATED =
      RatingModel.of(
              FactorModel.builder()
                  .factor(Factor.cir("r").kappa(0.3).theta(0.04).sigma(0.15).value(0.03))
                  .rate("r", 1)
                  .build(),
              RatingGenerator.of(
                  List.of("A", "B", "C"),
                  new DMatrixRMaj(
                      new double[][] {
                        {-0.125, 0.1, 0.02, 0.005},
                        {0.08, -0.25, 0.15, 0.02},
                        {0, 0.2, -0.45, 0.25},
                        {0, 0, 0, 0}
                      })),
              "B")
          .withScale(Map.of("r", 25.0, "constant", 0.2));

  private Models() {}

  /** Asserts that the mean of the draws is within four standard errors of the expected value. */
  static void assertMean(double expected, double[] draws, String what) {
    double mean = Arrays.stream(draws).sum() / draws.length;
    double squares = Arrays.stream(draws).map(x -> (x - mean) * (x - mean)).sum();
    assertEquals(expected, mean, 4 * Math.sqrt(squares) / draws.length, what);
  }

  static void assertRefused(String cause, Executable call) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, call).getMessage());
    assertTrue(message.contains(cause), message);
  }
}
