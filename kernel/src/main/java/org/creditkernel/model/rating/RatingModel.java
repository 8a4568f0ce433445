package org.creditkernel.model.rating;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.creditkernel.internal.Checks;
import org.creditkernel.internal.Deserialised;
import org.creditkernel.model.CreditModel;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.TermStructure;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A firm whose rating moves with the generator μ·A until it defaults, and a short rate. With a
 * constant scale μ this is the model of Jarrow, Lando and Turnbull (1997). With a scale that is a
 * non-negative sum of the rate's factors it is Lando's (1994) Proposition 4.1. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * RatingModel model = RatingModel.of(rates, generator, "BBB").withScale(Map.of("r", 25.0));
 * }</pre>
 *
 * <p>A constant scale needs only the matrix exponential, whatever the eigenvalues. Under a random
 * scale the model is a signed mixture of factor models, whose error is measured when it is made:
 * see {@link #error}. Recovery of market value loses its fraction at the default intensity of
 * whichever rating the firm then has.
 */
public final class RatingModel implements CreditModel {
  private static final long serialVersionUID = 1;

  /** The error past which prices come with a warning. */
  private static final double NOTABLE_ERROR = 1e-11;

  private final transient FactorModel rates;
  private final transient RatingGenerator generator;
  private final transient String rating;
  private final transient Scale scale;

  /** Survival as a function of ∫μ, if μ is random. */
  private final transient @Nullable ExponentialSum survival;

  /** Fitted when first needed. Two threads may both fit it; theirs are equal. */
  private final transient AtomicReference<@Nullable ExponentialSum> migration =
      new AtomicReference<>();

  private RatingModel(
      FactorModel rates, RatingGenerator generator, String rating, Map<String, Double> terms) {
    if (rates.hazard().values().stream().anyMatch(weight -> weight != 0)) {
      throw new IllegalArgumentException(
          "a rating model takes its hazard from the generator: remove the hazard, or give its terms as the scale");
    }
    this.rates = rates;
    this.generator = generator;
    this.rating = generator.ratings().get(generator.indexOf(rating));
    scale = new Scale(rates, terms);
    survival = scale.isConstant() ? null : DecayFit.ofSurvival(chain(1));
  }

  /**
   * Makes the model of Jarrow, Lando and Turnbull, in which migration is independent of the rate.
   *
   * @param rates the factors and the short rate, with no hazard
   * @param generator the intensities under the pricing measure: see {@link
   *     RatingGenerator#withRiskPremia}
   * @param rating the firm's rating today
   * @return the model with a constant scale of 1, whose state is that of {@code rates}
   * @throws IllegalArgumentException if the rating is unknown, or {@code rates} has a hazard
   */
  public static RatingModel of(FactorModel rates, RatingGenerator generator, String rating) {
    return new RatingModel(rates, generator, rating, Map.of("constant", 1.0));
  }

  /**
   * Sets the sum μ that multiplies the generator.
   *
   * @param terms weights of terms as in a {@link FactorModel}'s hazard, such as {@code x}, {@code
   *     1/x} and {@code constant}
   * @return a copy with this scale in place of the present one
   * @throws IllegalArgumentException if a term is unknown, the sum can be negative, or it is random
   *     and the eigenvalues are so complex, or so often repeated, that {@link #error} would exceed
   *     1e-7
   */
  public RatingModel withScale(Map<String, Double> terms) {
    return new RatingModel(rates, generator, rating, terms);
  }

  /**
   * Changes the firm.
   *
   * @param other its rating today, one of the generator's
   * @return a copy with the same rates, generator and scale
   * @throws IllegalArgumentException if the rating is unknown, or as {@link #withScale} does
   */
  public RatingModel withRating(String other) {
    return new RatingModel(rates, generator, other, scale.terms());
  }

  /** {@return the factors and the short rate, with no hazard} */
  public FactorModel rates() {
    return rates;
  }

  /** {@return the intensities per year under the pricing measure, at a scale of 1} */
  public RatingGenerator generator() {
    return generator;
  }

  /** {@return the firm's rating today} */
  public String rating() {
    return rating;
  }

  /** {@return the weight of each term of the scale, by the name of the term} */
  public Map<String, Double> scale() {
    return scale.terms();
  }

  /**
   * Tells how far the mixture can be from the model, rounding included.
   *
   * @return the absolute error of a survival probability: 0 for a constant scale, and near 1e-14
   *     for published matrices
   */
  public double error() {
    return survival == null ? 0 : survival.error();
  }

  /**
   * Computes E[exp(A·∫μ)]: the probabilities, under the pricing measure and from today's factors,
   * of each state (column) from each state (row).
   *
   * @param horizon years, from 0 to 10,000
   * @return a new square matrix with default last, and entries from 0 to 1
   * @throws IllegalArgumentException if the horizon is out of range, or as {@link #withScale} does
   */
  public DMatrixRMaj transitions(double horizon) {
    RatingGenerator.checkHorizon(horizon);
    if (scale.isConstant() || horizon == 0) {
      return RatingGenerator.clamped(
          RatingGenerator.exponential(generator.intensities(), scale.constant() * horizon));
    }
    int n = generator.ratings().size();
    DMatrixRMaj matrix = new DMatrixRMaj(n + 1, n + 1);
    matrix.set(n, n, 1);
    ExponentialSum sum = migration.get();
    if (sum == null) {
      sum = DecayFit.ofTransitions(generator);
      migration.set(sum);
    }
    for (int k = 0; k < sum.size(); k++) {
      double transform = scale.laplaceTransform(sum.decay(k), horizon);
      for (int entry = 0; entry < n * n; entry++) {
        matrix.add(entry / n, entry % n, sum.weight(k, entry) * transform);
      }
    }
    for (int i = 0; i < n; i++) {
      matrix.set(i, n, 1 - Arrays.stream(matrix.data, i * (n + 1), i * (n + 1) + n).sum());
    }
    return RatingGenerator.clamped(matrix);
  }

  /**
   * Computes the firm's chance of default, under the pricing measure and from today's factors.
   *
   * @param horizon years, from 0 to 10,000
   * @return the probability of default by the horizon, from 0 to 1
   * @throws IllegalArgumentException if the horizon is out of range
   */
  public double defaultProbability(double horizon) {
    RatingGenerator.checkHorizon(horizon);
    if (survival == null || horizon == 0) {
      return transitions(horizon).get(generator.indexOf(rating), generator.ratings().size());
    }
    double survived = 0;
    for (int k = 0; k < survival.size(); k++) {
      survived += survival.weight(k, 0) * scale.laplaceTransform(survival.decay(k), horizon);
    }
    return Math.min(Math.max(1 - survived, 0), 1);
  }

  @Override
  public List<String> factorNames() {
    return rates.factorNames();
  }

  @Override
  public double[] state() {
    return rates.state();
  }

  @Override
  public double lowest(int factor) {
    return scale.asHazard(1).lowest(factor);
  }

  @Override
  public boolean allowsInterpolation() {
    return true;
  }

  @Override
  public double speed() {
    double fastest = chain(1).fastest();
    return scale.asHazard(fastest).speed() + fastest * Math.max(1, scale.constant());
  }

  @Override
  public double noise() {
    return survival == null ? 0 : survival.noise() * Math.max(1, chain(1).fastest());
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (error() > NOTABLE_ERROR) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the generator has strongly complex or repeated eigenvalues, so under a random scale prices from %s are good to about %.0e only",
              rating,
              error()));
    }
    return List.copyOf(warnings);
  }

  @Override
  public TermStructure termStructure(double loss, double[] times, boolean density) {
    if (Checks.between("the loss", loss, 0, 1) == 0) {
      return rates.termStructure(0, times, false);
    }
    if (survival == null) {
      return new IndependentMigration(rates, chain(loss), scale.constant(), times);
    }
    ExponentialSum sum = loss == 1 ? survival : DecayFit.ofSurvival(chain(loss));
    return new Mixture(sum, scale, times, density);
  }

  private Chain chain(double loss) {
    return new Chain(generator, generator.indexOf(rating), loss);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RatingModel that
        && rates.equals(that.rates)
        && generator.equals(that.generator)
        && rating.equals(that.rating)
        && scale().equals(that.scale());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rates, generator, rating, scale());
  }

  @Override
  public String toString() {
    return "RatingModel[rating=%s, scale=%s, generator=%s, rates=%s]"
        .formatted(rating, scale(), generator, rates);
  }

  private Object writeReplace() {
    return new Serialised(rates, generator, rating, scale());
  }

  private Object readResolve() throws InvalidObjectException {
    throw Deserialised.damaged(RatingModel.class, "it has no definition");
  }

  /** What travels in a stream: the definition alone, checked again on arrival. */
  private record Serialised(
      FactorModel rates, RatingGenerator generator, String rating, Map<String, Double> scale)
      implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      return Deserialised.checked(
          RatingModel.class, () -> new RatingModel(rates, generator, rating, scale));
    }
  }
}
