package org.creditkernel.cli.calibrate;

/** The least-squares line of y on x, from sums about the running means (Welford, 1962). */
final class StraightLine {
  private int count;
  private double meanX;
  private double meanY;
  private double xx;
  private double xy;
  private double yy;

  void add(double x, double y) {
    double dx = x - meanX;
    double dy = y - meanY;
    count++;
    meanX += dx / count;
    meanY += dy / count;
    xx += dx * (x - meanX);
    xy += dx * (y - meanY);
    yy += dy * (y - meanY);
  }

  int count() {
    return count;
  }

  double slope() {
    return xy / xx;
  }

  double intercept() {
    return meanY - slope() * meanX;
  }

  double correlation() {
    return xy / Math.sqrt(xx * yy);
  }

  double rSquared() {
    return correlation() * correlation();
  }
}
