package org.creditkernel.simulation;

import java.util.List;
import java.util.Map;
import org.creditkernel.model.Loadings;

/**
 * One path of the factors. Each method returns a new array, with a value for each of {@link
 * FactorPaths#times}. Immutable and thread-safe.
 */
public final class FactorPath {
  private final PathTerms source;
  private final long seed;
  private final long number;
  private final double[][] values;

  FactorPath(PathTerms source, long seed, long number, double[][] values) {
    this.source = source;
    this.seed = seed;
    this.number = number;
    this.values = values;
  }

  /**
   * {@return a factor's values; for a quadratic factor, the signed x}
   *
   * @param name one of the model's {@code factorNames()}
   * @throws IllegalArgumentException if the model has no such factor
   */
  public double[] factor(String name) {
    List<String> names = source.model.factorNames();
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "unknown factor \"" + name + "\"; the factors are " + String.join(", ", names));
    }
    return values[index].clone();
  }

  /** {@return the short rate, as a decimal a year} */
  public double[] rate() {
    return sum(source.model.rateLoadings());
  }

  /** {@return the default intensity, per year} */
  public double[] hazard() {
    return sum(source.model.hazardLoadings());
  }

  /**
   * {@return any sum of terms, such as another firm's hazard}
   *
   * @param terms terms with their weights, as in the model's own hazard
   * @throws IllegalArgumentException for an unknown term, or a weight beyond 1e9 in size
   */
  public double[] sum(Map<String, Double> terms) {
    return sum(Loadings.of("sum", terms, source.model.factors()));
  }

  double[] sum(Loadings weights) {
    double[] out = new double[source.times];
    source.sum(weights, values, out);
    return out;
  }

  int size() {
    return source.times;
  }

  Variates variates(Variates.Purpose purpose) {
    return new Variates(seed, purpose, number);
  }
}
