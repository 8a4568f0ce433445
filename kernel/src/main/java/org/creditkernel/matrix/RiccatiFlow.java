package org.creditkernel.matrix;

import static org.ejml.dense.row.CommonOps_DDRM.add;
import static org.ejml.dense.row.CommonOps_DDRM.extract;
import static org.ejml.dense.row.CommonOps_DDRM.identity;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.subtract;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What a Riccati equation does over one span of time: it takes D to P + F·D·(I + G·D)⁻¹·E. Unlike
 * the exponential of the Hamiltonian, these four stay bounded as a solution settles, and a span can
 * be doubled without losing the modes that decay (Anderson, 1978).
 *
 * <p>E and F are kept without their identity, which would round away the slow modes of a stiff
 * equation.
 *
 * @param p the solution from zero, at the end of the span
 * @param g G
 * @param e E − I
 * @param f F − I
 * @param bound a bound on the magnitude of each entry of G, over every shorter span as well
 */
record RiccatiFlow(DMatrixRMaj p, DMatrixRMaj g, DMatrixRMaj e, DMatrixRMaj f, DMatrixRMaj bound) {
  /** The most that a span times the speed of the equation may be in {@link #over}. */
  static final double REACH = 0.125;

  /** The first term left out is below 2^−53 of the first two. */
  private static final int TERMS = 12;

  /** Errors in a mode that grows by more than this over a span would swamp those that do not. */
  private static final double MOST_GROWTH = 64;

  private static final int POWER_STEPS = 3;

  /**
   * Returns the flow over a short span, from the blocks of Φ = exp(span·H): it takes D to (Φ₂₁ +
   * Φ₂₂D)(Φ₁₁ + Φ₁₂D)⁻¹.
   *
   * @param n the order of Φ₁₁
   */
  static RiccatiFlow over(double span, DMatrixRMaj hamiltonian, int n) {
    int size = hamiltonian.numRows;
    DMatrixRMaj phi = expm1(span, hamiltonian);
    DMatrixRMaj phi11 = extract(phi, 0, n, 0, n);
    DMatrixRMaj phi21 = extract(phi, n, size, 0, n);
    DMatrixRMaj e = inverseLessIdentity(phi11);
    DMatrixRMaj g = before(e, extract(phi, 0, n, n, size));
    DMatrixRMaj f = subtract(extract(phi, n, size, n, size), mult(phi21, g, null), null);
    // The same series in |H| grows with the span, and bounds that in H term by term.
    DMatrixRMaj psi = expm1(span, magnitudes(hamiltonian));
    DMatrixRMaj bound = geometricSum(extract(psi, 0, n, 0, n), extract(psi, 0, n, n, size));
    return new RiccatiFlow(after(phi21, e), g, e, f, bound);
  }

  /**
   * Returns whether the span may be doubled. The solution from zero has a pole in the second half
   * only if I + G·P is singular for the G of some shorter span, which the bound rules out.
   */
  boolean canDouble() {
    return growth(e) <= MOST_GROWTH
        && growth(f) <= MOST_GROWTH
        && radiusAtMost(mult(bound, magnitudes(p), null), 0.5);
  }

  /** Returns the flow over twice the span. With W = (I + GP)⁻¹, (I + PG)⁻¹ is I − PWG. */
  RiccatiFlow doubled() {
    DMatrixRMaj w = inverseLessIdentity(mult(g, p, null));
    DMatrixRMaj pw = after(p, w);
    DMatrixRMaj otherW = mult(pw, g, null);
    CommonOps_DDRM.changeSign(otherW);
    DMatrixRMaj later = geometricSum(mult(bound, magnitudes(p), null), bound);
    later = mult(mult(magnitudes(plusIdentity(e)), later, null), magnitudes(plusIdentity(f)), null);
    CommonOps_DDRM.addEquals(later, magnitudes(g));
    for (int at = 0; at < later.getNumElements(); at++) {
      later.data[at] = Math.max(later.data[at], bound.data[at]);
    }
    return new RiccatiFlow(
        add(p, before(f, after(pw, e)), null),
        add(g, before(e, after(before(w, g), f)), null),
        compose(compose(e, w), e),
        compose(compose(f, otherW), f),
        later);
  }

  /** exp(span·H) − I, by Horner's rule. */
  private static DMatrixRMaj expm1(double span, DMatrixRMaj h) {
    DMatrixRMaj scaled = h.createLike();
    DMatrixRMaj sum = h.createLike();
    for (int k = TERMS; k > 0; k--) {
      CommonOps_DDRM.scale(span / k, h, scaled);
      sum = after(scaled, sum);
    }
    return sum;
  }

  /** (I + x)·y. */
  private static DMatrixRMaj before(DMatrixRMaj x, DMatrixRMaj y) {
    return add(mult(x, y, null), y, null);
  }

  /** x·(I + y). */
  private static DMatrixRMaj after(DMatrixRMaj x, DMatrixRMaj y) {
    return add(mult(x, y, null), x, null);
  }

  /** (I + x)(I + y) − I. */
  private static DMatrixRMaj compose(DMatrixRMaj x, DMatrixRMaj y) {
    return add(before(x, y), x, null);
  }

  /** (I + x)⁻¹ − I. */
  private static DMatrixRMaj inverseLessIdentity(DMatrixRMaj x) {
    DMatrixRMaj negative = x.copy();
    CommonOps_DDRM.changeSign(negative);
    return geometricSum(negative, negative);
  }

  /** (I − x)⁻¹·y, for an x whose spectral radius is well below 1. */
  private static DMatrixRMaj geometricSum(DMatrixRMaj x, DMatrixRMaj y) {
    DMatrixRMaj sum = y.createLike();
    if (!CommonOps_DDRM.solve(subtract(identity(x.numRows), x, null), y, sum)) {
      sum.fill(Double.NaN);
    }
    return sum;
  }

  private static DMatrixRMaj plusIdentity(DMatrixRMaj x) {
    return add(x, identity(x.numRows), null);
  }

  private static DMatrixRMaj magnitudes(DMatrixRMaj x) {
    DMatrixRMaj magnitudes = x.createLike();
    CommonOps_DDRM.abs(x, magnitudes);
    return magnitudes;
  }

  /** The largest √Σ_j|x_ij·x_ji|, which does not depend on the units of the states. */
  private static double growth(DMatrixRMaj x) {
    double largest = 0;
    for (int i = 0; i < x.numRows; i++) {
      double sum = 0;
      for (int j = 0; j < x.numRows; j++) {
        sum += Math.abs(x.get(i, j) * x.get(j, i));
      }
      largest = Math.max(largest, sum);
    }
    return Math.sqrt(largest);
  }

  /** A positive v with Nv ≤ limit·v proves it, for a matrix N with no negative entry. */
  private static boolean radiusAtMost(DMatrixRMaj n, double limit) {
    DMatrixRMaj v = new DMatrixRMaj(n.numRows, 1);
    v.fill(1);
    for (int step = 0; step < POWER_STEPS; step++) {
      DMatrixRMaj image = mult(n, v, null);
      boolean proved = true;
      for (int i = 0; i < n.numRows; i++) {
        proved &= image.data[i] < limit * v.data[i];
        v.data[i] = 1 + 2 * image.data[i] / limit;
      }
      if (proved) {
        return true;
      }
    }
    return false;
  }
}
