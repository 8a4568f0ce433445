package org.creditkernel.estimation.filter;

/**
 * The scaled unscented update (Julier, 2002), written as a regression so that no covariance is
 * subtracted from another.
 *
 * <p>Let h₀ and h±ⱼ be the quotes at u = 0 and u = ±γeⱼ, with slopes aⱼ = (h₊ − h₋)/2γ and bends dⱼ
 * = (h₊ + h₋)/2 − h₀. The transform's mean is h₀ + Σdⱼ/γ², and its covariance is AAᵀ + D(I −
 * 11ᵀ/γ₀²)Dᵀ/γ². The second term is that of n further standard normal unknowns. γ₀² = max(n, 3),
 * and γ is γ₀ unless a point would then fall below a floor.
 */
final class UnscentedUpdate extends Update {
  private static final double SHARE_OF_ROOM = 0.9;
  private static final double LEAST_SPREAD = 0.01;

  private final Regression regression;
  private final double fullSpread;
  private final double centring;
  private final double[] centre;
  private final double[] slopes;
  private final double[] bends;
  private final double[] row;
  private final double[] u;

  UnscentedUpdate(Belief belief, Measurement measurement, double[] weights, Track track) {
    super(belief, measurement, weights, track);
    regression = new Regression(2 * size);
    fullSpread = Math.sqrt(Math.max(size, 3));
    // (I − centring·11ᵀ)² = I − 11ᵀ/γ₀².
    centring = (1 - Math.sqrt(1 - (double) size / Math.max(size, 3))) / size;
    centre = new double[weights.length];
    slopes = new double[weights.length * size];
    bends = new double[weights.length * size];
    row = new double[2 * size];
    u = new double[size];
  }

  @Override
  void apply(int date, double[] quotes) {
    double spread = spread();
    measureSigmaPoints(date, spread);
    regression.reset();
    for (int k = 0; k < quotes.length; k++) {
      if (Double.isNaN(quotes[k])) {
        continue;
      }
      double bend = 0;
      for (int j = 0; j < size; j++) {
        bend += bends[k * size + j];
      }
      for (int j = 0; j < size; j++) {
        row[j] = (bends[k * size + j] - centring * bend) / spread;
        row[size + j] = slopes[k * size + j];
      }
      regression.observe(row, quotes[k] - centre[k] - bend / (spread * spread), weights[k]);
      recordInnovation(date, k, regression);
    }
    System.arraycopy(belief.mean, 0, track.tangentPoints, date * size, size);
    regression.mean(u);
    belief.locate(u, belief.mean);
    regression.shrink(belief.root, size);
  }

  private double spread() {
    double spread = fullSpread;
    for (int i = 0; i < size; i++) {
      double room = SHARE_OF_ROOM * (belief.mean[i] - belief.floor[i]);
      for (int j = 0; j <= i; j++) {
        double reach = Math.abs(belief.root[i * size + j]);
        if (spread * reach > room) {
          spread = room / reach;
        }
      }
    }
    return Math.max(spread, LEAST_SPREAD);
  }

  private void measureSigmaPoints(int date, double spread) {
    measureAlong(date, 0, 0);
    System.arraycopy(values, 0, centre, 0, centre.length);
    for (int j = 0; j < size; j++) {
      measureAlong(date, j, spread);
      for (int k = 0; k < centre.length; k++) {
        slopes[k * size + j] = values[k];
      }
      measureAlong(date, j, -spread);
      for (int k = 0; k < centre.length; k++) {
        double above = slopes[k * size + j];
        slopes[k * size + j] = (above - values[k]) / (2 * spread);
        bends[k * size + j] = (above + values[k]) / 2 - centre[k];
      }
    }
  }

  private void measureAlong(int date, int axis, double distance) {
    for (int i = 0; i < size; i++) {
      state[i] = belief.mean[i] + distance * belief.root[i * size + axis];
    }
    measure(date);
  }
}
