package org.creditkernel.model;

import java.io.Serializable;
import java.util.Objects;
import org.creditkernel.model.internal.law.FactorLaw;

/**
 * One factor of a {@link FactorModel}: {@code Factor.cir("r").kappa(0.3).theta(0.04).sigma(0.1)
 * .value(0.03)}. Each setter returns a changed copy, and the model checks the result.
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

  /** Checks that there is a name and a process. */
  public Factor {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(process, "process");
  }

  /** Returns a factor whose kappa, theta, sigma and value are still to be set. */
  public static Factor of(String name, Diffusion process) {
    return new Factor(name, process, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0, 0);
  }

  /** Starts a {@link Diffusion#VASICEK} factor. */
  public static Factor vasicek(String name) {
    return of(name, Diffusion.VASICEK);
  }

  /** Starts a {@link Diffusion#CIR} factor. */
  public static Factor cir(String name) {
    return of(name, Diffusion.CIR);
  }

  /** Starts a {@link Diffusion#QUADRATIC} factor. */
  public static Factor quadratic(String name) {
    return of(name, Diffusion.QUADRATIC);
  }

  /** Returns a copy with this kappa. */
  public Factor kappa(double kappa) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /** Returns a copy with this theta. */
  public Factor theta(double theta) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /** Returns a copy with this sigma. */
  public Factor sigma(double sigma) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /** Returns a copy with this value. */
  public Factor value(double value) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /** Returns a copy with this lambda. */
  public Factor lambda(double lambda) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /** Returns a copy with this lambda0. */
  public Factor lambda0(double lambda0) {
    return new Factor(name, process, kappa, theta, sigma, value, lambda, lambda0);
  }

  /** Returns kappa·theta − lambda0, the constant in the drift under the pricing measure. */
  public double pricingDrift() {
    return kappa * theta - lambda0;
  }

  /** Returns kappa + lambda, the speed of mean reversion under the pricing measure. */
  public double pricingSpeed() {
    return kappa + lambda;
  }

  /** Returns the real-world mean of the factor, this many years after it was x. */
  public double mean(double x, double years) {
    return law().mean(x, years);
  }

  /** Returns the real-world variance of the factor, this many years after it was x. */
  public double variance(double x, double years) {
    return law().variance(x, years);
  }

  /** Returns the mean of the real-world stationary law, or NaN if kappa is not positive. */
  public double stationaryMean() {
    if (!(kappa > 0)) {
      return Double.NaN;
    }
    return process == Diffusion.QUADRATIC ? 0 : theta;
  }

  /** Returns the variance of the real-world stationary law, or NaN if kappa is not positive. */
  public double stationaryVariance() {
    return kappa > 0 ? variance(stationaryMean(), Double.POSITIVE_INFINITY) : Double.NaN;
  }

  private FactorLaw law() {
    return new FactorLaw(
        process == Diffusion.CIR, process == Diffusion.QUADRATIC, kappa * theta, kappa, sigma);
  }
}
