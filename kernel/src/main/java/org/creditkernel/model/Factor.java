package org.creditkernel.model;

import java.io.Serializable;
import java.util.Objects;
import org.creditkernel.model.internal.law.FactorLaw;

/**
 * One factor of a {@link FactorModel}: {@code
 * Factor.cir("r").kappa(0.3).theta(0.04).sigma(0.1).value(0.03)}. Immutable and thread-safe. Each
 * setter returns a changed copy, and {@link FactorModel.Builder#build} checks the ranges.
 *
 * <p>The drift under the pricing measure is (kappa·theta − lambda0) − (kappa + lambda)·x.
 *
 * @param name what terms and correlations call it
 * @param process its dynamics
 * @param kappa the real-world speed of mean reversion, per year
 * @param theta the real-world long-run mean
 * @param sigma the volatility, per root of a year
 * @param value the factor today
 * @param lambda the price of risk that is proportional to the factor; 0 unless set
 * @param lambda0 the constant price of risk; 0 unless set
 */
public record Factor(
    String name,
    Diffusion process,
    double kappa,
    double theta,
    double sigma,
    double value,
    double lambda,
    double lambda0)
    implements Serializable {

  /**
   * Checks that there is a name and a process.
   *
   * @throws NullPointerException if either is null
   */
  public Factor {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(process, "process");
  }

  /**
   * {@return a factor whose kappa, theta, sigma and value are still to be set}
   *
   * @param name what terms and correlations call it: not blank or {@code constant}, and without /
   *     or ^
   * @param process its dynamics, which decide the terms that it has
   */
  public static Factor of(String name, Diffusion process) {
    return new Factor(name, process, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, 0);
  }

  /**
   * {@return a {@link Diffusion#VASICEK} factor, still to be given its parameters}
   *
   * @param name as for {@link #of}
   */
  public static Factor vasicek(String name) {
    return of(name, Diffusion.VASICEK);
  }

  /**
   * {@return a {@link Diffusion#CIR} factor, still to be given its parameters}
   *
   * @param name as for {@link #of}
   */
  public static Factor cir(String name) {
    return of(name, Diffusion.CIR);
  }

  /**
   * {@return a {@link Diffusion#QUADRATIC} factor, still to be given its parameters}
   *
   * @param name as for {@link #of}
   */
  public static Factor quadratic(String name) {
    return of(name, Diffusion.QUADRATIC);
  }

  /**
   * {@return a copy with this real-world speed of mean reversion}
   *
   * @param kappa per year, from −10,000 to 10,000
   */
  public Factor kappa(double kappa) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /**
   * {@return a copy with this real-world long-run mean}
   *
   * @param theta in the units of the factor's term, from −1e12 to 1e12
   */
  public Factor theta(double theta) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /**
   * {@return a copy with this volatility}
   *
   * @param sigma per root of a year, from 0 to 1e6
   */
  public Factor sigma(double sigma) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /**
   * {@return a copy with this value today}
   *
   * @param value at most 1e12 in size, and not negative for CIR; for a quadratic factor, x and not
   *     x²
   */
  public Factor value(double value) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /**
   * {@return a copy with this proportional price of risk}
   *
   * @param lambda what pricing adds to kappa, per year, from −10,000 to 10,000
   */
  public Factor lambda(double lambda) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /**
   * {@return a copy with this constant price of risk}
   *
   * @param lambda0 what pricing takes from the drift, at most 1e12 in size; for CIR, at most
   *     kappa·theta
   */
  public Factor lambda0(double lambda0) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /** {@return kappa·theta − lambda0, the constant in the drift under the pricing measure} */
  public double pricingDrift() {
    return kappa * theta - lambda0;
  }

  /** {@return kappa + lambda, the speed of mean reversion under the pricing measure} */
  public double pricingSpeed() {
    return kappa + lambda;
  }

  /**
   * {@return the real-world mean of the factor at a horizon} Nothing is checked.
   *
   * @param x its value at the start
   * @param years the horizon, 0 or more; it may be infinite if kappa is positive
   */
  public double mean(double x, double years) {
    return law().mean(x, years);
  }

  /**
   * {@return the real-world variance of the factor at a horizon} Nothing is checked.
   *
   * @param x its value at the start, which matters for CIR alone
   * @param years the horizon, 0 or more; it may be infinite if kappa is positive
   */
  public double variance(double x, double years) {
    return law().variance(x, years);
  }

  /** {@return the mean of the real-world stationary law, or NaN if kappa is not positive} */
  public double stationaryMean() {
    if (!(kappa > 0)) {
      return Double.NaN;
    }
    return process == Diffusion.QUADRATIC ? 0 : theta;
  }

  /** {@return the variance of the real-world stationary law, or NaN if kappa is not positive} */
  public double stationaryVariance() {
    return kappa > 0 ? variance(stationaryMean(), Double.POSITIVE_INFINITY) : Double.NaN;
  }

  private FactorLaw law() {
    return new FactorLaw(
        process == Diffusion.CIR, process == Diffusion.QUADRATIC, kappa * theta, kappa, sigma);
  }
}
