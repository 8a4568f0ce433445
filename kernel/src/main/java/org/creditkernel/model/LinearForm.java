package org.creditkernel.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Σ coefficient_k(t) · feature_k(state). The product is symmetric, so one loop evaluates it across
 * states and across times, to the same bits: see {@link Features#evaluate}. Immutable.
 */
final class LinearForm {
  final double[][] coefficients;
  final int[] features;

  private LinearForm(double[][] coefficients, int[] features) {
    this.coefficients = coefficients;
    this.features = features;
  }

  /** Returns a builder of a form with no terms yet. */
  static Builder builder() {
    return new Builder();
  }

  /** Collects terms, which are summed in the order given. */
  static final class Builder {
    private final List<double[]> coefficients = new ArrayList<>();
    private final List<Integer> features = new ArrayList<>();

    private Builder() {}

    /** Adds a term. The coefficients are a {@code Loops.row} over the times, and are not copied. */
    Builder add(double[] coefficient, int feature) {
      coefficients.add(coefficient);
      features.add(feature);
      return this;
    }

    /** Returns the form. */
    LinearForm build() {
      int[] indices = new int[features.size()];
      for (int k = 0; k < indices.length; k++) {
        indices[k] = features.get(k);
      }
      return new LinearForm(coefficients.toArray(new double[indices.length][]), indices);
    }
  }
}
