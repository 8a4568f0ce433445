package org.creditkernel.pricing;

/**
 * A stretch of time on which a function is one interpolant.
 *
 * @param start years from today
 * @param end years from today
 * @param rule its points
 */
record Panel(double start, double end, ChebyshevRule rule) {
  int size() {
    return rule.size;
  }

  double length() {
    return end - start;
  }

  double time(int point) {
    return rule.time(point, start, end);
  }

  /** Returns where a time lies, from −1 to 1. */
  double x(double time) {
    return time == end ? 1 : rule.x((time - start) / (end - start));
  }
}
