package org.creditkernel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.creditkernel.internal.Checks;

/**
 * A sum of terms, resolved against a list of factors: a constant, and each factor's weights.
 * Immutable.
 */
public final class Loadings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double MAX_WEIGHT = 1e9;

  private final double constant;
  private final double[] direct;
  private final double[] inverse;

  private Loadings(double constant, double[] direct, double[] inverse) {
    this.constant = constant;
    this.direct = direct;
    this.inverse = inverse;
  }

  /**
   * Resolves terms such as {@code x}, {@code 1/x}, {@code x^2} and {@code constant}.
   *
   * @param sum what messages call the sum, such as "rate"
   * @throws IllegalArgumentException for an unknown term, or a weight that is not a number
   */
  public static Loadings of(String sum, Map<String, Double> terms, List<Factor> factors) {
    double constant = 0;
    double[] direct = new double[factors.size()];
    double[] inverse = new double[factors.size()];
    for (Map.Entry<String, Double> entry : terms.entrySet()) {
      String term = entry.getKey();
      double weight = entry.getValue();
      if (!(Math.abs(weight) <= MAX_WEIGHT)) {
        Checks.between("the weight of " + term + " in the " + sum, weight, -MAX_WEIGHT, MAX_WEIGHT);
      }
      if (term.equals("constant")) {
        constant = weight;
      } else {
        (term.startsWith("1/") ? inverse : direct)[factorOf(sum, term, factors)] = weight;
      }
    }
    return new Loadings(constant, direct, inverse);
  }

  private static int factorOf(String sum, String term, List<Factor> factors) {
    List<String> known = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      known.add(factor.process() == Diffusion.QUADRATIC ? factor.name() + "^2" : factor.name());
      if (factor.process() == Diffusion.CIR) {
        known.add("1/" + factor.name());
      }
      if (known.contains(term)) {
        return i;
      }
    }
    known.add("constant");
    throw new IllegalArgumentException(
        "unknown term \""
            + term
            + "\" in the "
            + sum
            + "; the terms are "
            + String.join(", ", known));
  }

  /** Returns the constant term. */
  public double constant() {
    return constant;
  }

  /** Returns the weight of a factor's term {@code x}, or {@code x^2} if it is quadratic. */
  public double direct(int factor) {
    return direct[factor];
  }

  /** Returns the weight of a factor's term {@code 1/x}. */
  public double inverse(int factor) {
    return inverse[factor];
  }

  /** Returns this sum plus a multiple of another over the same factors, as in r + L·h. */
  public Loadings plus(double multiple, Loadings other) {
    if (other.direct.length != direct.length) {
      throw new IllegalArgumentException("the two sums are over different factors");
    }
    double[] sumDirect = new double[direct.length];
    double[] sumInverse = new double[direct.length];
    for (int i = 0; i < direct.length; i++) {
      sumDirect[i] = direct[i] + multiple * other.direct[i];
      sumInverse[i] = inverse[i] + multiple * other.inverse[i];
    }
    return new Loadings(constant + multiple * other.constant, sumDirect, sumInverse);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Loadings that
        && Double.compare(constant, that.constant) == 0
        && Arrays.equals(direct, that.direct)
        && Arrays.equals(inverse, that.inverse);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Double.hashCode(constant) + Arrays.hashCode(direct))
        + Arrays.hashCode(inverse);
  }

  @Override
  public String toString() {
    return "Loadings[constant="
        + constant
        + ", direct="
        + Arrays.toString(direct)
        + ", inverse="
        + Arrays.toString(inverse)
        + "]";
  }
}
