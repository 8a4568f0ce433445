package org.creditkernel.model.moments;

/**
 * The moments of 1/X for a CIR variable X = s·Gamma(q + 1 + N), where N is Poisson with mean u.
 *
 * <p>Hurd and Yi (2008, equations 8 and 10) give them by Kummer's function, but their variance is a
 * difference that loses a factor of m = q + u in accuracy, and m is huge at short horizons and low
 * volatilities. Conditioning on N instead, with e = (N − u)/m and δ = E[e²/(1 + e)], leaves sums of
 * positive terms and one small correction:
 *
 * <pre>
 * E[1/X]      = (1 + δ)/(s·m)
 * Cov[X, 1/X] = −1/m − (1 + 1/m)·δ
 * Var[1/X]    = (E[1/((1 + e)²(q + N − 1))] + E[e²/(1 + e)²] − δ²)/(s·m)²
 * </pre>
 *
 * @param mean E[1/X], infinite unless q > 0
 * @param variance Var[1/X], infinite unless q > 1
 * @param covariance Cov[X, 1/X], minus infinity unless q > 0
 */
record InverseMoments(double mean, double variance, double covariance) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** From here on, six central moments of N leave a relative error of about 700/u³. */
  private static final double MANY_EVENTS = 1e6;

  /** Takes the two parts of the mean of X, s·u and s·(q + 1), and the scale s. */
  static InverseMoments of(double remainder, double inflow, double s) {
    double mean = remainder + inflow;
    if (s <= mean * 1e-300) {
      return new InverseMoments(1 / mean, 0, 0);
    }
    double q = (inflow - s) / s;
    if (!(q > 0)) {
      return new InverseMoments(INFINITY, INFINITY, -INFINITY);
    }
    double u = remainder / s;
    double m = q + u;
    Sums sums = u < MANY_EVENTS ? bySummation(q, u) : byCentralMoments(m, u);
    double delta = sums.delta();
    double level = s * m;
    return new InverseMoments(
        (1 + delta) / level,
        q > 1 ? (sums.squares() - delta * delta) / level / level : INFINITY,
        -1 / m - (1 + 1 / m) * delta);
  }

  /** δ, and the sum of the two expectations in the variance. */
  private record Sums(double delta, double squares) {}

  /** Sums outwards from the mode, where the Poisson weights are taken as 1 and normalised later. */
  private static Sums bySummation(double q, double u) {
    int mode = (int) u;
    int reach = 40 + (int) (10 * Math.sqrt(u));
    double m = q + u;
    double total = 0;
    double delta = 0;
    double squares = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      int n = direction < 0 ? mode : mode + 1;
      double weight = direction < 0 ? 1 : u / n;
      for (; n >= 0 && Math.abs(n - mode) <= reach; n += direction) {
        double e = (n - u) / m;
        double ratio = m / (q + n);
        total += weight;
        delta += weight * e * e * ratio;
        squares += weight * ratio * ratio * (1 / (q - 1 + n) + e * e);
        weight *= direction < 0 ? n / u : u / (n + 1);
      }
    }
    return new Sums(delta / total, squares / total);
  }

  /** Expands in powers of e, with q + N − 1 = (m − 1)(1 + ρ·e). */
  private static Sums byCentralMoments(double m, double u) {
    double w = 1 / m;
    double v = u * w * w;
    double[] moments = {
      1, 0, v, -v * w, v * (3 * v + w * w), -v * w * (10 * v + w * w), v * v * (15 * v + 25 * w * w)
    };
    double rho = m / (m - 1);
    double coefficient = 0;
    double delta = 0;
    double squares = 0;
    for (int k = 0; k < moments.length; k++) {
      coefficient = rho * coefficient + k + 1;
      squares += coefficient * moments[k] / (m - 1);
      if (k >= 2) {
        delta += moments[k];
        squares += (k - 1) * moments[k];
      }
    }
    return new Sums(delta, squares);
  }
}
