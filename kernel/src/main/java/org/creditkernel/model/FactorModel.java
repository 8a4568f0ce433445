package org.creditkernel.model;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.creditkernel.internal.Deserialised;

/**
 * A short rate and a default intensity that are weighted sums of terms in Vasicek, CIR and
 * quadratic Gaussian factors. Weights may be negative (Duffee, 1999), a CIR factor may enter
 * through its inverse (Hurd and Yi, 2008), and Gaussian factors may be correlated (Chen, Cheng,
 * Fabozzi and Liu, 2006). Immutable and thread-safe.
 *
 * <pre>{@code
 * FactorModel model = FactorModel.builder()
 *     .factor(Factor.cir("x").kappa(0.13).theta(23.77).sigma(1.3).value(18))
 *     .rate("1/x", 1)
 *     .hazard("x", 0.0001).hazard("1/x", 0.002)
 *     .build();
 * }</pre>
 */
public final class FactorModel implements CreditModel {
  /** The most factors in a model. */
  public static final int MAX_FACTORS = 64;

  private static final long serialVersionUID = 1;

  private final transient String name;
  private final transient List<Factor> factors;
  private final transient List<String> factorNames;
  private final transient Map<String, Double> rate;
  private final transient Map<String, Double> hazard;
  private final transient List<Correlation> correlations;
  private final transient Loadings rateLoadings;
  private final transient Loadings hazardLoadings;
  private final transient double[][] correlationMatrix;

  private FactorModel(Builder builder) {
    name = builder.name;
    factors = List.copyOf(builder.factors);
    factorNames = FactorModelRules.names(factors);
    rate = Collections.unmodifiableMap(new LinkedHashMap<>(builder.rate));
    hazard = Collections.unmodifiableMap(new LinkedHashMap<>(builder.hazard));
    correlations = List.copyOf(builder.correlations);
    rateLoadings = Loadings.of("rate", rate, factors);
    hazardLoadings = Loadings.of("hazard", hazard, factors);
    for (int i = 0; i < factors.size(); i++) {
      FactorModelRules.parameters(factors.get(i), isInverted(i));
    }
    correlationMatrix = FactorModelRules.correlationMatrix(factors, factorNames, correlations);
  }

  /** {@return a builder of a model with no factors, a rate of 0 and a hazard of 0} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that holds this model, to change a part of it} */
  public Builder toBuilder() {
    Builder builder = new Builder().name(name);
    builder.factors.addAll(factors);
    builder.rate.putAll(rate);
    builder.hazard.putAll(hazard);
    builder.correlations.addAll(correlations);
    return builder;
  }

  /** {@return the name that messages and reports use, or an empty string} */
  public String name() {
    return name;
  }

  /** {@return the factors in the order of a state, unmodifiable} */
  public List<Factor> factors() {
    return factors;
  }

  /** {@return the short rate's terms with their weights, unmodifiable} */
  public Map<String, Double> rate() {
    return rate;
  }

  /** {@return the default intensity's terms with their weights, unmodifiable} */
  public Map<String, Double> hazard() {
    return hazard;
  }

  /** {@return the short rate's weights by factor} */
  public Loadings rateLoadings() {
    return rateLoadings;
  }

  /** {@return the default intensity's weights by factor} */
  public Loadings hazardLoadings() {
    return hazardLoadings;
  }

  /** {@return the correlations as they were given, unmodifiable} */
  public List<Correlation> correlations() {
    return correlations;
  }

  /**
   * {@return the correlation between two factors' Brownian motions, which is 0 unless it was given,
   * and 1 for a factor with itself}
   *
   * @param first a position in {@link #factors}
   * @param second another, or the same
   * @throws IndexOutOfBoundsException if there is no such factor
   */
  public double correlation(int first, int second) {
    return correlationMatrix[first][second];
  }

  @Override
  public List<String> factorNames() {
    return factorNames;
  }

  @Override
  public double[] state() {
    double[] state = new double[factors.size()];
    for (int i = 0; i < state.length; i++) {
      state[i] = factors.get(i).value();
    }
    return state;
  }

  @Override
  public double lowest(int factor) {
    if (factors.get(factor).process() != Diffusion.CIR) {
      return -Double.MAX_VALUE;
    }
    return isInverted(factor) ? InverseTerm.LEAST_VALUE : 0;
  }

  private boolean isInverted(int factor) {
    return rateLoadings.inverse(factor) != 0 || hazardLoadings.inverse(factor) != 0;
  }

  @Override
  public boolean allowsInterpolation() {
    return true;
  }

  @Override
  public double speed() {
    double fastest = 0;
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      double b = factor.pricingSpeed();
      double weight = Math.abs(rateLoadings.direct(i) + hazardLoadings.direct(i));
      double variance = factor.sigma() * factor.sigma();
      double g = Math.sqrt(b * b + 2 * weight * variance);
      // The coefficients are series in exp(−g·t), whose higher powers matter as b falls below g.
      fastest = Math.max(fastest, g + 3 * (g - b) + (isInverted(i) ? 2 * g + 0.5 : 0.25 * g));
    }
    return fastest;
  }

  /** {@return one warning if the hazard can go negative, with the reason} */
  @Override
  public List<String> warnings() {
    return HazardSign.whyNegative(factors, hazardLoadings).stream()
        .map(
            why ->
                "the hazard"
                    + (name.isEmpty() ? "" : " of " + name)
                    + " can go negative ("
                    + why
                    + "), so a risky bond can be worth more than a Treasury")
        .toList();
  }

  @Override
  public TermStructure termStructure(double loss, double[] times, boolean density) {
    try {
      Loadings discount = rateLoadings.plus(loss, hazardLoadings);
      FactorStructure structure =
          new FactorStructure(
              new FactorCoefficients(
                  factors, correlationMatrix, discount, density ? hazardLoadings : null, times));
      return capacity -> new FactorWorker(structure, capacity);
    } catch (IllegalArgumentException problem) {
      throw named(name, problem);
    }
  }

  private static IllegalArgumentException named(String name, IllegalArgumentException problem) {
    return name.isEmpty()
        ? problem
        : new IllegalArgumentException(name + ": " + problem.getMessage(), problem);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FactorModel that
        && name.equals(that.name)
        && factors.equals(that.factors)
        && rate.equals(that.rate)
        && hazard.equals(that.hazard)
        && correlations.equals(that.correlations);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, factors, rate, hazard, correlations);
  }

  @Override
  public String toString() {
    return "FactorModel[name="
        + name
        + ", factors="
        + factors
        + ", rate="
        + rate
        + ", hazard="
        + hazard
        + ", correlations="
        + correlations
        + "]";
  }

  private Object writeReplace() {
    return new Serialised(name, factors, rate, hazard, correlations);
  }

  private Object readResolve() throws InvalidObjectException {
    throw Deserialised.damaged(FactorModel.class, "it has no definition");
  }

  /** What travels in a stream: the definition alone, checked again on arrival. */
  private record Serialised(
      String name,
      List<Factor> factors,
      Map<String, Double> rate,
      Map<String, Double> hazard,
      List<Correlation> correlations)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return Deserialised.checked(FactorModel.class, this::rebuilt);
    }

    private FactorModel rebuilt() {
      Builder builder = builder().name(name);
      factors.forEach(builder::factor);
      builder.rate.putAll(rate);
      builder.hazard.putAll(hazard);
      builder.correlations.addAll(correlations);
      return builder.build();
    }
  }

  /** Collects the parts of a model. Giving a part again replaces it. Not thread-safe. */
  public static final class Builder {
    private String name = "";
    private final List<Factor> factors = new ArrayList<>();
    private final Map<String, Double> rate = new LinkedHashMap<>();
    private final Map<String, Double> hazard = new LinkedHashMap<>();
    private final List<Correlation> correlations = new ArrayList<>();

    private Builder() {}

    /**
     * Names the model, for messages and reports.
     *
     * @param name any text; it is empty unless set
     * @return this builder
     * @throws NullPointerException if it is null
     */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name, "name");
      return this;
    }

    /**
     * Adds a factor, or replaces the one of the same name where it stands.
     *
     * @param factor one whose kappa, theta, sigma and value are set
     * @return this builder
     * @throws IllegalArgumentException past {@link FactorModel#MAX_FACTORS}
     */
    public Builder factor(Factor factor) {
      for (int i = 0; i < factors.size(); i++) {
        if (factors.get(i).name().equals(factor.name())) {
          factors.set(i, factor);
          return this;
        }
      }
      if (factors.size() == MAX_FACTORS) {
        throw new IllegalArgumentException("a model has at most " + MAX_FACTORS + " factors");
      }
      factors.add(factor);
      return this;
    }

    /**
     * Weights a term of the short rate, which is a continuously compounded decimal a year.
     *
     * @param term {@code constant}; or for a factor named x, {@code x} if it is Vasicek or CIR,
     *     {@code 1/x} if CIR, and {@code x^2} if quadratic
     * @param weight from −1e9 to 1e9
     * @return this builder
     */
    public Builder rate(String term, double weight) {
      rate.put(term, weight);
      return this;
    }

    /**
     * Weights a term of the default intensity, which is in defaults a year.
     *
     * @param term as for {@link #rate}
     * @param weight from −1e9 to 1e9
     * @return this builder
     */
    public Builder hazard(String term, double weight) {
      hazard.put(term, weight);
      return this;
    }

    /**
     * Correlates two Vasicek or two quadratic factors.
     *
     * @param first one factor's name
     * @param second the other's
     * @param value that of their Brownian motions, from −1 to 1
     * @return this builder
     */
    public Builder correlation(String first, String second, double value) {
      Correlation correlation = new Correlation(first, second, value);
      for (int i = 0; i < correlations.size(); i++) {
        Correlation old = correlations.get(i);
        if ((old.first().equals(first) && old.second().equals(second))
            || (old.first().equals(second) && old.second().equals(first))) {
          correlations.set(i, correlation);
          return this;
        }
      }
      correlations.add(correlation);
      return this;
    }

    /**
     * {@return the model}
     *
     * @throws IllegalArgumentException naming a parameter that is unset or out of range, an unknown
     *     term, a term 1/x on a factor that can reach zero, or correlations that form no
     *     correlation matrix
     */
    public FactorModel build() {
      try {
        return new FactorModel(this);
      } catch (IllegalArgumentException problem) {
        throw named(name, problem);
      }
    }
  }
}
