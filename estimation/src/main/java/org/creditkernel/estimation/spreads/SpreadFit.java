package org.creditkernel.estimation.spreads;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A process fitted by maximum likelihood. Immutable.
 *
 * @param <P> the kind of process
 * @param process the process at the maximum
 * @param parameters its parameters by name and in order, with standard errors from the observed
 *     information
 * @param freeParameters how many of them were estimated
 * @param logLikelihood that of the spreads in percent given the first, constants included, so that
 *     fits of every kind to one series compare
 * @param converged false if the likelihood is flat there, or still rises at a limit of the search
 */
public record SpreadFit<P extends SpreadProcess>(
    P process,
    Map<String, Estimate> parameters,
    int freeParameters,
    double logLikelihood,
    boolean converged)
    implements Serializable {

  /** Copies the parameters. */
  public SpreadFit {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /**
   * {@return one parameter with its standard error}
   *
   * @param name a key of {@link #parameters}
   * @throws IllegalArgumentException if there is none of this name
   */
  public Estimate parameter(String name) {
    Estimate estimate = parameters.get(name);
    if (estimate == null) {
      throw new IllegalArgumentException(
          "no parameter " + name + "; use one of " + parameters.keySet());
    }
    return estimate;
  }

  /** {@return Akaike's criterion} Among fits to one series, the lowest is preferred. */
  public double aic() {
    return 2 * (freeParameters - logLikelihood);
  }
}
