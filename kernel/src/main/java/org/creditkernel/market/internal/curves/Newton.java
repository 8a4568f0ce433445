package org.creditkernel.market.internal.curves;

/** Newton's method on exact slopes, kept inside a bracket by bisection. */
public final class Newton {
  private static final int MOST_STEPS = 200;

  /** Convergence is quadratic, so after a step this small the error is below rounding. */
  private static final double LAST_STEP = 1e-9;

  // A larger step may be the last too, if the rate of convergence so far leaves less than rounding.
  private static final double LAST_FORESEEN_STEP = 1e-6;
  private static final double ROUNDING = 0x1p-53;

  /** Every unknown here is a yearly rate, and one below this is as good as 0. */
  private static final double SMALLEST_SCALE = 1e-6;

  /** A function that is negative below its root and positive above it. */
  public interface Equation {
    double value(double x);

    /** The derivative at the argument of the latest {@link #value}. */
    double slope();
  }

  private Newton() {}

  /**
   * Returns the root in [low, high]; or −∞ if the function is positive at low, and +∞ if it is
   * negative at high, and NaN if the search fails. An end is evaluated only if a step reaches it,
   * so a good guess costs two or three evaluations.
   */
  public static double solve(Equation equation, double guess, double low, double high) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double x = Math.min(Math.max(guess, low), high);
    double lastStep = Double.POSITIVE_INFINITY;
    double newtonStep = 0;
    for (int i = 0; i < MOST_STEPS; i++) {
      double value = equation.value(x);
      if (Double.isNaN(value)) {
        break;
      }
      double step = value == 0 ? 0 : -value / equation.slope();
      double scale = Math.max(Math.abs(x), SMALLEST_SCALE);
      if (isLast(Math.abs(step), newtonStep, scale) && Double.isFinite(equation.slope())) {
        return Math.min(Math.max(x + step, low), high);
      }
      if (value < 0) {
        below = x;
      } else {
        above = x;
      }
      if (above == low) {
        return Double.NEGATIVE_INFINITY;
      }
      if (below == high) {
        return Double.POSITIVE_INFINITY;
      }
      if (above - below <= 4 * Math.ulp(scale)) {
        return x;
      }
      double next = x + step;
      // Far up an exponential, Newton's steps stop shrinking, and bisection is faster.
      boolean crawling = Math.abs(step) > 0.75 * lastStep;
      if (crawling || !(next > below && next < above)) {
        next = (below + above) / 2;
      }
      next = Math.min(Math.max(next, low), high);
      lastStep = Math.abs(next - x);
      newtonStep = next == x + step ? lastStep : 0;
      x = next;
    }
    return Double.NaN;
  }

  /** Each error is a constant times the square of the one before, so the next is step³/before². */
  private static boolean isLast(double step, double before, double scale) {
    return step <= LAST_STEP * scale
        || (step <= LAST_FORESEEN_STEP * scale
            && step * step * step <= ROUNDING * scale * before * before);
  }
}
