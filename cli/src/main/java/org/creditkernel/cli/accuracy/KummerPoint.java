package org.creditkernel.cli.accuracy;

/** The arguments of M(a, b, z). */
public record KummerPoint(double a, double b, double z) {
  /** Returns whether the series ends: a is 0, −1, −2, …. */
  public boolean isPolynomial() {
    return a <= 0 && a == Math.rint(a);
  }

  /** Returns whether b + k reaches zero before the series ends. */
  public boolean isPole() {
    return b <= 0 && b == Math.rint(b) && !(isPolynomial() && a >= b);
  }
}
