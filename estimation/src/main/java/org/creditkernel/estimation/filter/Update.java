package org.creditkernel.estimation.filter;

/** One date's step from the predicted law of the state to the filtered one. */
abstract class Update {
  final Belief belief;
  final Track track;
  final int size;
  final double[] weights;
  final double[] state;
  final double[] values;
  final double[] jacobian;
  private final Measurement measurement;
  private final double[] inside;

  Update(Belief belief, Measurement measurement, double[] weights, Track track) {
    this.belief = belief;
    this.measurement = measurement;
    this.weights = weights;
    this.track = track;
    size = belief.size;
    state = new double[size];
    inside = new double[size];
    values = new double[weights.length];
    jacobian = new double[weights.length * size];
  }

  /** Updates the belief, and records the innovations in the track. */
  abstract void apply(int date, double[] quotes);

  /** Measures {@link #state}. Below a floor there is no price, and the tangent stands in. */
  final void measure(int date) {
    for (int i = 0; i < size; i++) {
      inside[i] = Math.max(state[i], belief.floor[i]);
    }
    measurement.evaluate(date, inside, values, jacobian);
    for (int i = 0; i < size; i++) {
      if (state[i] < inside[i]) {
        for (int k = 0; k < values.length; k++) {
          values[k] += jacobian[k * size + i] * (state[i] - inside[i]);
        }
      }
    }
  }

  final void recordInnovation(int date, int column, Regression regression) {
    track.innovations[date * weights.length + column] = regression.innovation;
    track.precisions[date * weights.length + column] = regression.precision;
  }
}
