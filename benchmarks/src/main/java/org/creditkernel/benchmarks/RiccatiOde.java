package org.creditkernel.benchmarks;

import java.util.Arrays;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * What planning a CDS on three quadratic factors needs, as differential equations for Hipparchus:
 * the symmetric matrices C and G of V and D, their two constants, and each factor's shift with its
 * integral. The solution is read at as many times as a plan has.
 */
final class RiccatiOde implements OrdinaryDifferentialEquation {
  private static final int ORDER = 3;
  private static final int TIMES = 52;

  /** The loosest power of ten that gives V to 1e-12 at all those times. */
  private static final double TOLERANCE = 1e-11;

  /** Where entry (i, j) of a symmetric matrix is kept. */
  private static final int[][] AT = {{0, 1, 2}, {1, 3, 4}, {2, 4, 5}};

  private static final int G = 6;
  private static final int LEVEL = 12;
  private static final int VARIANCE = 13;
  private static final int SLOPE = 14;
  private static final int SHIFT = 17;

  private final FactorModel model = Papers.chen();
  private final Factor[] factors = model.factors().toArray(new Factor[0]);
  private final double[][] covariance = new double[ORDER][ORDER];
  private final double[][] drift = new double[ORDER][ORDER];
  private final double[][] solution = new double[TIMES][];
  private int read;

  private RiccatiOde() {
    for (int i = 0; i < ORDER; i++) {
      for (int j = 0; j < ORDER; j++) {
        covariance[i][j] = model.correlation(i, j) * factors[i].sigma() * factors[j].sigma() / 4;
      }
    }
  }

  static Workload workload() {
    RiccatiOde ode = new RiccatiOde();
    return new Workload(1, new double[0], ode::solve, ode::survivals);
  }

  static double[] times() {
    double[] times = new double[TIMES];
    Arrays.setAll(times, k -> (k + 1.0) / TIMES * CdsWork.FIVE_YEARS.maturity());
    return times;
  }

  private void solve() {
    double[] times = times();
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(1e-8, 5, TOLERANCE, TOLERANCE);
    read = 0;
    integrator.addStepHandler(
        step -> {
          for (; read < TIMES && times[read] <= step.getCurrentState().getTime(); read++) {
            solution[read] = step.getInterpolatedState(times[read]).getPrimaryState();
          }
        });
    double[] start = new double[getDimension()];
    for (int i = 0; i < ORDER; i++) {
      start[G + AT[i][i]] = model.hazardLoadings().direct(i);
    }
    integrator.integrate(this, new ODEState(0, start), times[TIMES - 1]);
  }

  @Override
  public int getDimension() {
    return SHIFT + 1;
  }

  /** With F = A − 2ΣC: C′ = Q + AC + CF and G′ = FᵀG + GF. Every weight in Q is 1. */
  @Override
  public double[] computeDerivatives(double time, double[] y) {
    double[] slopes = new double[getDimension()];
    for (int i = 0; i < ORDER; i++) {
      double b = factors[i].pricingSpeed();
      double variance = factors[i].sigma() * factors[i].sigma();
      double slope = y[SLOPE + i];
      slopes[SLOPE + i] = 1 - b * slope - variance * slope * slope / 2;
      slopes[SHIFT] += (factors[i].pricingDrift() - variance / 4) * slope;
      for (int j = 0; j < ORDER; j++) {
        double sum = i == j ? -b / 2 : 0;
        for (int k = 0; k < ORDER; k++) {
          sum -= 2 * covariance[i][k] * y[AT[k][j]];
        }
        drift[i][j] = sum;
        slopes[LEVEL] += covariance[i][j] * y[AT[i][j]];
        slopes[VARIANCE] += covariance[i][j] * y[G + AT[i][j]];
      }
    }
    for (int i = 0; i < ORDER; i++) {
      for (int j = i; j < ORDER; j++) {
        double ofC = (i == j ? 1 : 0) - factors[i].pricingSpeed() / 2 * y[AT[i][j]];
        double ofG = 0;
        for (int k = 0; k < ORDER; k++) {
          ofC += y[AT[i][k]] * drift[k][j];
          ofG += drift[k][i] * y[G + AT[k][j]] + y[G + AT[i][k]] * drift[k][j];
        }
        slopes[AT[i][j]] = ofC;
        slopes[G + AT[i][j]] = ofG;
      }
    }
    return slopes;
  }

  private double[] survivals() {
    double[] x = model.state();
    double[] survivals = new double[TIMES];
    for (int k = 0; k < TIMES; k++) {
      double exponent = solution[k][LEVEL] + solution[k][SHIFT];
      for (int i = 0; i < ORDER; i++) {
        for (int j = 0; j < ORDER; j++) {
          exponent += x[i] * solution[k][AT[i][j]] * x[j];
        }
      }
      survivals[k] = Math.exp(-exponent);
    }
    return survivals;
  }
}
