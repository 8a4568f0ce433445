package org.creditkernel.model;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.creditkernel.internal.Checks;
import org.creditkernel.internal.Deserialised;

/**
 * A sum of terms, resolved against a list of factors: a constant, and each factor's weights.
 * Immutable and thread-safe.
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
   * @param terms each term's weight, from −1e9 to 1e9
   * @param factors those that the terms may name
   * @return the weights by position in {@code factors}, with 0 for a term that is left out
   * @throws IllegalArgumentException for an unknown term, or a weight out of range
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

  /** {@return the constant term} */
  public double constant() {
    return constant;
  }

  /**
   * {@return the weight of a factor's term {@code x}, or {@code x^2} if it is quadratic}
   *
   * @param factor its position in the list
   * @throws IndexOutOfBoundsException if there is no such factor
   */
  public double direct(int factor) {
    return direct[factor];
  }

  /**
   * {@return the weight of a factor's term {@code 1/x}}
   *
   * @param factor its position in the list
   * @throws IndexOutOfBoundsException if there is no such factor
   */
  public double inverse(int factor) {
    return inverse[factor];
  }

  /**
   * {@return this sum plus a multiple of another, as in r + L·h}
   *
   * @param multiple what each of the other's weights is multiplied by
   * @param other a sum over the same factors
   * @throws IllegalArgumentException if the two have different numbers of factors
   */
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

  private Object readResolve() throws InvalidObjectException {
    return Deserialised.checked(Loadings.class, this::verified);
  }

  /** A weight may be past the limit of {@link #of}, since {@link #plus} can take it there. */
  private Loadings verified() {
    if (inverse.length != direct.length) {
      throw new IllegalArgumentException("its weights are over different factors");
    }
    Checks.finite("the constant", constant);
    for (int i = 0; i < direct.length; i++) {
      Checks.finite("the weight of a factor", direct[i]);
      Checks.finite("the weight of a factor's inverse", inverse[i]);
    }
    return this;
  }
}
