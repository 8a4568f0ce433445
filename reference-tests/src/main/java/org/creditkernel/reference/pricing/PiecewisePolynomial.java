package org.creditkernel.reference.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.creditkernel.reference.Real;

/**
 * A smooth function of time as polynomials through Chebyshev's nodes, to integrate exactly between
 * any dates. Panels double in length, and each is halved until its last Chebyshev term adds less
 * than 1e-18 of the integral of |f| so far.
 */
final class PiecewisePolynomial {
  private static final int NODES = 24;
  private static final double FIRST_PANEL = 0x1p-9;
  private static final double SHORTEST_PANEL = 0x1p-50;
  private static final double TOLERANCE = 1e-18;

  private final List<PolynomialPiece> panels = new ArrayList<>();
  private double mass;

  /** Σ coefficients[k]·(u − start)^k. */
  private record PolynomialPiece(double start, double end, List<Real> coefficients) {
    /** ∫(u − start)^power·f(u)du from the start to t. */
    Real primitive(int power, double t) {
      Real x = Real.of(t).minus(start);
      Real sum = Real.ZERO;
      for (int k = NODES - 1; k >= 0; k--) {
        sum = sum.plus(coefficients.get(k).over(k + power + 1)).times(x);
      }
      return power == 0 ? sum : sum.times(x);
    }
  }

  /** ∫f(u)du and ∫(u − from)·f(u)du over one period. */
  record Integrals(Real plain, Real accrued) {}

  PiecewisePolynomial(DoubleFunction<Real> f, double horizon) {
    for (double start = 0; start < horizon; start = Math.max(2 * start, FIRST_PANEL)) {
      cover(f, start, Math.min(horizon, Math.max(2 * start, FIRST_PANEL)));
    }
  }

  Integrals over(double from, double to) {
    Real plain = Real.ZERO;
    Real accrued = Real.ZERO;
    for (PolynomialPiece panel : panels) {
      double low = Math.max(from, panel.start());
      double high = Math.min(to, panel.end());
      if (low < high) {
        Real part = panel.primitive(0, high).minus(panel.primitive(0, low));
        Real moment = panel.primitive(1, high).minus(panel.primitive(1, low));
        plain = plain.plus(part);
        accrued = accrued.plus(moment).plus(part.times(Real.of(panel.start()).minus(from)));
      }
    }
    return new Integrals(plain, accrued);
  }

  private void cover(DoubleFunction<Real> f, double start, double end) {
    double width = end - start;
    Real[] nodes = new Real[NODES];
    Real[] differences = new Real[NODES];
    double size = 0;
    for (int k = 0; k < NODES; k++) {
      double t = start + width * (1 - StrictMath.cos(Math.PI * (k + 0.5) / NODES)) / 2;
      nodes[k] = Real.of(t).minus(start);
      differences[k] = f.apply(t);
      size += Math.abs(differences[k].toDouble()) * width / NODES;
    }
    for (int level = 1; level < NODES; level++) {
      for (int k = NODES - 1; k >= level; k--) {
        differences[k] =
            differences[k].minus(differences[k - 1]).over(nodes[k].minus(nodes[k - level]));
      }
    }
    if (tail(differences[NODES - 1], width) * width <= TOLERANCE * (mass + size)) {
      panels.add(new PolynomialPiece(start, end, inPowers(differences, nodes)));
      mass += size;
    } else if (width > SHORTEST_PANEL) {
      cover(f, start, start + width / 2);
      cover(f, start + width / 2, end);
    } else {
      throw new ArithmeticException("the integrand is not smooth at " + start);
    }
  }

  /** The coefficient of the last Chebyshev polynomial, from that of the highest power. */
  private static double tail(Real leading, double width) {
    Real coefficient = leading.times(2);
    for (int k = 1; k < NODES; k++) {
      coefficient = coefficient.times(width / 4);
    }
    return Math.abs(coefficient.toDouble());
  }

  /** Multiplies out Newton's form. */
  private static List<Real> inPowers(Real[] differences, Real[] nodes) {
    Real[] powers = differences.clone();
    for (int k = NODES - 2; k >= 0; k--) {
      for (int j = k; j < NODES - 1; j++) {
        powers[j] = powers[j].minus(nodes[k].times(powers[j + 1]));
      }
    }
    return List.of(powers);
  }
}
