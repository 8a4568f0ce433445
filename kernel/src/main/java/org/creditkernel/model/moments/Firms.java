package org.creditkernel.model.moments;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.creditkernel.internal.Checks;
import org.creditkernel.internal.Deserialised;
import org.creditkernel.model.Correlation;
import org.creditkernel.model.Factor;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.TermStructure;
import org.creditkernel.model.internal.Lanes;

/**
 * Several firms in one economy. Factors of the same name are one factor, and given the factors'
 * paths the firms default independently. Immutable and thread-safe.
 *
 * <p>Firms are numbered from 0. A model given twice stands for two firms with the same hazard.
 * Where a hazard can go negative, "survival" is E[exp(−∫h)], which can exceed 1.
 */
public final class Firms implements Serializable {
  /** The most firms. Together they may have {@link FactorModel#MAX_FACTORS} factors. */
  public static final int MAX_FIRMS = 1_000_000;

  private static final long serialVersionUID = 1;

  private final FactorModel[] models;
  private final FactorModel economy;

  private Firms(FactorModel[] models, FactorModel economy) {
    this.models = models;
    this.economy = economy;
  }

  /**
   * {@return the firms joined with no further correlations}
   *
   * @param models one for each firm
   * @throws IllegalArgumentException as {@link #of(List, List)} does
   */
  public static Firms of(FactorModel... models) {
    return of(List.of(models), List.of());
  }

  /**
   * {@return the firms joined in one economy}
   *
   * @param models one for each firm, from 1 to {@link #MAX_FIRMS}
   * @param correlations between Gaussian factors that no one model holds together; otherwise 0
   * @throws IllegalArgumentException past the limits on firms and factors; if the models disagree
   *     about the rate, about a factor of one name or about a correlation; or if the correlations
   *     together form no correlation matrix
   */
  public static Firms of(List<FactorModel> models, List<Correlation> correlations) {
    Checks.between("the number of firms", models.size(), 1, MAX_FIRMS);
    Set<FactorModel> distinct = new LinkedHashSet<>(models);
    FactorModel.Builder builder = FactorModel.builder();
    Map<String, Factor> factors = new HashMap<>();
    Map<String, Double> rate = models.get(0).rate();
    rate.forEach(builder::rate);
    for (FactorModel model : distinct) {
      if (!model.rate().equals(rate)) {
        throw new IllegalArgumentException(
            "the firms must share one rate, not " + rate + " and " + model.rate());
      }
      for (Factor factor : model.factors()) {
        Factor known = factors.putIfAbsent(factor.name(), factor);
        if (known != null && !known.equals(factor)) {
          throw new IllegalArgumentException(
              "two firms give the factor "
                  + factor.name()
                  + " different parameters: make them equal if it is shared, or rename one");
        }
        builder.factor(factor);
      }
      model.correlations().forEach(c -> builder.correlation(c.first(), c.second(), c.value()));
    }
    correlations.forEach(c -> builder.correlation(c.first(), c.second(), c.value()));
    FactorModel economy = builder.build();
    distinct.forEach(model -> requireSameCorrelations(model, economy));
    return new Firms(models.toArray(new FactorModel[0]), economy);
  }

  private static void requireSameCorrelations(FactorModel model, FactorModel economy) {
    List<String> names = model.factorNames();
    int[] place = names.stream().mapToInt(economy.factorNames()::indexOf).toArray();
    for (int i = 0; i < place.length; i++) {
      for (int j = 0; j < i; j++) {
        double joint = economy.correlation(place[i], place[j]);
        if (model.correlation(i, j) != joint) {
          throw new IllegalArgumentException(
              "the correlation of "
                  + names.get(j)
                  + " and "
                  + names.get(i)
                  + " is given as both "
                  + model.correlation(i, j)
                  + " and "
                  + joint);
        }
      }
    }
  }

  /** {@return the number of firms} */
  public int size() {
    return models.length;
  }

  /**
   * {@return a firm's model, as it was given}
   *
   * @param firm from 0 to below {@link #size}
   * @throws IllegalArgumentException if there is no such firm
   */
  public FactorModel firm(int firm) {
    Checks.between("the number of a firm", firm, 0, models.length - 1);
    return models[firm];
  }

  /**
   * {@return the model of all the factors and the rate, with no hazard} Its {@link Moments} take
   * any firm's {@link FactorModel#hazard}.
   */
  public FactorModel economy() {
    return economy;
  }

  /**
   * {@return the probability that all the listed firms survive, E[exp(−∫Σh)]}
   *
   * @param measure the probabilities under which the factors move
   * @param years the horizon, from 0 to 10,000
   * @param firms one or more firms, each listed once
   * @throws IllegalArgumentException for an argument out of range, an expectation that is infinite
   *     or overflows, or as {@link ProbabilityMeasure#restate} does
   */
  public double survival(ProbabilityMeasure measure, double years, int... firms) {
    Checks.between("the horizon", years, 0, Moments.MAX_YEARS);
    Checks.between("the number of firms listed", firms.length, 1, MAX_FIRMS);
    Set<Integer> listed = new LinkedHashSet<>();
    Map<String, Double> hazard = new LinkedHashMap<>();
    for (int firm : firms) {
      if (!listed.add(firm)) {
        throw new IllegalArgumentException("firm " + firm + " is listed twice");
      }
      firm(firm).hazard().forEach((term, weight) -> hazard.merge(term, weight, Double::sum));
    }
    FactorModel.Builder builder = economy.toBuilder();
    economy.rate().keySet().forEach(term -> builder.rate(term, 0));
    hazard.forEach(builder::hazard);
    double survival = zeroBond(measure.restate(builder.build()), years);
    if (!Double.isFinite(survival)) {
      throw new IllegalArgumentException(
          "E[exp(-integral of the hazard)] at " + years + " years is too large for a double");
    }
    return survival;
  }

  /**
   * {@return the correlation of two firms' indicators of default by a horizon} It is NaN unless
   * both survival probabilities lie strictly between 0 and 1. As a small difference between numbers
   * near 1, it has the absolute error of a survival probability divided by the probability of
   * default.
   *
   * @param measure the probabilities under which the factors move
   * @param years the horizon, from 0 to 10,000
   * @param first one firm's number
   * @param second a different firm's
   * @throws IllegalArgumentException as {@link #survival} does
   */
  public double defaultCorrelation(
      ProbabilityMeasure measure, double years, int first, int second) {
    double both = survival(measure, years, first, second);
    double one = survival(measure, years, first);
    double other = survival(measure, years, second);
    if (!(one > 0 && one < 1 && other > 0 && other < 1)) {
      return Double.NaN;
    }
    return (both - one * other) / (Math.sqrt(one * (1 - one)) * Math.sqrt(other * (1 - other)));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Firms that
        && economy.equals(that.economy)
        && List.of(models).equals(List.of(that.models));
  }

  @Override
  public int hashCode() {
    return 31 * economy.hashCode() + List.of(models).hashCode();
  }

  @Override
  public String toString() {
    return "Firms[size=" + models.length + ", economy=" + economy + "]";
  }

  /** Returns E[exp(−∫(r + h))] in the model's own state. */
  private static double zeroBond(FactorModel model, double years) {
    Lanes lane = new Lanes(model.factors().size(), 1, false);
    lane.fill(model.state());
    lane.count = 1;
    TermStructure.Worker worker = model.termStructure(1, new double[] {years}, false).worker(1);
    worker.load(lane);
    worker.evaluate(lane);
    return lane.survival[0];
  }

  private Object readResolve() throws InvalidObjectException {
    return Deserialised.checked(Firms.class, this::verified);
  }

  private Firms verified() {
    FactorModel joint = of(List.of(models), economy.correlations()).economy;
    if (!joint.factors().equals(economy.factors()) || !joint.rate().equals(economy.rate())) {
      throw new IllegalArgumentException("its economy is not that of its firms");
    }
    return this;
  }
}
