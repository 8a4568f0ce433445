package org.creditkernel.model.rating;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.creditkernel.model.FactorModel;
import org.creditkernel.model.Loadings;
import org.creditkernel.model.TermStructure;
import org.creditkernel.model.internal.Lanes;

/** Lando's μ: the non-negative sum of factors that multiplies a generator. Immutable. */
final class Scale {
  private final FactorModel rates;
  private final Map<String, Double> terms;
  private final double constant;

  Scale(FactorModel rates, Map<String, Double> terms) {
    this.rates = rates;
    this.terms = Collections.unmodifiableMap(new TreeMap<>(terms));
    constant = Loadings.of("scale", terms, rates.factors()).constant();
    if (terms.isEmpty()) {
      throw new IllegalArgumentException("the scale has no terms; leave it out for a scale of 1");
    }
    // A factor model's one warning is that its hazard can go negative.
    if (!asHazard(1).warnings().isEmpty()) {
      throw new IllegalArgumentException(
          "the scale "
              + this.terms
              + " can go negative, which no intensity can; use a constant and terms of cir factors, with weights of 0 or more");
    }
  }

  Map<String, Double> terms() {
    return terms;
  }

  double constant() {
    return constant;
  }

  boolean isConstant() {
    return terms.entrySet().stream()
        .allMatch(term -> term.getKey().equals("constant") || term.getValue() == 0);
  }

  int factors() {
    return rates.factors().size();
  }

  /** Returns the model with the same rate and the hazard s·μ. */
  FactorModel asHazard(double s) {
    FactorModel.Builder builder = rates.toBuilder();
    terms.forEach((term, weight) -> builder.hazard(term, s * weight));
    return builder.build();
  }

  /** Returns E[exp(−s·∫μ)] from today's state. */
  double laplaceTransform(double s, double horizon) {
    FactorModel.Builder undiscounted = asHazard(s).toBuilder();
    rates.rate().keySet().forEach(term -> undiscounted.rate(term, 0));
    TermStructure.Worker worker =
        undiscounted.build().termStructure(1, new double[] {horizon}, false).worker(1);
    Lanes today = new Lanes(factors(), 1, false);
    today.fill(rates.state());
    today.count = 1;
    worker.load(today);
    worker.evaluate(today);
    return today.survival()[0];
  }
}
