package org.creditkernel.reference.pricing;

import org.creditkernel.reference.Real;

/**
 * A factor with its weights in the rate and the hazard. Its drift is kappa·theta − (kappa +
 * lambda)·x. The direct term is x, or x² + β(t) for a quadratic factor.
 */
record Driver(
    DriverKind kind,
    double kappa,
    double theta,
    double sigma,
    double lambda,
    DriverWeights direct,
    DriverWeights inverse) {

  enum DriverKind {
    VASICEK,
    CIR,
    QUADRATIC
  }

  record DriverWeights(double rate, double hazard) {
    static final DriverWeights NONE = new DriverWeights(0, 0);

    /** Returns the weight in r + loss·h. */
    Real at(double loss, int digits) {
      return Real.of(hazard, digits).times(loss).plus(rate);
    }
  }

  static Driver of(DriverKind kind, double kappa, double theta, double sigma) {
    return new Driver(kind, kappa, theta, sigma, 0, DriverWeights.NONE, DriverWeights.NONE);
  }

  Driver lambda(double price) {
    return new Driver(kind, kappa, theta, sigma, price, direct, inverse);
  }

  Driver direct(double rate, double hazard) {
    return new Driver(kind, kappa, theta, sigma, lambda, new DriverWeights(rate, hazard), inverse);
  }

  Driver inverse(double rate, double hazard) {
    return new Driver(kind, kappa, theta, sigma, lambda, direct, new DriverWeights(rate, hazard));
  }

  Real a(int digits) {
    return Real.of(kappa, digits).times(theta);
  }

  /** The formulas divide by b, so its limit at 0 is taken at 1e-25. */
  Real b(int digits) {
    return kappa + lambda == 0 ? Real.of(1e-25, digits) : Real.of(kappa, digits).plus(lambda);
  }

  /** They divide by c² too. */
  Real c(int digits) {
    return Real.of(Math.max(sigma, 1e-13), digits);
  }

  /** Returns the digits that leave the usual number after those divisions. */
  int digits() {
    double smallest = kind == DriverKind.VASICEK ? 1 : c(Real.DIGITS).toDouble();
    smallest = Math.min(smallest, Math.abs(b(Real.DIGITS).toDouble()));
    return Real.DIGITS + (int) Math.max(0, -2 * Math.log10(smallest));
  }
}
