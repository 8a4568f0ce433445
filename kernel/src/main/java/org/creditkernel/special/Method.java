package org.creditkernel.special;

/**
 * The methods that estimate their own error, and the choice among them. The choice decides speed
 * alone: a value is taken only when its estimate is good enough. After a failure the others are
 * tried in the order given here.
 */
enum Method {
  /** {@link Watson}'s lemma, for z < 0 and b − 1 > a > 0. */
  WATSON,

  /** The {@link Asymptotic} expansion, for a large z > 0. */
  ASYMPTOTIC,

  /** {@link Descent} by recurrence, for a < 0. */
  DESCENT,

  /** The {@link Connection} with Tricomi's function, for a > 0 > b. */
  CONNECTION,

  /** The {@link PowerSeries}, for any arguments. */
  SERIES,

  /** The series or the descent in {@link Wide} arithmetic. */
  WIDE;

  /**
   * Terms may peak at exp of this while they sum to exp of minus this: of the 106 bits of a
   * double-double, that leaves 65.
   */
  private static final double MOST_GROWTH = 14;

  /** Where −z is below this share of b, the power series is over in some 14 terms. */
  private static final double SHORTER_THAN_WATSON = 1.0 / 16;

  /** Returns whether to go from z < 0 to z > 0 by Kummer's transformation before choosing. */
  static boolean needsTransformation(Arguments x) {
    return x.z < 0 && !x.isPolynomial() && !prefersWatson(x) && !isShortSeries(x);
  }

  /** Returns the method to try first, for arguments that need no transformation. */
  static Method choose(Arguments x) {
    if (x.z < 0 && !x.isPolynomial()) {
      return prefersWatson(x) ? WATSON : SERIES;
    }
    if (Asymptotic.suits(x)) {
      return ASYMPTOTIC;
    }
    return Descent.suits(x) && seriesCancels(x) ? DESCENT : SERIES;
  }

  /** Returns whether this is worth trying, for z > 0 or a polynomial. */
  boolean suits(Arguments x) {
    return switch (this) {
      case WATSON -> Watson.suits(x);
      case ASYMPTOTIC -> Asymptotic.suits(x);
      case DESCENT -> Descent.suits(x);
      case CONNECTION -> Connection.suits(x);
      case SERIES, WIDE -> true;
    };
  }

  private static boolean prefersWatson(Arguments x) {
    return -x.z > SHORTER_THAN_WATSON * x.b.value() && Watson.suits(x);
  }

  /**
   * Whether the series at z < 0 falls off at once, with little cancellation. Its ratios are then
   * below ½, or ¼ where they will rise again as b + k nears 0, and its first terms are exp(az/b)'s.
   */
  private static boolean isShortSeries(Arguments x) {
    double b = x.b.value();
    return -x.z < (b > 0 ? 0.5 * b : -0.25 * b) + 1 && x.a.value() * x.z / b > -MOST_GROWTH;
  }

  /** Whether the terms for a < 0 still alternate and grow, MOST_GROWTH terms past b + k = 0. */
  private static boolean seriesCancels(Arguments x) {
    double b = x.b.value();
    double k = Math.max(0, -b) + MOST_GROWTH;
    return -(x.a.value() + k) * x.z > (b + k) * (b < 0 ? k + 0.25 * x.z : k);
  }
}
